# shellcheck shell=sh disable=SC2013,SC2154
# What a user does with the DRM driver, and what the simulated TV then has to show. The registers and
# their reset values are those of public drivers for these chips; the bus formats are Linux's codes.

dac_0=1 dacs_1_and_2=6 all_dacs=15 dvi=16

start_display ch7024 $dac_0
check "the listing" "$listing" " connected Composite-1 " "#0 640x480 59.94 " "type: preferred" \
    " 320x240 " "! 800x600 " "! 50.00 " " brightness: " " hue: " " flicker reduction: " \
    " left margin: " " sharpness: " "!overscan"
expect_tv "before a mode" picture=off resets=1
set_mode 640x480
expect_tv "with a mode" picture=on standard=ntsc output=cvbs colour=1 hz=60 wrong_polarity=0 bus=1017
set_standard pal
expect_tv "in PAL" picture=on standard=pal colour=1 hz=50 input=640x480
expect_listing "in PAL" "#0 640x480 50.00 " "! 59.94 "
set_standard pal-nc
expect_tv "in Linux's PAL-N" picture=on standard=pal-nc colour=1
set_property brightness 100
set_property contrast 25
set_property sharpness 7
expect_registers "after three controls" 08=ff 07=20 09=07
set_property 'left margin' 32
expect_registers "with a margin" 23=84
expect_tv "after the controls" picture=on standard=pal-nc
set_property 'select subconnector' 6
check "S-Video, which is not wired" "$complaint" "Invalid argument"
tell_board plug 0
expect_listing "unplugged" " disconnected Composite-1 "
expect_tv "unplugged" picture=on
tell_board plug $dac_0
expect_listing "plugged in again" " connected Composite-1 "
suspend_and_resume
expect_tv "after a resume" picture=on standard=pal-nc colour=1 resets=1 supply_cuts=1
expect_registers "after a resume" 08=ff 07=20 09=07 23=84
tell_board fail 1
set_standard ntsc
expect_tv "after a bus fault" picture=on standard=ntsc colour=1
expect_log ch7024 "can't set the mode: bus fault: I2C error -5" "recovered"
set_mode 320x240
expect_tv "in a second mode" picture=on standard=ntsc input=320x240
stop_display
expect_tv "at the end" picture=off

start_display ch7026 $dacs_1_and_2
check "the listing" "$listing" " connected TV-1 " "#0 640x480 " " 800x600 " " overscan: "
set_mode 800x600
expect_tv "with a mode" picture=on standard=ntsc output=cvbs+svideo colour=1 input=800x600 bus=1009
set_standard pal
expect_tv "in PAL" picture=on standard=pal colour=1 hz=50
set_property brightness 0
expect_registers "after a control" 31=00 22=40
set_property overscan 0
expect_registers "at 80 % of 576 lines" 22=cc
set_property 'select subconnector' 6
expect_tv "with S-Video selected" picture=on output=svideo dacs=6
tell_board plug 0
expect_listing "unplugged" " disconnected TV-1 "
expect_tv "unplugged" picture=on
tell_board plug $dac_0
expect_listing "with a composite cable" " connected TV-1 " " subconnector: *immutable*SCART=9 value: 5 "
suspend_and_resume
expect_tv "after a resume" picture=on standard=pal output=svideo colour=1 supply_cuts=1
expect_registers "after a resume" 31=00
set_mode 220x176
set_property 'top margin' 100
set_property 'bottom margin' 100
check "margins that leave no picture" "$complaint" "Invalid argument"
expect_tv "after that refusal" picture=on input=220x176
stop_display
expect_tv "at the end" picture=off

# DVI has neither a standard nor a control, so a change of mode takes their place.
start_display ch7301 $dvi
check "the listing" "$listing" " connected DVI-D-1 " " 1024x768 60.00 " " 1920x1080 60.00 " \
    "! 193250 " "!brightness" "! mode: "
set_mode 1024x768
expect_tv "with a mode" picture=on output=dvi hz=60 input=1024x768 wrong_polarity=0 bus=100c
expect_registers "up to 65 MHz" 33=08
set_mode 1920x1080
expect_tv "in a second mode" picture=on input=1920x1080 wrong_polarity=0
expect_registers "above 65 MHz" 33=06
tell_board plug 0
expect_listing "unplugged" " disconnected DVI-D-1 "
expect_tv "unplugged" picture=on
tell_board plug $dvi
suspend_and_resume
expect_tv "after a resume" picture=on output=dvi input=1920x1080 supply_cuts=1
stop_display
expect_tv "at the end" picture=off

# With DRM_BRIDGE_ATTACH_NO_CONNECTOR.
start_display foreign 0
check "the listing" "$listing" " disconnected SVIDEO-1 "
tell_board plug 3
expect_listing "plugged in" " connected SVIDEO-1 " "#0 640x480 50.00 " " 640x480 59.94 "
set_mode '#0'
expect_tv "at 50 Hz" picture=on standard=pal output=svideo colour=1
set_mode 640x480-59.94
expect_tv "at 59.94 Hz" picture=on standard=ntsc colour=1
tell_board count 0
expect_listing "with a picture" " connected SVIDEO-1 "
expect_tv "after a poll" writes=0
stop_display

start_display component 7
check "the listing" "$listing" " connected Component-1 " " mode: " " 720P60=15 " "!NTSC"
set_mode 800x600
expect_tv "with a mode" picture=on standard=720p60 output=ypbpr
set_property mode 10
expect_tv "in 576p" picture=on standard=576p
stop_display

start_display vga 7
check "the listing" "$listing" " connected VGA-1 " " 800x600 " "! 1280x1024 " " brightness: "
set_mode 800x600
expect_tv "with a mode" picture=on output=vga
stop_display

start_display monitor 0
check "the listing" "$listing" " connected DVI-D-1 320x180 1 " "#0 1280x720 60.00 1280 1390 1430 1650 "
set_mode '#0'
expect_tv "in the EDID's mode" picture=on output=dvi wrong_polarity=0
stop_display

for name in panel foreign_panel; do
    start_display $name 0
    check "the listing" "$listing" " connected LVDS-1 *x* 1 " "#0 1024x768 "
    set_mode 1024x768
    expect_tv "with a mode" picture=on output=lvds
    stop_display
    expect_tv "at the end" picture=off
done
expect_registers "on the panel's own port" '03=[89ab]'
board=panel
expect_registers "on the TV's port" '03=[0-3]'

for part in $(cat /parts); do
    start_display "plain$part" $((all_dacs | dvi))
    check "the listing" "$listing" "! disconnected "
    set_mode '#0'
    expect_tv "in its preferred mode" picture=on colour=1 wrong_polarity=0
    stop_display
    # A clock master goes on giving its clock, which takes a DAC in the CH7003's family.
    case $part in
    702? | 7301) expect_tv "at the end" picture=off ;;
    700[3-8] | 7013) expect_tv "at the end" picture=dark ;;
    *) expect_tv "at the end" picture=dark dacs=0 ;;
    esac
done

# A clock master runs before its display controller does, and after a resume too.
start_display plain7011 $all_dacs
set_mode 800x600
set_standard pal
suspend_and_resume
expect_tv "after a resume" picture=on standard=pal input=800x600 at_start=dark
stop_display
