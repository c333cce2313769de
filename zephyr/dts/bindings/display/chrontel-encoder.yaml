# SPDX-License-Identifier: MIT
#
# What the bindings of all parts share. The names are those of the Linux binding. A property that is
# left out takes the chip's default, and one that the chip can't honour is refused at boot.
#
# The driver reads a name by its place in the list, which is the order of the library's enum.

include:
  - name: i2c-device.yaml
    property-blocklist: [supply-gpios]

properties:
  width:
    type: int
    description: |
      Pixels in a line of the input. Without it and height, the chip is only opened, and the
      application sets a mode.

  height:
    type: int
    description: Lines in a frame of the input.

  display-timings:
    type: phandle
    description: |
      The zephyr,panel-timing node of the display controller. A child node of this name does too.
      Its de-active, pixelclk-active and syncclk-active are the controller's, and change nothing in
      the chip. Without one the library chooses the timing, and logs it.

  chrontel,interlaced:
    type: boolean
    description: The input has two fields a frame.

  chrontel,scale:
    type: array
    description: Picks among a chip's fixed modes, as <7 8> for 7 TV lines to 8 input lines.

  chrontel,picture-width:
    type: int
    description: |
      The width of the picture in output samples, on a chip with a free scaler. SDTV has 1440.

  chrontel,picture-height:
    type: int
    description: Its height in frame lines. SDTV has 480 or 576.

  reset-gpios:
    type: phandle-array
    description: The RESET* pin, which is active low.

  clocks:
    type: phandle-array
    description: |
      The crystal or oscillator, as a fixed-clock. It can be given as chrontel,crystal-hz instead.

  dvdd-supply:
    type: phandle
    description: The digital core.

  vddio-supply:
    type: phandle
    description: The input pins. Some datasheets call it VDDV or DVDDV.

  avdd-supply:
    type: phandle
    description: The analog part and the oscillator.

  avdd-pll-supply:
    type: phandle
    description: The PLLs.

  avdd-dac-supply:
    type: phandle
    description: The DACs.

  vdd-mem-supply:
    type: phandle
    description: The frame memory.

  lvdd-supply:
    type: phandle
    description: The LVDS or DVI transmitter.

  chrontel,boot-on:
    type: boolean
    description: |
      The boot loader may have left a picture. If it has, the chip is taken over without a reset.

  chrontel,allow-bursts:
    type: boolean
    description: |
      Lets a chip that is not known to accept them have several registers written at once.

  chrontel,crystal-hz:
    type: int
    description: The crystal's frequency, or 0 if the board has none.

  chrontel,format:
    type: string
    description: How a pixel is coded.
    enum: ["rgb888", "rgb666", "rgb565", "rgb555", "rgb888-dvo", "ycbcr422", "ycbcr422-10bit",
           "ycbcr444"]

  chrontel,data-bus:
    type: string
    description: How a pixel crosses the data pins.
    enum: ["parallel", "2-words", "3-words", "16+8", "cpu"]

  chrontel,alignment:
    type: string
    description: Where components of fewer than 8 bits lie on the chip's 24 data pins.
    enum: ["low", "high", "packed", "split-green"]

  chrontel,component-order:
    type: string
    description: The components on the chip's data pins, from the top byte down.
    enum: ["rgb", "rbg", "grb", "gbr", "brg", "bgr"]

  chrontel,input-levels:
    type: string
    description: The kind of input buffers. Signals below 1.8 V need differential ones.
    enum: ["cmos", "differential"]

  chrontel,sync-source:
    type: string
    description: Who makes the input's syncs.
    enum: ["host", "chip", "embedded"]

  chrontel,reverse-bit-order:
    type: boolean
    description: Each component's bits are mirrored.

  chrontel,de-active-low:
    type: boolean
    description: Data enable is low during the picture.

  chrontel,pipeline-delay:
    type: int
    description: Pixels by which the host's data trails its syncs.

  chrontel,clock-role:
    type: string
    description: As master, the encoder makes the pixel clock of a TV mode, on P-OUT.
    enum: ["master", "slave"]

  chrontel,subcarrier-source:
    type: string
    description: Whether the colour subcarrier is made from the pixel clock or from the crystal.
    enum: ["clock", "crystal"]

  chrontel,clock-multiple:
    type: int
    description: Input clock cycles for each pixel.
    enum: [1, 2, 3]

  chrontel,clock-out-multiple:
    type: int
    description: P-OUT cycles for each pixel.
    enum: [1, 2, 3]

  chrontel,invert-clock:
    type: boolean
    description: The chip latches data on the other edge than after reset.

  chrontel,invert-clock-out:
    type: boolean
    description: P-OUT is inverted.

  chrontel,clock-skew:
    type: int
    description: |
      De-skew, from <(-7)> to <7>, in steps of 50 to 80 ps. A positive one puts the clock behind the
      data.

  chrontel,termination:
    type: string
    description: Whether each DAC has 75 ohms in the TV alone, or on the board too.
    enum: ["single", "double"]

  chrontel,cvbs-dacs:
    type: int
    description: Bit n is set if DAC n is wired to the composite connector.

  chrontel,sync-output:
    type: string
    description: The signal on the sync output pin.
    enum: ["composite", "horizontal", "composite-or", "composite-and", "none"]

  chrontel,buffered-clock:
    type: string
    description: The signal on the BCO pin.
    enum: ["off", "crystal", "27mhz", "vco", "field-id", "subcarrier-sine", "subcarrier-cosine",
           "input-vsync", "tv-vsync"]

  chrontel,buffered-clock-divider-x2:
    type: int
    description: Twice the divider between the VCO and the BCO pin.
    enum: [5, 6, 7, 8, 9, 10, 12, 14]

  chrontel,invert-buffered-clock:
    type: boolean
    description: The signal on the BCO pin is inverted.

  chrontel,supplies:
    type: string-array
    description: The rails whose voltage differs from the datasheet's usual circuit.
    enum: ["pll-analog-3v3", "pll-digital-5v", "memory-5v", "clock-out-3v3"]

  chrontel,boost-dacs:
    type: boolean
    description: Raise the DACs' output by about 6 % (CH7206A).

  chrontel,ignore-hot-plug:
    type: boolean
    description: Keep DVI running while the hot-plug pin is low (CH7301).

  chrontel,allow-full-power-down:
    type: boolean
    description: Switching off may use the CH7003's full power-down.

  chrontel,panel-format:
    type: string
    description: The depth and bit order on the LVDS link; 18bit by default.
    enum: ["18bit", "24bit-spwg", "24bit-openldi"]

  chrontel,panel-dither:
    type: string
    description: How 24-bit input is reduced for an 18-bit panel.
    enum: ["none", "1d", "2d"]

  chrontel,panel-links:
    type: int
    description: LVDS links. By default there are two from 100 MHz up.
    enum: [1, 2]

  chrontel,panel-shares-tv-port:
    type: boolean
    description: The panel's picture comes in on port D1, and not on D2.

  chrontel,panel-t1-ms:
    type: int
    description: From the panel's supply to data.

  chrontel,panel-t2-ms:
    type: int
    description: From data to the backlight.

  chrontel,panel-t3-ms:
    type: int
    description: From the end of the backlight to the end of data.

  chrontel,panel-t4-ms:
    type: int
    description: From the end of data to the end of the panel's supply.

  chrontel,panel-t5-ms:
    type: int
    description: The least time that the panel stays off.

  chrontel,overrides:
    type: array
    description: Register bits that win over the driver's own, each as <page register mask value>.

  chrontel,output:
    type: string
    description: The connectors that are wired; by default the chip's usual one.
    enum: ["cvbs", "svideo", "cvbs+svideo", "dual-cvbs", "triple-cvbs", "scart", "ypbpr",
           "ypbpr+cvbs", "vga", "vga-bypass", "lvds", "dvi", "dvi+vga"]

  chrontel,standard:
    type: string
    description: The TV standard to start with.
    enum: ["ntsc", "ntsc-j", "ntsc-443", "pal", "pal-m", "pal-n", "pal-nc", "pal-60", "480p",
           "576p", "480p-54mhz", "576p-54mhz", "720p50", "720p59.94", "720p60", "1080i50",
           "1080i50-295m", "1080i59.94", "1080i60"]

  chrontel,rotation:
    type: int
    description: Degrees by which the chip turns the picture, in its own sense of turning.
    enum: [0, 90, 180, 270]

  chrontel,flip-horizontal:
    type: boolean
    description: The chip mirrors left and right.

  chrontel,flip-vertical:
    type: boolean
    description: The chip mirrors top and bottom.

  chrontel,freeze-dot-crawl:
    type: boolean
    description: The chip stops the crawling dots, in the standards where it can.
