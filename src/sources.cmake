# The library's source files, for any CMake build. It defines variables and no target, and works in
# script mode too.
#
#   include(libchrontel/src/sources.cmake)
#   target_sources(firmware PRIVATE ${CHRONTEL_CORE_SOURCES} ${CHRONTEL_CH7024_SOURCES})
#   target_include_directories(firmware PRIVATE ${CHRONTEL_INCLUDE_DIR})

get_filename_component(CHRONTEL_INCLUDE_DIR "${CMAKE_CURRENT_LIST_DIR}/../include" ABSOLUTE)

function(_chrontel_list_sources name folder)
    if(CMAKE_SCRIPT_MODE_FILE)
        set(watch "")
    else()
        set(watch CONFIGURE_DEPENDS)
    endif()
    set(folder "${CMAKE_CURRENT_LIST_DIR}/${folder}")
    file(GLOB sources ${watch} "${folder}/*.c" "${folder}/*.cpp")
    set(CHRONTEL_${name}_SOURCES ${sources} PARENT_SCOPE)
endfunction()

_chrontel_list_sources(CORE core)

_chrontel_list_sources(CH7003 chips/ch7003)   # Also CH7004 to CH7008 and CH7013.
_chrontel_list_sources(CH7017 chips/ch7017)   # Also CH7009 to CH7011, CH7018, CH7019, CH7206, CH7301.
_chrontel_list_sources(CH7024 chips/ch7024)   # Also CH7023.
_chrontel_list_sources(CH7026 chips/ch7026)   # Also CH7025.
_chrontel_list_sources(CATALOG chips/catalog) # chrontel_all_chips, which needs every family.

set(CHRONTEL_PORTABLE_SOURCES
    ${CHRONTEL_CORE_SOURCES}
    ${CHRONTEL_CH7003_SOURCES}
    ${CHRONTEL_CH7017_SOURCES}
    ${CHRONTEL_CH7024_SOURCES}
    ${CHRONTEL_CH7026_SOURCES}
    ${CHRONTEL_CATALOG_SOURCES})

# Backends that need no SDK.
_chrontel_list_sources(BITBANG backends/bitbang)
_chrontel_list_sources(LINUX backends/linux)
_chrontel_list_sources(SIM backends/sim)
_chrontel_list_sources(TRACE backends/trace)

# Backends that need their SDK's headers.
_chrontel_list_sources(ARDUINO backends/arduino)
_chrontel_list_sources(ESP_IDF backends/esp_idf)
_chrontel_list_sources(FREERTOS backends/freertos)
_chrontel_list_sources(LINUX_KERNEL backends/linux_kernel)
_chrontel_list_sources(PICO backends/pico)
_chrontel_list_sources(STM32 backends/stm32)
_chrontel_list_sources(UBOOT backends/uboot)
_chrontel_list_sources(ZEPHYR backends/zephyr)
_chrontel_list_sources(ZEPHYR_DRIVER backends/zephyr_driver) # For devicetree nodes.
