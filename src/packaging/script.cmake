# Makes a start-up script whenever the firmware is built. This file can be included by itself.
#
#   include(libchrontel/src/packaging/script.cmake)
#   chrontel_add_script(firmware tv_script.h --chip ch7024 --xtal 26MHz --standard pal)
#
# The arguments after the file's name are options of `chrontelctl plan`, run in the current source
# folder. A file named *.c is compiled into the target. Any other is for the target to include.
#
# chrontelctl has to run on the machine that builds. The first of these is used:
#   1. The program that CHRONTELCTL_EXECUTABLE names.
#   2. The target chrontelctl, unless this is a cross build.
#   3. One built from the sources round this file, with CHRONTEL_HOST_C_COMPILER or else cc.
#   4. One that was installed with this file, or is on the PATH.

set(CHRONTELCTL_EXECUTABLE "" CACHE FILEPATH "A chrontelctl that runs on the machine that builds")
set_property(GLOBAL PROPERTY _chrontel_script_folder "${CMAKE_CURRENT_LIST_DIR}")

# One call of the compiler, since a nested CMake project would pick up the cross toolchain from the
# environment.
function(_chrontel_build_host_tool root tool)
    if(TARGET chrontel_host_tool)
        return()
    endif()
    find_program(CHRONTEL_HOST_C_COMPILER NAMES cc gcc clang NO_CMAKE_FIND_ROOT_PATH
        DOC "A C compiler whose programs run on the machine that builds")
    if(NOT CHRONTEL_HOST_C_COMPILER)
        message(FATAL_ERROR "chrontel_add_script needs chrontelctl, and found no C compiler for "
            "this machine. Set CHRONTEL_HOST_C_COMPILER or CHRONTELCTL_EXECUTABLE.")
    endif()
    set(folders include src/core src/chips src/backends/sim src/backends/trace examples/chrontelctl)
    if(CMAKE_HOST_SYSTEM_NAME STREQUAL "Linux")
        list(APPEND folders src/backends/linux)
    endif()
    set(files "")
    foreach(folder IN LISTS folders)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS "${root}/${folder}/*.[ch]")
        list(APPEND files ${found})
    endforeach()
    set(sources ${files})
    list(FILTER sources INCLUDE REGEX "\\.c$")
    get_filename_component(tool_folder "${tool}" DIRECTORY)
    file(MAKE_DIRECTORY "${tool_folder}")
    add_custom_command(OUTPUT "${tool}"
        COMMAND "${CHRONTEL_HOST_C_COMPILER}" -std=c99 "-I${root}/include"
            "-I${root}/examples/chrontelctl" ${sources} -o "${tool}"
        DEPENDS ${files}
        COMMENT "Building chrontelctl for this machine"
        VERBATIM)
    add_custom_target(chrontel_host_tool DEPENDS "${tool}")
endfunction()

# Sets `tool` to the program, and `tool_target` to the target that makes it, if there is one.
function(_chrontel_find_host_tool)
    get_property(folder GLOBAL PROPERTY _chrontel_script_folder)
    get_filename_component(root "${folder}/../.." ABSOLUTE)
    set(tool_target "")
    if(CHRONTELCTL_EXECUTABLE)
        set(tool "${CHRONTELCTL_EXECUTABLE}")
    elseif(TARGET chrontelctl AND NOT CMAKE_CROSSCOMPILING)
        set(tool "$<TARGET_FILE:chrontelctl>")
        set(tool_target chrontelctl)
    elseif(EXISTS "${root}/examples/chrontelctl/main.c")
        set(tool "${CMAKE_BINARY_DIR}/chrontel_host/chrontelctl")
        set(tool_target chrontel_host_tool)
        _chrontel_build_host_tool("${root}" "${tool}")
    else()
        # In a cross build, the one that was installed with this file is the target's.
        set(hints "")
        if(NOT CMAKE_CROSSCOMPILING)
            set(hints "${root}/../bin" "${root}/../../bin")
        endif()
        find_program(_CHRONTELCTL_FOUND chrontelctl HINTS ${hints} NO_CMAKE_PATH
            NO_CMAKE_FIND_ROOT_PATH)
        mark_as_advanced(_CHRONTELCTL_FOUND)
        if(NOT _CHRONTELCTL_FOUND)
            message(FATAL_ERROR "chrontel_add_script needs a chrontelctl that runs on this "
                "machine. Put one on the PATH, or set CHRONTELCTL_EXECUTABLE.")
        endif()
        set(tool "${_CHRONTELCTL_FOUND}")
    endif()
    set(tool "${tool}" PARENT_SCOPE)
    set(tool_target "${tool_target}" PARENT_SCOPE)
endfunction()

function(chrontel_add_script target name)
    if(NOT TARGET "${target}" OR name MATCHES "^-|/" OR NOT ARGN)
        message(FATAL_ERROR "Usage: chrontel_add_script(TARGET FILE_NAME OPTION...), with a target "
            "that exists and the options of 'chrontelctl plan'.")
    endif()
    _chrontel_find_host_tool()
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_scripts")
    set(script "${folder}/${name}")

    # An option may name a file, such as a timing's.
    set(inputs "")
    foreach(word IN LISTS ARGN)
        string(REGEX REPLACE "^--[a-z-]+=" "" word "${word}")
        get_filename_component(path "${word}" ABSOLUTE)
        if(EXISTS "${path}" AND NOT IS_DIRECTORY "${path}")
            list(APPEND inputs "${path}")
        endif()
    endforeach()

    # Not every generator notices that a command has changed, so the options are a file too.
    file(MAKE_DIRECTORY "${folder}")
    file(GENERATE OUTPUT "${script}.options" CONTENT "${ARGN}\n")
    add_custom_command(OUTPUT "${script}"
        COMMAND "${tool}" plan ${ARGN} --emit script "${script}"
        DEPENDS "${tool}" "${script}.options" ${inputs}
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
        COMMENT "Planning the start-up script ${name}"
        VERBATIM)

    # With a target of its own, the script can serve a target of another folder.
    string(MAKE_C_IDENTIFIER "${target}_${name}" script_target)
    add_custom_target(${script_target} DEPENDS "${script}")
    if(tool_target)
        add_dependencies(${script_target} ${tool_target})
    endif()
    add_dependencies(${target} ${script_target})
    target_include_directories(${target} PRIVATE "${folder}")
    if(name MATCHES "\\.c$")
        # Only the folder that has the rule knows that the file is still to come.
        set(wrapper "${folder}/compile_${name}")
        if(NOT EXISTS "${wrapper}")
            file(WRITE "${wrapper}" "#include \"${name}\"\n")
        endif()
        target_sources(${target} PRIVATE "${wrapper}")
    endif()
endfunction()
