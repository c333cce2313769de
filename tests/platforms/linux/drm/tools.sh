# shellcheck shell=sh disable=SC2034
# What the guest's checks are made of. They work on one board at a time.

devices=/sys/devices/platform
checks=0
failures=0

finish() {
    if [ "$failures" -eq 0 ]; then
        printf '\nPASS: %d checks\n' "$checks"
    else
        printf '\nFAIL: %d of %d checks\n' "$failures" "$checks"
    fi
    stty -F /dev/console sane # It waits for the output to drain.
    reboot -f
}

# The guest goes on, since a boot is dear.
fail() {
    failures=$((failures + 1))
    echo "FAIL: ${board:-}: $1"
}

# check WHAT TEXT PATTERN...: the text has each pattern, or with a leading ! lacks it.
check() {
    what=$1 text=$2
    shift 2
    for pattern; do
        checks=$((checks + 1))
        # shellcheck disable=SC2254
        case "$text" in
        *${pattern#!}*) [ "$pattern" = "${pattern#!}" ] ;;
        *) [ "$pattern" != "${pattern#!}" ] ;;
        esac || fail "$what: no match for '$pattern' in: $text"
    done
}

bus_of() {
    set -- "$devices/$1"/i2c-*
    echo "${1##*-}"
}

tell_board() {
    echo "$@" >"$devices/$board/control"
}

# expect_tv WHEN NAME=VALUE...: asks the simulated TV. No rule of the chip's may have been broken.
expect_tv() {
    read -r seen <"$devices/$board/tv"
    when=$1
    shift
    for fact in "$@" violations=0; do
        check "$when" " $seen" " $fact "
    done
}

# expect_registers WHEN ADDRESS=VALUE...
expect_registers() {
    read -r seen <"$devices/$board/registers"
    when=$1
    shift
    check "$when" "$seen" "$@"
}

# expect_log BOARD PATTERN...
expect_log() {
    lines=$(dmesg | grep "chrontel-drm $(bus_of "$1")-")
    board=$1
    shift
    check "the log" "$lines" "$@"
}

# Lists the connector, as after a hot plug. Blanks and line ends become single spaces.
expect_listing() {
    listing=$(modetest -M bench -c 2>&1 | tr -s ' \t\n' ' ')
    when=$1
    shift
    check "$when" "$listing" "$@"
}

# start_display BOARD PLUGS: binds its display controller, and sets $connector to the object's ID.
start_display() {
    board=$1
    tell_board plug "$2"
    echo bench-display >"$devices/${board}_display/driver_override"
    echo "${board}_display" >/sys/bus/platform/drivers/bench-display/bind || fail "no display"
    expect_listing "at first" "Connectors:"
    connector=${listing#* modes encoders }
    connector=${connector%% *}
}

stop_display() {
    end_mode
    echo "${board}_display" >/sys/bus/platform/drivers/bench-display/unbind
}

# set_mode MODE: modetest sets it, lets others in, and holds it until its input ends.
set_mode() {
    end_mode
    [ -p /input ] || mkfifo /input
    modetest -M bench -d -F plain -s "$connector:$1" </input >/output 2>&1 &
    holder=$!
    exec 3>/input
    # System call 3 on file 0 is its wait for that input.
    while read -r call file _ <"/proc/$holder/syscall" && [ "$call $file" != "3 0x0" ]; do
        usleep 10000
    done 2>/dev/null
}

end_mode() {
    if [ -n "${holder:-}" ]; then
        exec 3>&-
        wait "$holder"
        holder=
    fi
}

# set_property NAME VALUE: what modetest has to say is left in $complaint.
set_property() {
    complaint=$(modetest -M bench -w "$connector:$1:$2" 2>&1)
}

# The kernel has "TV mode", with its own numbers, from 6.3 on. Before it, "mode" has the library's.
set_standard() {
    case "$(uname -r) $1" in
    6.1.*ntsc) set_property mode 1 ;;
    6.1.*pal) set_property mode 4 ;;
    6.1.*pal-nc) set_property mode 7 ;;
    *ntsc) set_property 'TV mode' 0 ;;
    *pal) set_property 'TV mode' 3 ;;
    *pal-nc) set_property 'TV mode' 5 ;;
    esac
}

# Every device is suspended and resumed, without the machine's own sleep in between.
suspend_and_resume() {
    tell_board count 0
    # Linux 6.12 hangs if a display controller that is not bound waits for a parallel resume.
    echo 0 >/sys/power/pm_async
    echo devices >/sys/power/pm_test
    echo freeze >/sys/power/state || fail "the suspend"
}
