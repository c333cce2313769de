if(NOT TARGET chrontelctl)
    message(STATUS "CHRONTEL_BUILD_EXAMPLES is off: the tests of chrontelctl are SKIPPED.")
    return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.c)
chrontel_add_suite(chrontelctl ${sources})
add_dependencies(test_chrontelctl chrontelctl)
target_link_libraries(test_chrontelctl PRIVATE chrontelctl_parts)
target_compile_definitions(test_chrontelctl PRIVATE
    CHRONTELCTL="$<TARGET_FILE:chrontelctl>"
    SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/samples"
    TIMING_FILES="${PROJECT_SOURCE_DIR}/tests/fuzz/seeds/fuzz_timing_file"
    KEPT_CHIPS="${CMAKE_CURRENT_SOURCE_DIR}/kept_chips"
    MANUAL="${PROJECT_SOURCE_DIR}/docs/chrontelctl.md"
    C_COMPILER="${CMAKE_C_COMPILER}"
    PUBLIC_HEADERS="${CHRONTEL_INCLUDE_DIR}")
