/* Vectors and matrices as nested lists. */
#include "method/reader/reader.h"

operand_t *operand_list(reader_t *reader, operands_t items) {
    operand_t *list = ARENA_NEW(operand_t, 1, reader->arena);
    *list = (operand_t){.depth = 1, .count = items.count, .items = items.items, .is_int = true};
    FOR_EACH (item, items) {
        list->depth = FLINT_MAX(list->depth, item->depth + 1);
        list->is_int = list->is_int && item->is_int;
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

/* A flat list is one row. */
const operand_t *operand_transpose(reader_t *reader, const operand_t *x) {
    if (!x->depth)
        return x;
    const operand_t *const *rows = x->depth == 1 ? &x : x->items;
    operands_t columns = {0};
    for (slong j = 0; j < FLINT_MAX(rows[0]->count, 1); j++) {
        operands_t column = {0};
        for (slong i = 0; i < (x->depth == 1 ? 1 : x->count); i++) {
            if (rows[i]->count != rows[0]->count || !rows[i]->count)
                FAIL_HERE(reader, "the rows differ in length, so they cannot be transposed");
            LIST_ADD(column, rows[i]->items[j], reader->arena);
        }
        LIST_ADD(columns, operand_list(reader, column), reader->arena);
    }
    return columns.count == 1 ? columns.items[0] : operand_list(reader, columns);
}

/* Python's [1/6] * 3 + [1/2]. */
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

operand_t *operand_combine(reader_t *reader, const operand_t *x, int operation,
                           const operand_t *y) {
    if (operation == '*' && y->depth && !x->depth)
        return operand_combine(reader, y, operation, x);
    bool adds = operation == '+' || operation == '-';
    operands_t items = {0};
    if (x->is_plain &&
        (operation == '+' ? y->is_plain : operation == '*' && !y->depth && y->is_int))
        return join(reader, x, y);
    if (operation == '^' ? x->depth || y->depth : y->depth && !adds)
        FAIL_HERE(reader, "a list can only be added, or multiplied or divided by a number");
    if (x->depth && y->depth && (x->depth != y->depth || x->count != y->count))
        FAIL_HERE(reader, "the two sides differ in size");
    for (slong i = 0; i < FLINT_MAX(x->count, y->count); i++)
        LIST_ADD(items,
                 operand_combine(reader, x->depth ? x->items[i] : x, operation,
                                 y->depth ? y->items[i] : y),
                 reader->arena);
    operand_t *result =
        x->depth || y->depth
            ? operand_list(reader, items)
            : operand_copy(reader, operation == '/' ? decimal_quotient(reader, x, y)
                                                    : operand_calculate(reader, x, operation, y));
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

static index_range_t resolve(index_range_t range, const operand_t *x, reader_t *reader) {
    range.first += range.first < 0 ? x->count : 0;
    range.last += range.last < 0 ? x->count : 0;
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

/* One number fills a range. Any other part has the range's shape. */
const operand_t *operand_replace(reader_t *reader, const operand_t *x, const index_range_t *ranges,
                                 int count, const operand_t *part) {
    if (count == 0 && !x->depth) {
        if (part->depth && (part->depth > 1 || part->count != 1))
            FAIL_HERE(reader, "the two sides differ in size");
        return part->depth ? part->items[0] : part;
    }
    index_range_t range = resolve(count ? *ranges : (index_range_t){0, -1, false}, x, reader);
    bool spreads = !range.is_single && part->depth;
    bool is_block = x->depth == 2 && (count < 2 || !ranges[1].is_single);
    if (spreads && (part->count != range.last - range.first + 1 || (is_block && part->depth < 2)))
        FAIL_HERE(reader, "the two sides differ in size");
    operands_t items = {0};
    for (slong i = 0; i < x->count; i++)
        LIST_ADD(items,
                 i < range.first || i > range.last
                     ? x->items[i]
                     : operand_replace(reader, x->items[i], ranges + (count > 0),
                                       FLINT_MAX(count - 1, 0),
                                       spreads ? part->items[i - range.first] : part),
                 reader->arena);
    operand_t *list = operand_list(reader, items);
    list->is_plain = x->is_plain;
    list->is_int = x->is_plain ? list->is_int : x->is_int;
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
