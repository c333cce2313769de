# Installs the library, its headers, sources and manual, and what find_package and pkg-config look for.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/chrontel")
set(source_copy_dir "${CMAKE_INSTALL_DATADIR}/chrontel")

install(TARGETS chrontel EXPORT chrontel
    ARCHIVE DESTINATION "${CMAKE_INSTALL_LIBDIR}"
    INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY "${CHRONTEL_INCLUDE_DIR}/chrontel" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT chrontel NAMESPACE chrontel:: FILE chrontel-targets.cmake DESTINATION "${package_dir}")

# An SDK's backend is compiled with the firmware, which needs the rest for its own processor too. The
# headers are there again because a cross compiler must not look in the host's include folder.
install(DIRECTORY "${CHRONTEL_INCLUDE_DIR}" DESTINATION "${source_copy_dir}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/src" DESTINATION "${source_copy_dir}"
    REGEX "/src/packaging$" EXCLUDE)
install(FILES "${CMAKE_CURRENT_LIST_DIR}/script.cmake" DESTINATION "${source_copy_dir}/src/packaging")
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION "${source_copy_dir}" OPTIONAL)

if(top_level)
    install(FILES README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}" OPTIONAL)
    install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DOCDIR}"
        PATTERN CMakeLists.txt EXCLUDE PATTERN "*.dox" EXCLUDE)
endif()

configure_package_config_file("${CMAKE_CURRENT_LIST_DIR}/chrontel-config.cmake.in"
    "${PROJECT_BINARY_DIR}/chrontel-config.cmake"
    INSTALL_DESTINATION "${package_dir}" PATH_VARS source_copy_dir
    NO_SET_AND_CHECK_MACRO NO_CHECK_REQUIRED_COMPONENTS_MACRO)
write_basic_package_version_file("${PROJECT_BINARY_DIR}/chrontel-config-version.cmake"
    COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/chrontel-config.cmake"
    "${PROJECT_BINARY_DIR}/chrontel-config-version.cmake" DESTINATION "${package_dir}")

# Paths start from chrontel.pc itself, so that `cmake --install --prefix` and a moved tree work.
set(pc_dir "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig")
file(RELATIVE_PATH pc_to_includedir "${pc_dir}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file("${CMAKE_CURRENT_LIST_DIR}/chrontel.pc.in" "${PROJECT_BINARY_DIR}/chrontel.pc" @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/chrontel.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
