/* Growing lists in an arena. `= {0}` is an empty one. */
#ifndef PADECERT_BASE_LIST_H
#define PADECERT_BASE_LIST_H

#include <stdbool.h>

#include "base/text.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): `type` and `item` are names */
#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *items;                                                                               \
        int count;                                                                                 \
    }

/* Only a list that LIST_ADD made may grow, and only one copy of it. */
#define LIST_ADD(list, value, arena)                                                               \
    (*ARENA_PUSH(__typeof__(*(list).items), (list).items, (list).count, arena) = (value))

/* Declares `item` and `item_index`. Items that are added meanwhile are visited too. */
#define FOR_EACH(item, list)                                                                       \
    for (int item##_index = 0, item##_go = 1; item##_go; item##_go = 0)                            \
        for (__typeof__(*(list).items) item;                                                       \
             item##_index < (list).count && (item = (list).items[item##_index], true);             \
             item##_index++)
/* NOLINTEND(bugprone-macro-parentheses) */

typedef LIST(const char *) names_t;

/* Whether the strings are equal. NULL equals only NULL. */
bool same_text(const char *left, const char *right);

/* The text, or "" for NULL. */
const char *or_empty(const char *text);

/* A copy in the arena, or NULL for NULL. */
const char *copy_text(const char *text, arena_t *arena);

/* Whether the word is one of `words`, which spaces separate, as in "for while". */
bool word_among(const char *word, const char *words);

/* A list borrows its names: adding one does not copy it. The order of sorting is that of strcmp. */
bool names_contain(const names_t *names, const char *name);
bool names_equal(const names_t *left, const names_t *right);
void names_add(names_t *names, const char *name, arena_t *arena);
void names_add_once(names_t *names, const char *name, arena_t *arena);
void names_sort(names_t *names);

/* The names in one string, with ", " between them. */
const char *names_join(const names_t *names, arena_t *arena);

#endif
