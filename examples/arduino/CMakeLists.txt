# `cmake --build BUILD --target arduino-zip` writes BUILD/Chrontel-VERSION.zip, for the Arduino IDE.

add_library(uno_script OBJECT EXCLUDE_FROM_ALL)
chrontel_add_script(uno_script start_up.c --chip ch7024 --xtal 13MHz --mode 640x480 --standard pal)

add_custom_target(arduino-zip
    COMMAND "${CMAKE_COMMAND}" "-Dversion=${PROJECT_VERSION}" "-Dmaintainer=${CHRONTEL_MAINTAINER}"
        "-Dscript=$<TARGET_PROPERTY:uno_script,INCLUDE_DIRECTORIES>/start_up.c"
        "-Dzip=${PROJECT_BINARY_DIR}/Chrontel-${PROJECT_VERSION}.zip"
        -P "${CMAKE_CURRENT_SOURCE_DIR}/make_zip.cmake"
    COMMENT "Writing ${PROJECT_BINARY_DIR}/Chrontel-${PROJECT_VERSION}.zip"
    VERBATIM)
add_dependencies(arduino-zip uno_script)
