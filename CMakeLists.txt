cmake_minimum_required(VERSION 3.16)

if(ESP_PLATFORM)
    include("${CMAKE_CURRENT_LIST_DIR}/src/backends/esp_idf/component.cmake")
    return()
endif()

project(chrontel VERSION 1.1.0 DESCRIPTION "Driver for Chrontel TV encoders" LANGUAGES C)

set(top_level OFF)
set(hosted OFF)
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
    set(top_level ON)
    if(UNIX)
        set(hosted ON)
    endif()
    option(BUILD_TESTING "Build the tests, which need Criterion" ${hosted})
    set(CHRONTEL_MAINTAINER
        "Libchrontel maintainers <maintainers@users.noreply.libchrontel.example>"
        CACHE STRING "Whom the packages name as their maintainer")
    # Flags that choose a level, as a distribution's or a BSP's do, are left to stand.
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_C_FLAGS MATCHES "(^| )-O")
        set(CMAKE_BUILD_TYPE MinSizeRel CACHE STRING "The kind of build" FORCE)
    endif()
endif()
option(CHRONTEL_BUILD_EXAMPLES "Build chrontelctl and the other examples" ${hosted})
option(CHRONTEL_INSTALL "Add the library's install rules" ${top_level})
option(CHRONTEL_STRICT "Compile the library and the examples with strict warnings, as errors" OFF)

if(CHRONTEL_STRICT)
    set(CHRONTEL_WARNINGS
        -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wcast-qual -Wundef -Wvla
        -Wstrict-prototypes -Wmissing-prototypes -Werror)
endif()

include(src/sources.cmake)
include(src/packaging/script.cmake)

add_library(chrontel STATIC
    ${CHRONTEL_PORTABLE_SOURCES}
    ${CHRONTEL_BITBANG_SOURCES}
    ${CHRONTEL_SIM_SOURCES}
    ${CHRONTEL_TRACE_SOURCES})
add_library(chrontel::chrontel ALIAS chrontel)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_sources(chrontel PRIVATE ${CHRONTEL_LINUX_SOURCES})
endif()
target_include_directories(chrontel PUBLIC "$<BUILD_INTERFACE:${CHRONTEL_INCLUDE_DIR}>")
set_target_properties(chrontel PROPERTIES C_STANDARD 99 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
target_compile_options(chrontel PRIVATE ${CHRONTEL_WARNINGS})
get_property(has_shared_objects GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
if(UNIX AND has_shared_objects AND NOT DEFINED CMAKE_POSITION_INDEPENDENT_CODE)
    set_target_properties(chrontel PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
    # With these, a link with --gc-sections keeps only the chips and the calls that are named.
    target_compile_options(chrontel PRIVATE -ffunction-sections -fdata-sections)
endif()

if(CHRONTEL_INSTALL)
    include(src/packaging/install.cmake)
endif()
if(CHRONTEL_BUILD_EXAMPLES)
    add_subdirectory(examples)
endif()
if(top_level)
    if(CHRONTEL_INSTALL)
        include(src/packaging/packages.cmake)
    endif()
    add_subdirectory(docs)
    if(BUILD_TESTING)
        enable_testing()
        add_subdirectory(tests)
    endif()
endif()
