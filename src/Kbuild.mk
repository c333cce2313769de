# The object files of the library, for a Kbuild file in Linux or U-Boot. It defines only variables.
#
#   CHRONTEL_DIR := libchrontel
#   include $(src)/$(CHRONTEL_DIR)/src/Kbuild.mk
#   ccflags-y += $(CHRONTEL_CCFLAGS)
#   tv-y := board.o $(CHRONTEL_CORE_OBJS) $(CHRONTEL_CH7024_OBJS) $(CHRONTEL_LINUX_KERNEL_OBJS)
#
# CHRONTEL_DIR is the way from your Kbuild file to the library, since Kbuild takes no absolute path
# for an object. Inside a tree whose $(src) is relative, include $(srctree)/$(src)/... instead.

ifeq ($(CHRONTEL_DIR),)
$(error Set CHRONTEL_DIR to the library's folder, relative to your Kbuild file)
endif

chrontel_src := $(dir $(lastword $(MAKEFILE_LIST)))
chrontel_objects = $(patsubst $(chrontel_src)%.c,$(CHRONTEL_DIR)/src/%.o,\
	$(sort $(wildcard $(chrontel_src)$(1)/*.c)))

CHRONTEL_CORE_OBJS := $(call chrontel_objects,core)

CHRONTEL_CH7003_OBJS := $(call chrontel_objects,chips/ch7003)
CHRONTEL_CH7017_OBJS := $(call chrontel_objects,chips/ch7017)
CHRONTEL_CH7024_OBJS := $(call chrontel_objects,chips/ch7024)
CHRONTEL_CH7026_OBJS := $(call chrontel_objects,chips/ch7026)
CHRONTEL_CATALOG_OBJS := $(call chrontel_objects,chips/catalog)

CHRONTEL_PORTABLE_OBJS := $(CHRONTEL_CORE_OBJS) $(call chrontel_objects,chips/*)

CHRONTEL_LINUX_KERNEL_OBJS := $(call chrontel_objects,backends/linux_kernel)
CHRONTEL_SIM_OBJS := $(call chrontel_objects,backends/sim)
CHRONTEL_TRACE_OBJS := $(call chrontel_objects,backends/trace)
CHRONTEL_UBOOT_OBJS := $(call chrontel_objects,backends/uboot)

CHRONTEL_CCFLAGS := -I$(chrontel_src)../include -Wno-declaration-after-statement

# The library is C99. Linux before 5.18 builds as gnu89, which the oldest trees take for granted,
# and its headers rely on gnu89's meaning of inline.
ifeq ($(filter-out -std=gnu89 -std=gnu90,$(lastword $(filter -std=%,$(KBUILD_CFLAGS)))),)
CHRONTEL_CCFLAGS += -std=gnu99 -fgnu89-inline
endif
