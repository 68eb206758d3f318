#include "base/list.h"

#include <stdlib.h>
#include <string.h>

bool same_text(const char *left, const char *right) {
    return left && right ? strcmp(left, right) == 0 : left == right;
}

const char *or_empty(const char *text) {
    return text ? text : "";
}

const char *copy_text(const char *text, arena_t *arena) {
    return text ? arena_printf(arena, "%s", text) : NULL;
}

bool word_among(const char *word, const char *words) {
    const size_t length = strlen(word);
    for (words += strspn(words, " "); *words; words += strspn(words, " ")) {
        const size_t next_length = strcspn(words, " ");
        if (next_length == length && memcmp(words, word, length) == 0)
            return true;
        words += next_length;
    }
    return false;
}

bool names_contain(const names_t *names, const char *name) {
    FOR_EACH (other, *names)
        if (same_text(other, name))
            return true;
    return false;
}

bool names_equal(const names_t *left, const names_t *right) {
    if (left->count != right->count)
        return false;
    for (int i = 0; i < left->count; i++)
        if (!same_text(left->items[i], right->items[i]))
            return false;
    return true;
}

void names_add(names_t *names, const char *name, arena_t *arena) {
    LIST_ADD(*names, name, arena);
}

void names_add_once(names_t *names, const char *name, arena_t *arena) {
    if (!names_contain(names, name))
        names_add(names, name, arena);
}

static int compare_names(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

void names_sort(names_t *names) {
    if (names->count)
        qsort((void *)names->items, (size_t)names->count, sizeof *names->items, compare_names);
}

const char *names_join(const names_t *names, arena_t *arena) {
    text_t text = {0};
    FOR_EACH (name, *names)
        text_printf(&text, "%s%s", name_index ? ", " : "", name);
    return text_finish(&text, arena);
}
