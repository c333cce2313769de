/* SPDX-License-Identifier: MIT */
/* Names that the trees' headers define as macros. Each expands to an error here. */
#ifndef TREES_COMMON_MACROS_H
#define TREES_COMMON_MACROS_H

#define abs(...)               a macro of the tree
#define ALIGN(...)             a macro of the tree
#define ARRAY_SIZE(...)        a macro of the tree
#define assert(...)            a macro of the tree
#define barrier(...)           a macro of the tree
#define BIT(...)               a macro of the tree
#define BUG(...)               a macro of the tree
#define clamp(...)             a macro of the tree
#define container_of(...)      a macro of the tree
#define debug(...)             a macro of the tree
#define DIV_ROUND_CLOSEST(...) a macro of the tree
#define DIV_ROUND_UP(...)      a macro of the tree
#define GENMASK(...)           a macro of the tree
#define likely(...)            a macro of the tree
#define max(...)               a macro of the tree
#define min(...)               a macro of the tree
#define round_down(...)        a macro of the tree
#define round_up(...)          a macro of the tree
#define rounddown(...)         a macro of the tree
#define roundup(...)           a macro of the tree
#define swap(...)              a macro of the tree
#define unlikely(...)          a macro of the tree
#define unreachable(...)       a macro of the tree
#define WARN(...)              a macro of the tree
#define current                a macro of the tree
#define fallthrough            a macro of the tree
#define INT32_MAX              a macro of the tree
#define noinline               a macro of the tree
#define PAGE_MASK              a macro of the tree
#define PAGE_SIZE              a macro of the tree
#define READ                   a macro of the tree
#define SIZE_MAX               a macro of the tree
#define UINT8_MAX              a macro of the tree
#define UINT16_MAX             a macro of the tree
#define UINT32_MAX             a macro of the tree
#define WRITE                  a macro of the tree

#endif
