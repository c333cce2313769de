enable_language(CXX)

set(examples "${PROJECT_SOURCE_DIR}/examples")

# The backends and the examples that need an SDK or a board, built on the fake ones.
add_library(on_fake_sdks OBJECT
    ${CHRONTEL_ARDUINO_SOURCES}
    ${CHRONTEL_ESP_IDF_SOURCES}
    ${CHRONTEL_FREERTOS_SOURCES}
    ${CHRONTEL_PICO_SOURCES}
    ${CHRONTEL_STM32_SOURCES}
    ${CHRONTEL_ZEPHYR_SOURCES}
    ${CHRONTEL_ZEPHYR_DRIVER_SOURCES}
    "${examples}/bare_metal/main.c"
    "${examples}/bsp/bsp_tv.c"
    "${examples}/rtos/tv_tasks.c")
set_source_files_properties("${examples}/bare_metal/main.c" PROPERTIES
    COMPILE_DEFINITIONS main=bare_metal_main COMPILE_OPTIONS -Wno-missing-prototypes)
set(cxx_warnings ${CHRONTEL_WARNINGS})
list(FILTER cxx_warnings EXCLUDE REGEX "prototypes")
target_compile_options(on_fake_sdks PRIVATE
    "$<IF:$<COMPILE_LANGUAGE:C>,${CHRONTEL_WARNINGS},${cxx_warnings}>")
set_target_properties(on_fake_sdks PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF CXX_STANDARD 11)
target_include_directories(on_fake_sdks PUBLIC fakes "${examples}")
target_link_libraries(on_fake_sdks PUBLIC chrontel::chrontel)

file(GLOB sources CONFIGURE_DEPENDS *.c fakes/*.c fakes/*.cpp model/*.c)
chrontel_add_suite(backends ${sources})
target_link_libraries(test_backends PRIVATE on_fake_sdks)
target_link_options(test_backends PRIVATE LINKER:--wrap=ioctl LINKER:--wrap=nanosleep)

add_test(NAME sdk_builds
    COMMAND "${CMAKE_COMMAND}" -P "${CMAKE_CURRENT_SOURCE_DIR}/check_sdk_builds.cmake")
