add_compile_options(${CHRONTEL_WARNINGS})

add_executable(minimal minimal.c)
target_link_libraries(minimal PRIVATE chrontel::chrontel)

add_subdirectory(chrontelctl)
if(top_level AND NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(arduino)
endif()
