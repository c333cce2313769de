# The manual page and the bash completion, which chrontelctl prints. In a cross build that takes an
# emulator, or a chrontelctl for the machine that builds.

if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
    set(tool ${CMAKE_CROSSCOMPILING_EMULATOR} "$<TARGET_FILE:chrontelctl>")
else()
    find_program(CHRONTEL_HOST_C_COMPILER NAMES cc gcc clang NO_CMAKE_FIND_ROOT_PATH)
    if(NOT CHRONTEL_HOST_C_COMPILER AND NOT CHRONTELCTL_EXECUTABLE)
        message(STATUS "The manual page and the bash completion are left out. To get them, set "
            "CHRONTEL_HOST_C_COMPILER or CHRONTELCTL_EXECUTABLE.")
        return()
    endif()
    _chrontel_find_host_tool()
    if(tool_target)
        add_dependencies(chrontelctl ${tool_target})
    endif()
endif()

# They come with the tool's own target, so that building that alone is enough for an install.
add_custom_command(TARGET chrontelctl POST_BUILD
    COMMAND ${tool} help man-page > chrontelctl.1
    COMMAND ${tool} help bash-completion > chrontelctl.bash
    BYPRODUCTS chrontelctl.1 chrontelctl.bash
    VERBATIM)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/chrontelctl.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/chrontelctl.bash" RENAME chrontelctl
    DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
