# SPDX-License-Identifier: (MIT OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/bridge/chrontel,tv-encoder.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Chrontel TV encoders, and their DVI and LVDS relatives

# Put in your own address when you copy this file into a kernel tree.
maintainers: []

description: |
  These chips take parallel RGB or YCbCr from a display controller, and are set up over I2C.

  A property that starts with "chrontel," is the member of the same name in libchrontel's
  struct chrontel_board or struct chrontel_mode. One that is left out takes the chip's default.
  No chip has every option. The driver refuses, by name, an option that the chip can't honour.

properties:
  compatible:
    enum:
      - chrontel,ch7003
      - chrontel,ch7004
      - chrontel,ch7005
      - chrontel,ch7006
      - chrontel,ch7007
      - chrontel,ch7008
      - chrontel,ch7009
      - chrontel,ch7010
      - chrontel,ch7011
      - chrontel,ch7013
      - chrontel,ch7017
      - chrontel,ch7018
      - chrontel,ch7019
      - chrontel,ch7023
      - chrontel,ch7024
      - chrontel,ch7025
      - chrontel,ch7026
      - chrontel,ch7206
      - chrontel,ch7301

  reg:
    maxItems: 1

  reset-gpios:
    description: The RESET* pin, which is active low.
    maxItems: 1

  clocks:
    description: The crystal or oscillator. It can be given as chrontel,crystal-hz instead.
    maxItems: 1

  dvdd-supply:
    description: The digital core.

  vddio-supply:
    description: The input pins. Some datasheets call it VDDV or DVDDV.

  avdd-supply:
    description: The analog part and the oscillator.

  avdd-pll-supply:
    description: The PLLs.

  avdd-dac-supply:
    description: The DACs.

  vdd-mem-supply:
    description: The frame memory.

  lvdd-supply:
    description: The LVDS or DVI transmitter.

  chrontel,boot-on:
    description:
      The boot loader may have left a picture. If it has, the chip is taken over without a reset.
    type: boolean

  chrontel,allow-bursts:
    description: Writes runs of registers to a chip that is not known to accept them.
    type: boolean

  chrontel,crystal-hz:
    description: The crystal's frequency, or 0 if the board has none.

  chrontel,format:
    description: How a pixel is coded.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rgb888, rgb666, rgb565, rgb555, rgb888-dvo, ycbcr422, ycbcr422-10bit, ycbcr444]

  chrontel,data-bus:
    description: How a pixel crosses the data pins.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [parallel, 2-words, 3-words, 16+8, cpu]

  chrontel,alignment:
    description: Where components of fewer than 8 bits lie on the chip's 24 data pins.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [low, high, packed, split-green]
    default: low

  chrontel,component-order:
    description: The components on the chip's data pins, from the top byte down.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rgb, rbg, grb, gbr, brg, bgr]
    default: rgb

  chrontel,input-levels:
    description: The kind of input buffers. Signals below 1.8 V need differential ones.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [cmos, differential]

  chrontel,sync-source:
    description: Who makes the input's syncs.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [host, chip, embedded]
    default: host

  chrontel,reverse-bit-order:
    description:
      Each component's bits are mirrored. This is the member reverse_bits, under another name
      because "-bits" is the suffix of a unit.
    type: boolean

  chrontel,de-active-low:
    description:
      Data enable is low during the picture. The input endpoint's data-enable-active says the same.
    type: boolean

  chrontel,pipeline-delay:
    description: Pixels by which the host's data trails its syncs.
    $ref: /schemas/types.yaml#/definitions/int32
    minimum: -128
    maximum: 127
    default: 0

  chrontel,clock-role:
    description: As master, the encoder makes the pixel clock of a TV mode, on P-OUT.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [master, slave]

  chrontel,subcarrier-source:
    description: Whether the colour subcarrier is made from the pixel clock or from the crystal.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [clock, crystal]

  chrontel,clock-multiple:
    description: Input clock cycles for each pixel.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 3]

  chrontel,clock-out-multiple:
    description: P-OUT cycles for each pixel.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 3]

  chrontel,invert-clock:
    description: The chip latches data on the other edge than after reset.
    type: boolean

  chrontel,invert-clock-out:
    description: P-OUT is inverted.
    type: boolean

  chrontel,clock-skew:
    description: De-skew in steps of 50 to 80 ps. A positive one puts the clock behind the data.
    $ref: /schemas/types.yaml#/definitions/int32
    minimum: -7
    maximum: 7
    default: 0

  chrontel,termination:
    description: Whether each DAC has 75 ohms in the TV alone, or on the board too.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [single, double]

  chrontel,cvbs-dacs:
    description: Bit n is set if DAC n is wired to the composite connector.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 15

  chrontel,sync-output:
    description: The signal on the sync output pin.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [composite, horizontal, composite-or, composite-and, none]

  chrontel,buffered-clock:
    description: The signal on the BCO pin.
    $ref: /schemas/types.yaml#/definitions/string
    enum: ["off", crystal, 27mhz, vco, field-id, subcarrier-sine, subcarrier-cosine, input-vsync,
           tv-vsync]

  chrontel,buffered-clock-divider-x2:
    description: Twice the divider between the VCO and the BCO pin.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [5, 6, 7, 8, 9, 10, 12, 14]
    default: 5

  chrontel,invert-buffered-clock:
    description: The signal on the BCO pin is inverted.
    type: boolean

  chrontel,supplies:
    description: The rails whose voltage differs from the datasheet's usual circuit.
    $ref: /schemas/types.yaml#/definitions/string-array
    minItems: 1
    maxItems: 4
    items:
      enum: [pll-analog-3v3, pll-digital-5v, memory-5v, clock-out-3v3]

  chrontel,boost-dacs:
    description: Raises the DACs' output by about 6 %.
    type: boolean

  chrontel,ignore-hot-plug:
    description: DVI runs, and counts as connected, whatever the level of the hot-plug pin.
    type: boolean

  chrontel,allow-full-power-down:
    description: Lets a CH7003 use its full power-down, which one driver avoids on that part.
    type: boolean

  chrontel,panel-format:
    description:
      The depth and bit order on the LVDS link. By default it follows the panel's data-mapping, or
      else is 18bit.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [18bit, 24bit-spwg, 24bit-openldi]

  chrontel,panel-dither:
    description: How 24-bit input is reduced for an 18-bit panel.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, 1d, 2d]

  chrontel,panel-links:
    description: LVDS links. By default there are two from 100 MHz up.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2]

  chrontel,panel-shares-tv-port:
    description: The panel's picture comes in on port D1, and not on D2.
    type: boolean

  chrontel,panel-t1-ms:
    description: From the panel's supply to data.
    maximum: 511
    default: 50

  chrontel,panel-t2-ms:
    description: From data to the backlight.
    maximum: 254
    default: 220

  chrontel,panel-t3-ms:
    description: From the end of the backlight to the end of data.
    maximum: 254
    default: 220

  chrontel,panel-t4-ms:
    description: From the end of data to the end of the panel's supply.
    maximum: 511
    default: 50

  chrontel,panel-t5-ms:
    description: The least time that the panel stays off.
    maximum: 6300
    default: 900

  chrontel,overrides:
    description: Register bits that win over the driver's own, for what no public document covers.
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    minItems: 1
    maxItems: 256
    items:
      items:
        - description: page
          maximum: 1
        - description: register
          maximum: 127
        - description: mask
          maximum: 255
        - description: value
          maximum: 255

  chrontel,output:
    description:
      The connectors that are wired. By default it follows the connector or panel on port 1, or
      else is the chip's usual one.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [cvbs, svideo, cvbs+svideo, dual-cvbs, triple-cvbs, scart, ypbpr, ypbpr+cvbs, vga,
           vga-bypass, lvds, dvi, dvi+vga]

  chrontel,standard:
    description: The TV standard to start with. What Linux calls PAL-N is pal-nc here.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ntsc, ntsc-j, ntsc-443, pal, pal-m, pal-n, pal-nc, pal-60, 480p, 576p, 480p-54mhz,
           576p-54mhz, 720p50, 720p59.94, 720p60, 1080i50, 1080i50-295m, 1080i59.94, 1080i60]

  chrontel,rotation:
    description: Degrees by which the chip turns the picture, in its own sense of turning.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  chrontel,flip-horizontal:
    description: The chip mirrors left and right.
    type: boolean

  chrontel,flip-vertical:
    description: The chip mirrors top and bottom.
    type: boolean

  chrontel,freeze-dot-crawl:
    description: The chip stops the crawling dots, in the standards where it can.
    type: boolean

  display-timings:
    description:
      The timings to offer, for a display controller that can't make every clock. Without them the
      driver offers those of the chip, the panel or the monitor. See display-timings.yaml.
    type: object

  ports:
    $ref: /schemas/graph.yaml#/properties/ports

    properties:
      port@0:
        description: The input, from the display controller.
        $ref: /schemas/graph.yaml#/$defs/port-base
        unevaluatedProperties: false

        properties:
          endpoint:
            $ref: /schemas/graph.yaml#/$defs/endpoint-base
            unevaluatedProperties: false

            properties:
              bus-width:
                description:
                  The controller's RGB lines, if they are not as many as chrontel,format has.
                $ref: /schemas/types.yaml#/definitions/uint32
                enum: [16, 18, 24]

              data-enable-active:
                description: The level of data enable during the picture.
                $ref: /schemas/types.yaml#/definitions/uint32
                enum: [0, 1]
                default: 1

              pclk-sample:
                description:
                  Tells the controller that data is sampled on the falling (0) or the rising (1)
                  edge. It changes nothing in the chip; chrontel,invert-clock does.
                $ref: /schemas/types.yaml#/definitions/uint32
                enum: [0, 1]

      port@1:
        description: The output, to a connector or a panel.
        $ref: /schemas/graph.yaml#/properties/port

    required:
      - port@0

required:
  - compatible
  - reg
  - ports

allOf:
  - if:
      required:
        - clocks
    then:
      properties:
        chrontel,crystal-hz: false

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        tv-encoder@76 {
            compatible = "chrontel,ch7024";
            reg = <0x76>;
            reset-gpios = <&gpio1 5 GPIO_ACTIVE_LOW>;
            dvdd-supply = <&reg_1v8>;
            avdd-supply = <&reg_3v3>;
            chrontel,crystal-hz = <12000000>;
            chrontel,format = "rgb565";
            chrontel,termination = "double";
            chrontel,standard = "pal";
            chrontel,boot-on;

            ports {
                #address-cells = <1>;
                #size-cells = <0>;

                port@0 {
                    reg = <0>;

                    endpoint {
                        remote-endpoint = <&lcdc_out>;
                    };
                };

                port@1 {
                    reg = <1>;

                    endpoint {
                        remote-endpoint = <&composite_in>;
                    };
                };
            };
        };
    };
