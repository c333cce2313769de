if(CONFIG_CHRONTEL)
    include("${CMAKE_CURRENT_LIST_DIR}/../src/sources.cmake")

    zephyr_library_named(chrontel)
    zephyr_include_directories("${CHRONTEL_INCLUDE_DIR}")
    zephyr_library_sources(
        ${CHRONTEL_PORTABLE_SOURCES} ${CHRONTEL_BITBANG_SOURCES} ${CHRONTEL_TRACE_SOURCES})
    zephyr_library_sources_ifdef(CONFIG_CHRONTEL_ZEPHYR_I2C ${CHRONTEL_ZEPHYR_SOURCES})
    zephyr_library_sources_ifdef(CONFIG_CHRONTEL_DRIVER ${CHRONTEL_ZEPHYR_DRIVER_SOURCES})
    zephyr_library_sources_ifdef(CONFIG_CHRONTEL_SIM ${CHRONTEL_SIM_SOURCES})
endif()
