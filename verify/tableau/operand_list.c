/* Vectors and matrices as nested lists. A matrix is a list of its rows. */
#include "tableau/reader.h"

#include <string.h>

enum { MAX_DEPTH = 3, MAX_SIZE = 2 * LIMIT_STAGES * LIMIT_STAGES };

const operand_t *operand_list(reader_t *reader, const operand_t *const *items, slong count) {
    operand_t *list = ARENA_NEW(operand_t, 1, reader->arena);
    *list = (operand_t){.depth = 1, .count = count, .size = count, .items = items};
    for (slong i = 0; i < count; i++) {
        if (!items[i])
            return NULL;
        list->depth = FLINT_MAX(list->depth, items[i]->depth + 1);
        list->size += items[i]->size;
    }
    real_field_charge(reader->field, 100 + 10 * count);
    if (list->depth > MAX_DEPTH || list->size > MAX_SIZE || real_field_exhausted(reader->field))
        return reader_fail(reader, reader->cursor.previous_end,
                           "the lists are larger than the limit of %d stages needs", LIMIT_STAGES);
    return list;
}

const operand_t *operand_transpose(reader_t *reader, const operand_t *x) {
    if (!x || x->depth < 2)
        return x;
    slong width = x->items[0]->count;
    for (slong i = 0; i < x->count; i++)
        if (x->items[i]->depth != 1 || x->items[i]->count != width)
            return reader_fail(reader, reader->cursor.previous_end,
                               "the rows differ in length, so they cannot be transposed");
    const operand_t **columns = ARENA_NEW(const operand_t *, width, reader->arena);
    for (slong j = 0; j < width; j++) {
        const operand_t **column = ARENA_NEW(const operand_t *, x->count, reader->arena);
        for (slong i = 0; i < x->count; i++)
            column[i] = x->items[i]->items[j];
        columns[j] = operand_list(reader, column, x->count);
    }
    return operand_list(reader, columns, width);
}

const operand_t *operand_repeat(reader_t *reader, const operand_t *item, const operand_t *times) {
    slong count;
    if (!item || !operand_get_integer(&count, times, 1, LIMIT_STAGES, reader))
        return NULL;
    const operand_t **items = ARENA_NEW(const operand_t *, count, reader->arena);
    for (slong i = 0; i < count; i++)
        items[i] = item;
    return operand_list(reader, items, count);
}

const operand_t *operand_add_lists(reader_t *reader, const operand_t *x, int operation,
                                   const operand_t *y) {
    bool both = x->depth && y->depth;
    bool joins =
        both && operation == '+' && x->depth == 1 && y->depth == 1 && reader->counts_from_zero;
    if (joins ? x->count == y->count : both && (x->depth != y->depth || x->count != y->count))
        return reader_fail(reader, reader->cursor.previous_end,
                           joins
                               ? "in Python, + may join these lists or add them; write the entries"
                               : "the two sides differ in size");
    slong count = joins ? x->count + y->count : FLINT_MAX(x->count, y->count);
    const operand_t **items = ARENA_NEW(const operand_t *, count + 1, reader->arena);
    for (slong i = 0; i < count; i++) {
        if (joins)
            items[i] = i < x->count ? x->items[i] : y->items[i - x->count];
        else if (!(items[i] = operand_combine(reader, x->depth ? x->items[i] : x, operation,
                                              y->depth ? y->items[i] : y)))
            return NULL;
    }
    return operand_list(reader, items, count);
}

static bool append_entries(entry_poly_t *entries, const operand_t *x, reader_t *reader) {
    if (x->depth == 0)
        return operand_get_entry(entries->terms + entries->length++, x, reader);
    for (slong i = 0; i < x->count; i++)
        if (!append_entries(entries, x->items[i], reader))
            return false;
    return true;
}

bool operand_flatten(entry_poly_t *entries, const operand_t *x, reader_t *reader) {
    if (!x)
        return false;
    *entries = (entry_poly_t){ARENA_NEW(entry_t, x->size + 1, reader->arena), 0};
    return append_entries(entries, x, reader);
}

/* -1 after a failure. */
static slong position(const operand_t *list, slong subscript, reader_t *reader) {
    slong at = subscript < 0 ? subscript + list->count : subscript;
    if (at >= 0 && at < list->count)
        return at;
    reader_fail(reader, reader->cursor.previous_end, "the subscript is out of range");
    return -1;
}

static subscripts_t without_first(subscripts_t subscripts) {
    return (subscripts_t){subscripts.count - 1, {subscripts.at[1]}, {subscripts.span[1]}};
}

/* 0 after a failure. */
static slong span_of(subscripts_t subscripts, const operand_t *x, reader_t *reader) {
    if (subscripts.at[0] + subscripts.span[0] <= x->count)
        return subscripts.span[0];
    reader_fail(reader, reader->cursor.previous_end, "the subscript is out of range");
    return 0;
}

static const operand_t *select_range(reader_t *reader, const operand_t *x,
                                     subscripts_t subscripts) {
    slong count = span_of(subscripts, x, reader);
    const operand_t **items = ARENA_NEW(const operand_t *, count + 1, reader->arena);
    for (slong i = 0; i < count; i++)
        items[i] =
            operand_select(reader, x->items[subscripts.at[0] + i], without_first(subscripts));
    return count ? operand_list(reader, items, count) : NULL;
}

/* One number fills the range. */
static const operand_t *replace_range(reader_t *reader, const operand_t *x, subscripts_t subscripts,
                                      const operand_t *part) {
    slong count = span_of(subscripts, x, reader), first = subscripts.at[0];
    if (count && part->depth && part->count != count)
        return reader_fail(reader, reader->cursor.previous_end, "the two sides differ in size");
    subscripts.span[0] = 0;
    for (slong i = 0; x && i < count; i++) {
        subscripts.at[0] = first + i;
        x = operand_replace(reader, x, subscripts, part->depth ? part->items[i] : part);
    }
    return count ? x : NULL;
}

const operand_t *operand_select(reader_t *reader, const operand_t *x, subscripts_t subscripts) {
    if (!x || subscripts.count == 0)
        return x && x->depth == 1 && x->count == 1 ? x->items[0] : x;
    if (subscripts.at[0] == SUBSCRIPT_ALL && subscripts.span[1])
        return operand_transpose(reader, operand_select(reader, operand_transpose(reader, x),
                                                        without_first(subscripts)));
    if (subscripts.at[0] == SUBSCRIPT_ALL)
        return operand_select(reader, subscripts.count > 1 ? operand_transpose(reader, x) : x,
                              without_first(subscripts));
    if (subscripts.span[0])
        return select_range(reader, x, subscripts);
    slong at = position(x, subscripts.at[0], reader);
    return at < 0 ? NULL : operand_select(reader, x->items[at], without_first(subscripts));
}

const operand_t *operand_replace(reader_t *reader, const operand_t *x, subscripts_t subscripts,
                                 const operand_t *part) {
    if (!x || !part)
        return NULL;
    if (subscripts.count == 0) {
        if (x->size == part->size || (x->size == 1 && part->depth == 0))
            return part;
        return reader_fail(reader, reader->cursor.previous_end, "the two sides differ in size");
    }
    if (subscripts.count == 2 && x->depth == 1 && x->count > 1 && x->items[0] == x->items[1]) {
        /* zeros(s) is a vector in NumPy and Julia, but with two subscripts MATLAB's square. */
        const operand_t **rows = ARENA_NEW(const operand_t *, x->count, reader->arena);
        for (slong i = 0; i < x->count; i++)
            rows[i] = x;
        return operand_replace(reader, operand_list(reader, rows, x->count), subscripts, part);
    }
    bool is_block = subscripts.count == 2 &&
                    (subscripts.at[0] == SUBSCRIPT_ALL || subscripts.span[0]) &&
                    (subscripts.at[1] == SUBSCRIPT_ALL || subscripts.span[1]);
    if (is_block && part->depth == 1)
        return reader_fail(reader, reader->cursor.previous_end, "the two sides differ in size");
    if (is_block && subscripts.at[0] == SUBSCRIPT_ALL) {
        subscripts.at[0] = 0;
        subscripts.span[0] = x->count;
    }
    if (subscripts.at[0] == SUBSCRIPT_ALL && subscripts.count == 1)
        return operand_replace(reader, x, without_first(subscripts), part);
    if (subscripts.at[0] == SUBSCRIPT_ALL)
        return operand_transpose(reader, operand_replace(reader, operand_transpose(reader, x),
                                                         without_first(subscripts), part));
    if (subscripts.span[0])
        return replace_range(reader, x, subscripts, part);
    slong at = position(x, subscripts.at[0], reader);
    if (at < 0)
        return NULL;
    const operand_t **items = ARENA_NEW(const operand_t *, x->count, reader->arena);
    memcpy((void *)items, (const void *)x->items, (size_t)x->count * sizeof *items);
    items[at] = operand_replace(reader, items[at], without_first(subscripts), part);
    return operand_list(reader, items, x->count);
}
