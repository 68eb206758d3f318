/* The tableau that a format fills in, and the checks that all formats share. */
#include "method/reader/reader.h"

void tableau_start(reader_t *reader, slong stages, slong weight_rows, const char *place) {
    if (stages > LIMIT_STAGES)
        FAIL(reader, place, "%ld stages are more than the limit of %d", stages, LIMIT_STAGES);
    if (stages < 1 || weight_rows < 1)
        FAIL(reader, place, "the tableau has no %s", stages < 1 ? "stages" : "row of weights");
    if (weight_rows > MAX_WEIGHT_ROWS)
        FAIL(reader, place, "%ld rows of weights are too many; a file holds one method",
             weight_rows);
    scheme_t *scheme = reader->scheme;
    slong count = (stages + weight_rows) * stages;
    reader->tableau_place = place;
    scheme->stages = stages;
    scheme->has_nodes = false;
    scheme->weight_rows = weight_rows;
    scheme->a = ARENA_NEW(entry_t, count, reader->arena);
    scheme->b = tableau_row(reader, stages);
    reader->nodes = ARENA_NEW(given_node_t, stages, reader->arena);
    for (slong i = 0; i < count; i++)
        scheme->a[i] = reader->blank;
}

entry_t *tableau_row(const reader_t *reader, slong row) {
    return reader->scheme->a + row * reader->scheme->stages;
}

bool tableau_row_sums_to(const reader_t *reader, slong row, entry_t total) {
    return entries_sum_to(tableau_row(reader, row), reader->scheme->stages, total, reader->field);
}

bool tableau_row_is_weights(const reader_t *reader, slong row) {
    return tableau_row_sums_to(reader, row, reader->one) ||
           (row > reader->scheme->stages && tableau_row_sums_to(reader, row, reader->zero));
}

void tableau_end_row(reader_t *reader, slong row, entry_t node, const char *place) {
    slong s = reader->scheme->stages;
    if (row < s && node.value != reader->blank.value) {
        reader->nodes[row] = (given_node_t){node, place};
        reader->scheme->has_nodes = true;
    }
    if (row < s)
        return;
    for (slong j = 0; j < s; j++)
        if (tableau_row(reader, row)[j].value == reader->blank.value &&
            !tableau_row_is_weights(reader, row))
            FAIL(reader, place,
                 "a weight is blank, and the others do not sum to 1; write 0 if that is meant");
}

/* A number for a message, in decimals if the file has rounded ones or the number is long. */
static const char *shown(const real_t *x, const reader_t *reader) {
    enum { SHORT_BITS = 64, DIGITS = 15 };
    text_t text = {0};
    if (reader->longest.digits || real_bits(x) > SHORT_BITS)
        real_print_decimal(&text, x, DIGITS, NOTATION_PLAIN, reader->field);
    else
        real_print(&text, x, NOTATION_PLAIN, reader->field);
    return text_finish(&text, reader->arena);
}

void tableau_check_nodes(reader_t *reader) {
    real_field_t *field = reader->field;
    real_t *miss = real_vector(2, field), *largest = miss + 1;
    slong s = reader->scheme->stages, worst = -1;
    for (slong i = 0; i < s; i++) {
        if (!reader->nodes[i].place || tableau_row_sums_to(reader, i, reader->nodes[i].value))
            continue;
        real_sub(miss, entry_sum(tableau_row(reader, i), s, field), reader->nodes[i].value.value,
                 field);
        real_mul_si(miss, miss, real_sign(miss, field));
        real_sub(miss, miss, largest, field); /* by how much it exceeds the largest so far */
        if (real_sign(miss, field) > 0) {
            real_add(largest, largest, miss, field);
            worst = i;
        }
    }
    if (worst >= 0)
        FAIL(reader, reader->nodes[worst].place,
             "c_%ld is %s, but row %ld of A sums to %s; correct one of them, or leave out "
             "c if that is meant",
             worst + 1, shown(reader->nodes[worst].value.value, reader), worst + 1,
             shown(entry_sum(tableau_row(reader, worst), s, field), reader));
}

bool tableau_is_triangular(const reader_t *reader, bool allows_diagonal) {
    slong s = reader->scheme->stages;
    for (slong i = 0; i < s; i++)
        for (slong j = allows_diagonal ? i + 1 : i; j < s; j++)
            if (!real_is_zero(tableau_row(reader, i)[j].value))
                return false;
    return true;
}

/* Whether sum b_i c_i is about 1/2, if stage i has the node of row i - shift. */
static bool has_order_two(slong shift, reader_t *reader) {
    enum { TOLERANCE_EXPONENT = -10 };
    real_field_t *field = reader->field;
    slong s = reader->scheme->stages;
    real_t *sum = real_vector(1, field);
    for (slong i = shift; i < s; i++)
        real_addmul(sum, reader->scheme->b[i].value,
                    entry_sum(tableau_row(reader, i - shift), s, field), field);
    real_mul_si(sum, sum, 2);
    entry_t twice = {.value = sum};
    mag_set_ui_2exp_si(&twice.error, 1, TOLERANCE_EXPONENT);
    return entries_sum_to(&twice, 1, reader->one, field);
}

/* Without that row, the rows are a triangle with its diagonal. The last of them is then padding, or
 * a stage at the end of the step whose weight of 0 was left out too. Nodes alone would fit either
 * reading, and so would a square alone; a file that gives both is taken to mean the diagonal. */
void tableau_check_first_row(reader_t *reader) {
    const scheme_t *scheme = reader->scheme;
    slong s = scheme->stages;
    if (s < 2 || !tableau_is_triangular(reader, true) || real_is_zero(scheme->a->value))
        return;
    bool is_square = scheme->a[s - 1].value != reader->blank.value;
    if (scheme->has_nodes && is_square)
        return;
    bool last_row_fits = tableau_row_sums_to(reader, s - 1, reader->zero) ||
                         tableau_row_sums_to(reader, s - 1, reader->one);
    if (last_row_fits && has_order_two(1, reader) && !has_order_two(0, reader))
        FAIL(reader, reader->tableau_place,
             "as it stands, this is an implicit method of order 1, but it looks like an explicit "
             "one without its first row of zeros; add that row, with a weight for each stage, or "
             "give the full square matrix and the nodes c if it is meant as it stands");
}

bool tableau_is_same(const scheme_t *x, const scheme_t *y) {
    slong s = x->stages;
    return s == y->stages && entries_equal(x->a, y->a, s * (s + 1));
}
