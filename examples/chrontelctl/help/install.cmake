# The manual page and the bash completion, which chrontelctl prints. In a cross build that takes an
# emulator, or a chrontelctl of the build machine.

if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
    set(printer ${CMAKE_CROSSCOMPILING_EMULATOR} "$<TARGET_FILE:chrontelctl>")
elseif(CHRONTELCTL_EXECUTABLE)
    set(printer "${CHRONTELCTL_EXECUTABLE}")
else()
    message(STATUS "The man page and the bash completion are left out: set CHRONTELCTL_EXECUTABLE to a "
        "chrontelctl that runs on this machine, or CMAKE_CROSSCOMPILING_EMULATOR")
    return()
endif()

# They come with the tool's own target, so that building that alone is enough for an install.
add_custom_command(TARGET chrontelctl POST_BUILD
    COMMAND ${printer} help man-page > chrontelctl.1
    COMMAND ${printer} help bash-completion > chrontelctl.bash
    BYPRODUCTS chrontelctl.1 chrontelctl.bash
    VERBATIM)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/chrontelctl.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/chrontelctl.bash" RENAME chrontelctl
    DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
