/* Vectors and matrices as nested lists. */
#include "method/expression/expression.h"

operand_t *operand_list(reader_t *reader, operands_t items) {
    operand_t *list = ARENA_NEW(operand_t, 1, reader->arena);
    *list = (operand_t){.depth = 1, .count = items.count, .items = items.items, .is_int = true};
    FOR_EACH (item, items) {
        list->depth = FLINT_MAX(list->depth, item->depth + 1);
        if (!item->is_int)
            list->is_int = false;
    }
    reader_charge(reader, 100 + 10 * list->count);
    if (list->depth > 2)
        FAIL_HERE(reader, "the lists are nested deeper than a matrix");
    if (list->count > 4 * LIMIT_STAGES)
        FAIL_HERE(reader, "the lists are larger than the limit of %d stages needs", LIMIT_STAGES);
    return list;
}

const operand_t *operand_repeat(reader_t *reader, const operand_t *item, slong times) {
    operands_t items = {0};
    while (items.count < times)
        LIST_ADD(items, item, reader->arena);
    return operand_list(reader, items);
}

const operand_t *operand_transpose(reader_t *reader, const operand_t *x) {
    if (!x->depth)
        return x;
    const operand_t *const *rows = x->depth == 1 ? &x : x->items;
    slong row_count = x->depth == 1 ? 1 : x->count;
    operands_t columns = {0};
    for (slong j = 0; j < FLINT_MAX(rows[0]->count, 1); j++) {
        operands_t column = {0};
        for (slong i = 0; i < row_count; i++) {
            if (rows[i]->count != rows[0]->count || !rows[i]->count)
                FAIL_HERE(reader, "the rows differ in length, so they cannot be transposed");
            LIST_ADD(column, rows[i]->items[j], reader->arena);
        }
        LIST_ADD(columns, operand_list(reader, column), reader->arena);
    }
    return columns.count == 1 ? columns.items[0] : operand_list(reader, columns);
}

/* Whether Python would join or repeat plain lists here, as in [1/6] * 3 + [1/2]. */
static bool lengthens_list(const operand_t *x, int operation, const operand_t *y) {
    if (!x->is_plain)
        return false;
    if (operation == '+')
        return y->is_plain;
    return operation == '*' && !y->depth && y->is_int;
}

/* Appends the list y to x, or repeats x if y is a number. */
static operand_t *join(reader_t *reader, const operand_t *x, const operand_t *y) {
    slong times = y->depth ? 1 : operand_integer(reader, y, 1, LIMIT_STAGES);
    operands_t items = {0};
    if (reader->cursor.language != LANGUAGE_PYTHON)
        FAIL_HERE(reader, "whether this lengthens the list " DEPENDS_ON_LANGUAGE);
    if (times > 1 && x->depth > 1)
        FAIL_HERE(reader, "the repeated rows are one and the same list; write them out");
    for (slong i = 0; i < times * x->count; i++)
        LIST_ADD(items, x->items[i % x->count], reader->arena);
    for (slong i = 0; i < y->count; i++)
        LIST_ADD(items, y->items[i], reader->arena);
    operand_t *list = operand_list(reader, items);
    list->is_plain = true;
    return list;
}

/* A number beside a list goes with each of its items. */
static operand_t *combine_items(reader_t *reader, const operand_t *x, int operation,
                                const operand_t *y) {
    bool adds = operation == '+' || operation == '-';
    if (operation == '^' || (y->depth && !adds))
        FAIL_HERE(reader, "a list can only be added, or multiplied or divided by a number");
    if (x->depth && y->depth && (x->depth != y->depth || x->count != y->count))
        FAIL_HERE(reader, "the two sides differ in size");
    operands_t items = {0};
    for (slong i = 0; i < FLINT_MAX(x->count, y->count); i++) {
        const operand_t *left = x->depth ? x->items[i] : x, *right = y->depth ? y->items[i] : y;
        LIST_ADD(items, operand_combine(reader, left, operation, right), reader->arena);
    }
    return operand_list(reader, items);
}

operand_t *operand_combine(reader_t *reader, const operand_t *x, int operation,
                           const operand_t *y) {
    if (operation == '*' && y->depth && !x->depth)
        return operand_combine(reader, y, operation, x);
    if (lengthens_list(x, operation, y))
        return join(reader, x, y);
    operand_t *result = NULL;
    if (x->depth || y->depth)
        result = combine_items(reader, x, operation, y);
    else if (operation == '/')
        result = operand_copy(reader, decimal_quotient(reader, x, y));
    else
        result = operand_copy(reader, operand_calculate(reader, x, operation, y));
    result->is_int = x->is_int && y->is_int && operation != '/';
    return result;
}

operand_t *operand_as_floats(reader_t *reader, const operand_t *x) {
    return operand_combine(reader, x, '*', operand_of_entry(reader, reader->one));
}

static void append_entries(entry_poly_t *entries, const operand_t *x, reader_t *reader) {
    if (x->depth == 0)
        *ARENA_PUSH(entry_t, entries->terms, entries->length, reader->arena) =
            operand_entry(reader, x);
    for (slong i = 0; i < x->count; i++)
        append_entries(entries, x->items[i], reader);
}

entry_poly_t operand_flatten(reader_t *reader, const operand_t *x) {
    entry_poly_t entries = {0};
    append_entries(&entries, x, reader);
    return entries;
}

/* Returns the range as it counts from the start of x, and fails unless it lies within x. */
static index_range_t resolve(index_range_t range, const operand_t *x, reader_t *reader) {
    if (range.first < 0)
        range.first += x->count;
    if (range.last < 0)
        range.last += x->count;
    if (range.first < 0 || range.first > range.last || range.last >= x->count)
        FAIL_HERE(reader, "the subscript is out of range");
    return range;
}

const operand_t *operand_select(reader_t *reader, const operand_t *x, const index_range_t *ranges,
                                int count) {
    if (count == 0)
        return x;
    index_range_t range = resolve(*ranges, x, reader);
    operands_t items = {0};
    for (slong i = range.first; i <= range.last; i++)
        LIST_ADD(items, operand_select(reader, x->items[i], ranges + 1, count - 1), reader->arena);
    operand_t *part = operand_list(reader, items);
    part->is_plain = x->is_plain;
    return range.is_single ? items.items[0] : part;
}

const operand_t *operand_replace(reader_t *reader, const operand_t *x, const index_range_t *ranges,
                                 int count, const operand_t *part) {
    if (count == 0 && !x->depth) {
        if (part->depth && (part->depth > 1 || part->count != 1))
            FAIL_HERE(reader, "the two sides differ in size");
        return part->depth ? part->items[0] : part;
    }
    const index_range_t everything = {0, -1, false};
    if (count == 0)
        return operand_replace(reader, x, &everything, 1, part);
    index_range_t range = resolve(*ranges, x, reader);
    bool spreads = !range.is_single && part->depth; /* each item gets its own piece of the part */
    bool is_block = x->depth == 2 && (count < 2 || !ranges[1].is_single);
    if (spreads && (part->count != range.last - range.first + 1 || (is_block && part->depth < 2)))
        FAIL_HERE(reader, "the two sides differ in size");
    operands_t items = {0};
    for (slong i = 0; i < x->count; i++) {
        const operand_t *item = x->items[i];
        if (i >= range.first && i <= range.last) {
            const operand_t *piece = spreads ? part->items[i - range.first] : part;
            item = operand_replace(reader, item, ranges + 1, count - 1, piece);
        }
        LIST_ADD(items, item, reader->arena);
    }
    operand_t *list = operand_list(reader, items);
    list->is_plain = x->is_plain;
    if (!x->is_plain) /* An array keeps its type. */
        list->is_int = x->is_int;
    return list;
}

bool operand_is_same(const operand_t *x, const operand_t *y) {
    if (!x || !y || x->depth != y->depth || x->count != y->count)
        return false;
    for (slong i = 0; i < x->count; i++)
        if (!operand_is_same(x->items[i], y->items[i]))
            return false;
    return x->depth || (operand_is_constant(x) && operand_is_constant(y) &&
                        entries_equal(x->numerator.terms, y->numerator.terms, 1));
}
