# The backends for the Linux kernel and U-Boot, and the U-Boot example, on fakes of both. They are
# apart from tests/backends, where <linux/i2c.h> has to be the one for user space.

add_library(on_fake_kernels OBJECT
    ${CHRONTEL_LINUX_KERNEL_SOURCES}
    ${CHRONTEL_UBOOT_SOURCES}
    "${PROJECT_SOURCE_DIR}/examples/uboot/board_tv.c")
target_compile_options(on_fake_kernels PRIVATE ${CHRONTEL_WARNINGS})
set_target_properties(on_fake_kernels PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
target_include_directories(on_fake_kernels PUBLIC fakes "${PROJECT_SOURCE_DIR}/examples")
target_link_libraries(on_fake_kernels PUBLIC chrontel::chrontel)

file(GLOB sources CONFIGURE_DEPENDS *.c fakes/*.c)
chrontel_add_suite(kernel_ports ${sources}
    ../backends/model/target.c ../platforms/shared/bus_checks.c)
target_link_libraries(test_kernel_ports PRIVATE on_fake_kernels)
