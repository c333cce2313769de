# Lays the library out as the Arduino IDE wants it, and zips it. The IDE compiles all of src/ and
# looks for headers only there, so the headers move in and the other SDKs' backends stay out.
#
#   cmake -Dversion=... -Dmaintainer=... -Dscript=FILE -Dzip=FILE -P make_zip.cmake

set(here "${CMAKE_CURRENT_LIST_DIR}")
set(root "${here}/../..")
set(library "${CMAKE_CURRENT_BINARY_DIR}/Chrontel")
set(backends arduino bitbang trace)

file(REMOVE_RECURSE "${library}" "${zip}")
configure_file("${here}/library.properties.in" "${library}/library.properties" @ONLY)
file(COPY "${root}/LICENSE" DESTINATION "${library}")
file(COPY "${here}/Chrontel.h" "${root}/src/core" "${root}/src/chips" DESTINATION "${library}/src")
file(COPY "${root}/include/chrontel" DESTINATION "${library}/src" PATTERN backends EXCLUDE)
foreach(backend IN LISTS backends)
    file(GLOB header "${root}/include/chrontel/backends/${backend}*.h")
    file(COPY ${header} DESTINATION "${library}/src/chrontel/backends")
    file(COPY "${root}/src/backends/${backend}" DESTINATION "${library}/src/backends")
endforeach()
file(COPY "${here}/uno_script" "${here}/whole_library" DESTINATION "${library}/examples")
configure_file("${script}" "${library}/examples/uno_script/start_up.h" COPYONLY)

execute_process(COMMAND "${CMAKE_COMMAND}" -E tar cf "${zip}" --format=zip Chrontel
    RESULT_VARIABLE failed)
if(failed)
    message(FATAL_ERROR "Could not write ${zip}")
endif()
