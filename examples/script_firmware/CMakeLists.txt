# A bare-metal firmware that starts a CH7024 from a script. Needs arm-none-eabi-gcc and newlib.
#
#   cmake -S . -B build -DCMAKE_TOOLCHAIN_FILE=cortex_m3.cmake
#   cmake --build build
cmake_minimum_required(VERSION 3.16)
project(script_firmware LANGUAGES C)

set(CHRONTEL "${CMAKE_CURRENT_SOURCE_DIR}/../.." CACHE PATH "The library's source tree")
set(BOARD_SOURCES "${CHRONTEL}/examples/bare_metal/mps2_board.c" CACHE STRING
    "The sources that give board_init_i2c_pins()")
set(board "${CHRONTEL}/examples/bare_metal")

add_executable(firmware.elf
    main.c
    ${BOARD_SOURCES}
    "${board}/startup.c"
    "${CHRONTEL}/src/core/script.c"
    "${CHRONTEL}/src/backends/bitbang/bitbang.c")
target_include_directories(firmware.elf PRIVATE "${CHRONTEL}/include" "${board}")
target_compile_options(firmware.elf PRIVATE
    -std=c99 -Os -Wall -Wextra -Wconversion -Werror -ffunction-sections -fdata-sections)
target_link_options(firmware.elf PRIVATE
    --specs=nano.specs --specs=nosys.specs -nostartfiles "-T${board}/mps2.ld" -Wl,--gc-sections)

# The timing is that of Freescale's i.MX27 MDK.
include("${CHRONTEL}/src/packaging/script.cmake")
chrontel_add_script(firmware.elf tv_script.h
    --chip ch7024 --xtal 26MHz --format rgb666 --standard ntsc
    --modeline "26.6 640 719 721 801 480 532 534 554"
    --control brightness=140)
