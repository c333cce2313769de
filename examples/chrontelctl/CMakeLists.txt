# Everything but main() is a library, for the tests and the fuzzers.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/main.c")

add_library(chrontelctl_parts STATIC ${sources})
target_include_directories(chrontelctl_parts PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(chrontelctl_parts PUBLIC chrontel::chrontel)

add_executable(chrontelctl main.c)
target_link_libraries(chrontelctl PRIVATE chrontelctl_parts)
set_target_properties(chrontelctl chrontelctl_parts PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)

if(CHRONTEL_INSTALL)
    install(TARGETS chrontelctl RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
    include(help/install.cmake)
endif()
