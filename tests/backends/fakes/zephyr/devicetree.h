/* SPDX-License-Identifier: MIT */
/* A fake of the Zephyr header. A property is the macro NODE_P_NAME, defined as HAS(value). A string
 * is its place in the binding's list, and an array has a property NAME_n for each cell. */
#ifndef FAKE_ZEPHYR_DEVICETREE_H
#define FAKE_ZEPHYR_DEVICETREE_H

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define HAS(...)                   ~, (__VA_ARGS__), 1
#define FAKE_PASTE(a, b, c)        a##b##c
#define FAKE_UNWRAP(...)           __VA_ARGS__
#define FAKE_CALL(macro, list)     macro list
#define FAKE_SECOND(a, b, ...)     b
#define FAKE_THIRD(a, b, c, ...)   c
#define FAKE_PICK(which, ...)      which(__VA_ARGS__)
#define FAKE_IF_0(yes, no)         FAKE_UNWRAP no
#define FAKE_IF_1(yes, no)         FAKE_UNWRAP yes
#define FAKE_IF(flag, yes, no)     FAKE_IF_##flag(yes, no)
#define FAKE_EACH(each, make, ...) each(make, __VA_ARGS__)
#define FAKE_NO_NODE(...)

#define COND_CODE_1(flag, yes, no)       FAKE_IF(flag, yes, no)
#define BUILD_ASSERT(condition, text)    __extension__ _Static_assert(condition, text)

#define DT_PROP_OR(node, name, other)                                                              \
    FAKE_CALL(FAKE_UNWRAP, FAKE_PICK(FAKE_SECOND, FAKE_PASTE(node, _P_, name), (other), ~))
#define DT_NODE_HAS_PROP(node, name)     FAKE_PICK(FAKE_THIRD, FAKE_PASTE(node, _P_, name), ~, 0, ~)
#define DT_PROP(node, name)              DT_PROP_OR(node, name, 0)
#define DT_PHANDLE(node, name)           DT_PROP(node, name)
#define DT_ENUM_IDX_OR(node, name, other) DT_PROP_OR(node, name, other)
#define DT_ENUM_HAS_VALUE(node, name, value) DT_PROP(node, name##_##value)
#define DT_PROP_BY_IDX(node, name, index) DT_PROP(node, name##_##index)
#define DT_PROP_LEN_OR(node, name, other) DT_PROP_OR(node, name##_LEN, other)
#define DT_FOREACH_PROP_ELEM(node, name, each) each(node, name, 0) each(node, name, 1)
#define DT_REG_ADDR(node)                DT_PROP(node, reg)
#define DT_BUS(node)                     i2c0
#define DT_CHILD(node, name)             FAKE_PASTE(node, _S_, name)
#define DT_NODE_EXISTS(node)             DT_NODE_HAS_PROP(node, compatible)
#define DT_NODE_PATH(node)               #node
#define DT_FOREACH_STATUS_OKAY_VARGS(compatible, make, ...)                                        \
    FAKE_EACH(FAKE_PICK(FAKE_SECOND, compatible##_NODES, FAKE_NO_NODE, ~), make, __VA_ARGS__)
/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#include "../zephyr_nodes.h"

#endif
