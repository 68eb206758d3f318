/* The tableau that a format fills in, and the checks that all formats share. */
#include "tableau/reader.h"

bool tableau_start(reader_t *reader, slong stages, slong weight_rows, const char *place) {
    if (stages > LIMIT_STAGES)
        return reader_fail(reader, place, "%ld stages are more than the limit of %d", stages,
                           LIMIT_STAGES);
    if (stages < 1 || weight_rows < 1)
        return reader_fail(reader, place, "the tableau has no %s",
                           stages < 1 ? "stages" : "row of weights");
    if (weight_rows > MAX_WEIGHT_ROWS)
        return reader_fail(reader, place,
                           "%ld rows of weights are too many; a file holds one method",
                           weight_rows);
    scheme_t *scheme = reader->scheme;
    slong count = (stages + weight_rows) * stages;
    scheme->stages = stages;
    scheme->weight_rows = weight_rows;
    scheme->a = ARENA_NEW(entry_t, count, reader->arena);
    scheme->b = tableau_row(reader, stages);
    for (slong i = 0; i < count; i++)
        scheme->a[i] = reader->zero;
    return true;
}

entry_t *tableau_row(const reader_t *reader, slong row) {
    return reader->scheme->a + row * reader->scheme->stages;
}

bool tableau_row_sums_to(const reader_t *reader, slong row, entry_t total) {
    return entries_sum_to(tableau_row(reader, row), reader->scheme->stages, total, reader->field);
}

bool tableau_check_blank_weights(reader_t *reader, const char *place) {
    return tableau_row_sums_to(reader, reader->scheme->stages, reader->one) ||
           reader_fail(
               reader, place,
               "a weight is blank, and the others do not sum to 1; write 0 if that is meant");
}

static const char *shown(const real_t *x, const reader_t *reader) {
    enum { SHORT_BITS = 64, DIGITS = 15 };
    text_t text = {0};
    if (reader->digits || real_bits(x) > SHORT_BITS)
        real_print_decimal(&text, x, DIGITS, NOTATION_PLAIN, reader->field);
    else
        real_print(&text, x, NOTATION_PLAIN, reader->field);
    return text_finish(&text, reader->arena);
}

bool tableau_check_node(reader_t *reader, slong row, entry_t node, const char *place) {
    if (tableau_row_sums_to(reader, row, node))
        return true;
    const real_t *sum = entry_sum(tableau_row(reader, row), reader->scheme->stages, reader->field);
    return reader_fail(
        reader, place,
        "c_%ld is %s, but row %ld of A sums to %s; correct one of them, or leave out "
        "c if that is meant",
        row + 1, shown(node.value, reader), row + 1, shown(sum, reader));
}
