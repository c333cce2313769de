if(NOT TARGET chrontelctl)
    message(STATUS "CHRONTEL_BUILD_EXAMPLES is off: the tests of the register map are SKIPPED.")
    return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.c)
chrontel_add_suite(register_map ${sources})
target_link_libraries(test_register_map PRIVATE chrontelctl_parts)
target_include_directories(test_register_map PRIVATE "${PROJECT_SOURCE_DIR}/src")

find_package(Python3 QUIET COMPONENTS Interpreter)
if(NOT Python3_FOUND)
    message(STATUS "Python is not installed: the map's pages and the drivers' fields are SKIPPED.")
    return()
endif()
foreach(script IN ITEMS driver_fields pages)
    add_test(NAME register_map_${script}
        COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/${script}.py"
            "$<TARGET_FILE:chrontelctl>")
endforeach()
