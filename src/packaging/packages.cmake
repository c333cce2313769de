# What `cpack` makes of the installed files: a tarball, and a .deb where dpkg can describe them.

set(CPACK_PACKAGE_CONTACT "${CHRONTEL_MAINTAINER}")
set(CPACK_PACKAGE_VENDOR "The libchrontel developers")
set(CPACK_PACKAGE_DESCRIPTION "\
Describe the board and the picture, and libchrontel computes the registers of
a CH7003, CH7017, CH7024, CH7026, CH7206 or one of their relatives.

This package holds the tool chrontelctl, the static library with its headers,
and the sources to compile into firmware.")
set(CPACK_PACKAGE_FILE_NAME
    "chrontel-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "^${PROJECT_SOURCE_DIR}/build[^/]*/")

# The build machine's dpkg knows neither the architecture nor the libraries of another.
find_program(CHRONTEL_DPKG_SHLIBDEPS dpkg-shlibdeps)
mark_as_advanced(CHRONTEL_DPKG_SHLIBDEPS)
if(CHRONTEL_DPKG_SHLIBDEPS AND NOT CMAKE_CROSSCOMPILING)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()
if(NOT CPACK_GENERATOR)
    set(CPACK_GENERATOR TGZ)
    if(CPACK_DEBIAN_PACKAGE_SHLIBDEPS OR CPACK_DEBIAN_PACKAGE_ARCHITECTURE)
        list(APPEND CPACK_GENERATOR DEB)
    endif()
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/debian_policy.cmake")
set(CPACK_CHRONTEL_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")

include(CPack)
