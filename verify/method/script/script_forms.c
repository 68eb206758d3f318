/* The forms in which two lists give a method.
 *
 * In a Butcher tableau, A may be triangular or lack its last column. Two matrices, alpha and
 * beta or A and B, are the Shu-Osher form of an explicit method if each row of the first sums to
 * 1. Two vectors A and B are the two-register form if A_1 = 0 and B does not sum to 1. These two
 * forms must give weights that sum to 1. */
#include "method/script/script.h"

#include <string.h>

const operand_t *needed_value(const binding_t *binding, reader_t *reader) {
    reader->cursor.previous_end = binding->where + 1; /* for the line of a message */
    names_add_once(&reader->needed, binding->name, reader->arena);
    if (!binding->value)
        reader->failed_as_code = true;
    if (binding->replaced && binding->value)
        FAIL(reader, binding->where, "`%s` was already set on line %d; a file holds one method",
             binding->name, reader_line(reader, binding->replaced));
    return binding_value(binding, reader);
}

static bool sums_to(const operand_t *row, entry_t total, reader_t *reader) {
    entry_poly_t entries = operand_flatten(reader, row);
    return entries_sum_to(entries.terms, entries.length, total, reader->field);
}

static bool is_zero_from(slong first, entry_poly_t row) {
    while (first < row.length && real_is_zero(row.terms[first].value))
        first++;
    return first >= row.length;
}

/* Copies A into the tableau. Its rows are full, or all end on the diagonal, or all end before it,
 * with the empty first one optional. An explicit method may also leave out the last column. */
static void fill_matrix(const binding_t *binding, const operand_t *a, reader_t *reader) {
    slong s = reader->scheme->stages, count = a->depth ? a->count : 1, omitted = s - count;
    if (a->depth < 2 && (s > 1 || a->count > 1))
        FAIL(reader, binding->where,
             "`%s` is not a matrix; write its rows as [1 0; 0 1] or [[1, 0], [0, 1]]",
             binding->name);
    bool omits_first = omitted == 1 && a->depth == 2 && a->items[0]->count <= 1;
    if (omitted != 0 && !omits_first)
        FAIL(reader, binding->where, "`%s` has %ld rows, but there are %ld weights", binding->name,
             count, s);
    bool lacks_diagonal = a->depth == 2 && FLINT_MAX(a->items[count - 1]->count, 1) == s - 1;
    slong width = lacks_diagonal ? s - 1 : s;
    bool is_first = true, is_rectangle = false;
    for (slong i = omitted; i < s; i++) {
        entry_poly_t row = operand_flatten(reader, a->depth ? a->items[i - omitted] : a);
        if (i == 0 && row.length <= 1 && is_zero_from(0, row))
            continue;
        if (is_first) /* The first row that counts shows the shape. */
            is_rectangle = row.length == width && !omits_first;
        is_first = false;
        slong triangle_width = lacks_diagonal ? i : i + 1;
        bool has_length = row.length == (is_rectangle ? width : triangle_width);
        bool fits_diagonal = lacks_diagonal ? is_zero_from(i, row) : !omits_first;
        if (!has_length || !fits_diagonal)
            FAIL(reader, binding->where,
                 "row %ld of `%s` has %ld entries, which does not fit %ld stages", i + 1 - omitted,
                 binding->name, row.length, s);
        memcpy(tableau_row(reader, i), row.terms, (size_t)row.length * sizeof(entry_t));
    }
}

/* Makes the tableau. Messages on A name the binding, and those on the weights the place. */
static void fill_tableau(const binding_t *binding, const operand_t *a, operands_t weights,
                         const char *place, reader_t *reader) {
    slong s = operand_flatten(reader, weights.items[0]).length;
    tableau_start(reader, s, weights.count, place);
    FOR_EACH (b, weights) {
        entry_poly_t row = operand_flatten(reader, b);
        if (row.length != s)
            FAIL(reader, place, "the rows of weights differ in length");
        memcpy(tableau_row(reader, s + b_index), row.terms, (size_t)s * sizeof(entry_t));
        tableau_end_row(reader, s + b_index, reader->blank, place);
    }
    fill_matrix(binding, a, reader);
}

/* A stage is u^n + h times a combination of the s slopes, which is its row of the tableau. */
static const operand_t *no_slopes(slong s, reader_t *reader) {
    return operand_repeat(reader, operand_of_entry(reader, reader->zero), s);
}

static const operand_t *plus_multiple(const operand_t *x, entry_t factor, const operand_t *y,
                                      reader_t *reader) {
    return operand_combine(reader, x, '+',
                           operand_combine(reader, y, '*', operand_of_entry(reader, factor)));
}

static const operand_t *slope(slong j, slong s, reader_t *reader) {
    return operand_replace(reader, no_slopes(s, reader), &(index_range_t){j, j, true}, 1,
                           operand_of_entry(reader, reader->one));
}

/* The rows of the tableau, with the weights last, of u_i = sum_j alpha_ij u_j + h beta_ij f(u_j)
 * for j < i. The lists may have a first row for u_0. There are no rows if they are not in this
 * form. */
static operands_t shu_osher_stages(const operand_t *alpha, const operand_t *beta,
                                   reader_t *reader) {
    operands_t stages = {0};
    if (alpha->depth < 2 || beta->depth < 2 || alpha->count != beta->count)
        return stages;
    slong first = is_zero_from(0, operand_flatten(reader, beta->items[0])) ? 1 : 0;
    slong s = alpha->count - first;
    if (first && !is_zero_from(1, operand_flatten(reader, alpha->items[0])))
        return stages;
    LIST_ADD(stages, no_slopes(s, reader), reader->arena);
    for (slong i = 1; i <= s; i++) {
        const operand_t *stage = stages.items[0], *row = alpha->items[first + i - 1];
        entry_poly_t a = operand_flatten(reader, row),
                     b = operand_flatten(reader, beta->items[first + i - 1]);
        if (a.length != b.length || a.length < i || !is_zero_from(i, a) || !is_zero_from(i, b) ||
            !sums_to(row, reader->one, reader))
            return (operands_t){0};
        for (slong j = 0; j < i; j++)
            stage = plus_multiple(plus_multiple(stage, a.terms[j], stages.items[j], reader),
                                  b.terms[j], slope(j, s, reader), reader);
        LIST_ADD(stages, stage, reader->arena);
    }
    return stages;
}

/* The rows of the tableau, with the weights last, of Williamson's k = A_i k + h f(u); u = u + B_i
 * k. There are no rows if the lists are not in this form. */
static operands_t two_register_stages(const operand_t *x, const operand_t *y, reader_t *reader) {
    operands_t stages = {0};
    entry_poly_t a = operand_flatten(reader, x), b = operand_flatten(reader, y);
    if (a.length < 2 || a.length != x->count || b.length != a.length ||
        !real_is_zero(a.terms->value))
        return stages;
    const operand_t *k = no_slopes(a.length, reader);
    LIST_ADD(stages, k, reader->arena);
    for (slong i = 0; i < a.length; i++) {
        k = plus_multiple(slope(i, a.length, reader), a.terms[i], k, reader);
        const operand_t *stage = plus_multiple(stages.items[i], b.terms[i], k, reader);
        LIST_ADD(stages, stage, reader->arena);
    }
    return stages;
}

/* The rows of weights in b. It counts as one row unless each of its own fits s stages. */
static operands_t weight_rows(const operand_t *b, slong s, reader_t *reader) {
    operands_t rows = {0};
    bool has_rows = b->depth == 2 && s > 1;
    for (slong i = 0; has_rows && i < b->count; i++)
        has_rows = b->items[i]->count == s || b->items[i]->count == s + 1;
    if (has_rows) {
        for (slong i = 0; i < b->count; i++)
            LIST_ADD(rows, b->items[i], reader->arena);
    } else
        LIST_ADD(rows, b, reader->arena);
    return rows;
}

/* Whether each row sums to 1 or, after the first, to 0. */
static bool are_weights(operands_t rows, reader_t *reader) {
    FOR_EACH (row, rows) {
        if (sums_to(row, reader->one, reader))
            continue;
        if (row_index == 0 || !sums_to(row, reader->zero, reader))
            return false;
    }
    return true;
}

/* Whether it is a matrix whose rows sum to 1, as the alpha of a Shu-Osher form is. */
static bool looks_like_alpha(const operand_t *a, reader_t *reader) {
    if (a->depth != 2)
        return false;
    for (slong i = 0; i < a->count; i++)
        if (!sums_to(a->items[i], reader->one, reader))
            return false;
    return true;
}

/* Only weights that sum to 1 confirm another form than Butcher's, or several rows of weights. */
void forms_read(const binding_t *a, const binding_t *b, operands_t more_weights, reader_t *reader) {
    needed_value(a, reader);
    needed_value(b, reader);
    operands_t weights = weight_rows(b->value, a->value->count, reader);
    operands_t stages = shu_osher_stages(a->value, b->value, reader);
    const char *form = stages.count ? "Shu-Osher" : "two-register";
    bool is_butcher = are_weights(weights, reader);
    bool is_convex = looks_like_alpha(a->value, reader);
    if (!stages.count && !is_butcher)
        stages = two_register_stages(a->value, b->value, reader);
    if (stages.count && sums_to(stages.items[stages.count - 1], reader->one, reader)) {
        if (is_butcher && weights.count > 1)
            FAIL(reader, a->where,
                 "`%s` and `%s` may be a Butcher tableau or a Shu-Osher form; give "
                 "one row of weights",
                 a->name, b->name);
        READER_REMARK(reader, "`%s` and `%s` were read as the %s form.", a->name, b->name, form);
        stages.count--;
        weights = (operands_t){stages.items + stages.count, 1};
        fill_tableau(a, operand_list(reader, stages), weights, b->where, reader);
        return;
    }
    bool is_named_alpha = strstr(a->name, "alpha") != NULL;
    if (is_named_alpha || (!is_butcher && (is_convex || stages.count)))
        FAIL(
            reader, b->where,
            "`%s` and `%s` are no Butcher tableau, and no consistent %s form of an explicit method",
            a->name, b->name, is_convex || is_named_alpha ? "Shu-Osher" : form);
    if (!is_butcher && weights.count > 1)
        FAIL(reader, b->where,
             "`%s` has %d rows, and not each sums to 1; in a list, write decimals with a point",
             b->name, weights.count);
    FOR_EACH (row, more_weights)
        LIST_ADD(weights, row, reader->arena);
    fill_tableau(a, a->value, weights, b->where, reader);
}
