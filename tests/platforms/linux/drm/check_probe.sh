# shellcheck shell=sh disable=SC2034,SC2154
# What the probe made of each board. It runs before any suspend, which ends an adopted picture.

expect_log missing "can't open the chip: no answer"
expect_log other_chip "can't open the chip: wrong chip"
expect_log no_such_option "no mode suits this board" "skew"
expect_log no_such_output "no output for what is on port 1"
expect_log mistakes "format is none of" "cvbs-dacs is out of range" "clock-multiple is not a number" \
    "supplies has a name" "overrides needs four cells" "rotation is not"
expect_log no_splash "!took over" "!can't"
expect_tv "with no boot loader's picture" picture=off

board=power_down
expect_registers "in full power-down" 0e=0c

# With no node at all, the board takes every default.
board=missing
echo ch7024 0x76 >"$devices/missing/i2c-$(bus_of missing)/new_device"
check "a chip made by hand" "$(ls /sys/bus/i2c/drivers/chrontel-drm)" "$(bus_of missing)-0076"

expect_log splash "took over the boot loader's picture"
start_display splash 1
# C1 is 65 of the 127 steps above the default.
check "the listing" "$listing" " connected Composite-1 *x* 1 " "#0 640x480 50.00 640 656 720 800 " \
    " brightness: flags: range values: 0 100 value: 76 "
set_mode 640x480
expect_tv "in its first mode" picture=on standard=pal colour=1 writes=0 resets=0 supply_cuts=0
set_standard ntsc
expect_tv "in the board's other timing" picture=on standard=ntsc hz=60
expect_registers "with the boot loader's brightness" 08=c1
stop_display

for script in /boot/options_*; do
    start_display "${script##*/}" 15 # Every DAC has a load, and the hot-plug pin is low.
    set_mode '#0'
    expect_tv "in its first mode" picture=on writes=0
    stop_display
done
