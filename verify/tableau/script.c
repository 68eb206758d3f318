/* A method given by assignments: A and b, their single entries, P and Q, or R. */
#include "tableau/reader.h"

#include <stdlib.h>
#include <string.h>

/* The first of the two names that is bound, unless only the second is a list. */
static const binding_t *either(const char *name, const char *other, const reader_t *reader) {
    const binding_t *first = reader_binding(reader, name), *second = reader_binding(reader, other);
    bool is_helper = first && first->value && !first->value->depth;
    return !first || (is_helper && second && second->value && second->value->depth) ? second
                                                                                    : first;
}

/* The one name that adds a suffix to `first`, such as A_rk4, and its partner with `second`. */
static bool find_suffixed(const binding_t **pair, char first, char second, reader_t *reader) {
    int found = 0;
    for (int i = 0; i < reader->binding_count; i++) {
        const binding_t *binding = reader->bindings + i;
        const binding_t *partner =
            *binding->name == first
                ? reader_binding(reader,
                                 arena_printf(reader->arena, "%c%s", second, binding->name + 1))
                : NULL;
        if (!partner || (binding->value && operand_is_constant(binding->value) && first == 'A'))
            continue;
        if (found++)
            return reader_fail(reader, binding->where, "`%s` is a second method; a file holds one",
                               binding->name);
        pair[0] = binding;
        pair[1] = partner;
    }
    return true;
}

static bool flatten(entry_poly_t *entries, const operand_t *x, const binding_t *binding,
                    reader_t *reader) {
    reader->cursor.previous_end = binding->where + 1;
    return operand_flatten(entries, x, reader);
}

static bool is_zero_row(entry_poly_t row) {
    return row.length == 0 || (row.length == 1 && real_is_zero(row.terms->value));
}

/* Rows are full, or all end on the diagonal, or all end before it, with the empty one optional. */
static bool fill_matrix(const binding_t *binding, slong s, reader_t *reader) {
    const operand_t *a = binding->value;
    if (a->depth < 2 && (s > 1 || a->count > 1))
        return reader_fail(reader, binding->where,
                           "`%s` is not a matrix; write its rows as [1 0; 0 1] or [[1, 0], [0, 1]]",
                           binding->name);
    slong count = a->depth ? a->count : 1, omitted = s - count, shortfall = -1;
    entry_poly_t row;
    if (!flatten(&row, a->depth && count ? a->items[count - 1] : a, binding, reader))
        return false;
    if (omitted != 0 && !(omitted == 1 && a->depth == 2 && a->items[0]->count == 1))
        return reader_fail(reader, binding->where, "`%s` has %ld rows, but there are %ld weights",
                           binding->name, count, s);
    bool ends_before = row.length == s - 1;
    for (slong i = omitted; i < s; i++) {
        if (!flatten(&row, a->depth ? a->items[i - omitted] : a, binding, reader))
            return false;
        if (i == 0 && is_zero_row(row))
            continue;
        if (shortfall < 0)
            shortfall = row.length == s && !ends_before ? 0 : 1;
        slong expected = !shortfall ? s : ends_before ? i : i + 1;
        if (row.length != expected || (omitted && !ends_before))
            return reader_fail(reader, binding->where,
                               "row %ld of `%s` has %ld entries, which does not fit %ld stages",
                               i + 1 - omitted, binding->name, row.length, s);
        memcpy(tableau_row(reader, i), row.terms, (size_t)row.length * sizeof(entry_t));
    }
    return true;
}

static bool check_nodes(const char *suffix, reader_t *reader) {
    const binding_t *binding = either(arena_printf(reader->arena, "c%s", suffix), "C", reader);
    slong s = reader->scheme->stages;
    entry_poly_t c;
    if (!binding || (binding->value && !binding->value->depth && s > 1))
        return true;
    if (!binding->value) {
        const char *end = reader_line_end(reader, reader_line(reader, binding->where) - 1);
        cursor_t at = cursor_over(binding->where, end, false);
        for (; at.next.kind; cursor_advance(&at))
            if (word_among(at.next.name, " A a sum dot ")) {
                READER_REMARK(reader, "c is computed on line %d, and was not checked.",
                              reader_line(reader, binding->where));
                return true;
            }
    }
    if (!flatten(&c, binding_value(binding, reader), binding, reader))
        return false;
    if (c.length != s)
        return reader_fail(reader, binding->where, "`%s` has %ld entries, but there are %ld stages",
                           binding->name, c.length, s);
    for (slong i = 0; i < s; i++)
        if (!tableau_check_node(reader, i, c.terms[i], binding->where))
            return false;
    return true;
}

/* Several rows of weights, unless they are one row that was wrapped or a column. */
static slong count_weight_rows(const operand_t *b, const operand_t *a) {
    slong width = b->depth == 2 ? b->items[0]->count : 0;
    for (slong i = 0; width && i < b->count; i++)
        if (b->items[i]->depth != 1 || b->items[i]->count != width)
            return 1;
    return width > 1 && width == a->count ? b->count : 1;
}

static bool read_matrices(const binding_t *a, const binding_t *b, reader_t *reader) {
    entry_poly_t weights;
    if (!binding_value(a, reader))
        return false;
    if (!b)
        return reader_fail(reader, a->where, "there is a matrix `%s`, but no weights `b`", a->name);
    if (!flatten(&weights, binding_value(b, reader), b, reader))
        return false;
    slong rows = count_weight_rows(b->value, a->value), s = weights.length / rows;
    if (!tableau_start(reader, s, rows, b->where))
        return false;
    memcpy(reader->scheme->b, weights.terms, (size_t)weights.length * sizeof(entry_t));
    if (rows > 1 && !tableau_row_sums_to(reader, s, reader->one))
        return reader_fail(reader, b->where,
                           "`%s` has %ld rows, and the first does not sum to 1; in a list, write "
                           "decimals with a point",
                           b->name, rows);
    const binding_t *other = reader_binding(reader, *b->name == 'b' ? "B" : "b");
    if (other && other->value && other->value->depth)
        READER_REMARK(reader, "The weights are `%s`, not `%s`.", b->name, other->name);
    return fill_matrix(a, s, reader) && check_nodes(a->name + 1, reader);
}

/* The digits after the letter in a name such as a21, or 0. */
static slong index_in(const char *name, char letter, size_t digits) {
    bool fits =
        *name == letter && strlen(name) == digits + 1 && strspn(name + 1, "0123456789") == digits;
    return fits ? strtol(name + 1, NULL, 10) : 0;
}

/* a21 = ..., b1 = ..., c2 = ...; those left out are 0. */
static bool read_single_entries(reader_t *reader) {
    slong s = 0;
    for (int k = 0; k < reader->binding_count; k++) {
        const binding_t *binding = reader->bindings + k;
        slong at = index_in(binding->name, 'a', 2);
        if (word_among(binding->name, " b0 a10 a00 b10 "))
            return reader_fail(reader, binding->where,
                               "single entries are numbered from 1 to 9; give A and b as lists");
        s = FLINT_MAX(FLINT_MAX(s, index_in(binding->name, 'b', 1)), FLINT_MAX(at / 10, at % 10));
    }
    if (!tableau_start(reader, s, 1, NULL))
        return false;
    for (slong i = 0; i <= s; i++)
        for (slong j = 0; j <= s; j++) {
            const char *name = i == s   ? arena_printf(reader->arena, "b%ld", j + 1)
                               : j == s ? arena_printf(reader->arena, "c%ld", i + 1)
                                        : arena_printf(reader->arena, "a%ld%ld", i + 1, j + 1);
            const binding_t *binding = reader_binding(reader, name);
            entry_t entry;
            if (!binding || (i == s && j == s))
                continue;
            reader->cursor.previous_end = binding->where + 1;
            if (!operand_get_entry(&entry, binding_value(binding, reader), reader))
                return false;
            if (j < s)
                tableau_row(reader, i)[j] = entry;
            else if (!tableau_check_node(reader, i, entry, binding->where))
                return false;
        }
    return true;
}

static entry_poly_t reversed(entry_poly_t f, arena_t *arena) {
    entry_poly_t result = {ARENA_NEW(entry_t, f.length, arena), f.length};
    for (slong i = 0; i < f.length; i++)
        result.terms[i] = f.terms[f.length - 1 - i];
    return result;
}

/* Whether P/Q = 1 + z + O(z^2) to two digits, which tells the order of a list of coefficients. */
static bool looks_consistent(entry_poly_t p, entry_poly_t q, reader_t *reader) {
    real_field_t *field = reader->field;
    real_t *defect = real_vector(2, field), *scale = real_vector(1, field);
    real_sub(defect, p.terms->value, q.terms->value, field);
    real_sub(defect + 1, p.length > 1 ? p.terms[1].value : reader->zero.value,
             q.length > 1 ? q.terms[1].value : reader->zero.value, field);
    real_sub(defect + 1, defect + 1, q.terms->value, field);
    real_mul(defect, defect, defect, field);
    real_addmul(defect, defect + 1, defect + 1, field);
    real_mul_si(defect, defect, 10000);
    real_mul(scale, q.terms->value, q.terms->value, field);
    real_sub(defect, defect, scale, field);
    return real_sign(defect, field) < 0;
}

static bool same_values(entry_poly_t f, entry_poly_t g) {
    for (slong i = 0; i < f.length; i++)
        if (!real_equal(f.terms[i].value, g.terms[i].value))
            return false;
    return true;
}

static bool orient_lists(bool p_is_list, bool q_is_list, const char *place, reader_t *reader) {
    scheme_t *scheme = reader->scheme;
    entry_poly_t p = p_is_list ? reversed(scheme->p, reader->arena) : scheme->p;
    entry_poly_t q = q_is_list ? reversed(scheme->q, reader->arena) : scheme->q;
    if (same_values(p, scheme->p) && same_values(q, scheme->q))
        return true;
    bool rising = looks_consistent(scheme->p, scheme->q, reader);
    if (rising == looks_consistent(p, q, reader))
        return reader_fail(reader, place,
                           "cannot tell whether the coefficients start or end with the constant "
                           "term; write P and Q as polynomials in z");
    if (!rising) {
        scheme->p = p;
        scheme->q = q;
    }
    READER_REMARK(reader,
                  "The coefficients were read in %s powers of z, which gives R = 1 + z + ...",
                  rising ? "rising" : "falling");
    return true;
}

static bool get_polynomial(entry_poly_t *f, const binding_t *binding, reader_t *reader) {
    const operand_t *x = binding_value(binding, reader);
    if (!x || (x->depth && !flatten(f, x, binding, reader)))
        return false;
    if (!x->depth)
        *f = x->numerator;
    if (f->length == 0 || f->length > LIMIT_STAGES + 1 || x->denominator.length || x->pi_power)
        return reader_fail(reader, binding->where,
                           "`%s` must be a polynomial in z, of a degree within the limit of %d",
                           binding->name, LIMIT_STAGES);
    return true;
}

/* Without a Q, a later formula in z may be a denominator that was not understood. */
static bool check_no_denominator(const binding_t *p, reader_t *reader) {
    const char *start = reader_line_end(reader, reader_line(reader, p->where) - 1);
    bool is_continued = true;
    cursor_t at = cursor_over(start, reader->lines[reader->line_count], false);
    for (int before = 0; at.next.kind; before = at.next.kind, cursor_advance(&at)) {
        if (before == '\n' && at.next.kind != '\n') {
            start = at.next.start;
            is_continued = at.next.kind != LEXEME_NAME || word_among(at.next.name, " z R P ");
        }
        bool has_z = strcmp(at.next.name, "z") == 0;
        if (has_z && !is_continued &&
            (before == '-' || before == '+' || before == '*' || before == LEXEME_NUMBER))
            return reader_fail(reader, start,
                               "is %s the denominator? Write it as Q = ..., or add Q = 1",
                               reader_quote(reader, start, at.limit));
    }
    return true;
}

static bool read_polynomials(const binding_t *p, const binding_t *q, reader_t *reader) {
    scheme_t *scheme = reader->scheme;
    if (!q && !check_no_denominator(p, reader))
        return false;
    if (!q)
        READER_REMARK(reader, "There is no Q, so Q = 1.");
    return get_polynomial(&scheme->p, p, reader) && (!q || get_polynomial(&scheme->q, q, reader)) &&
           orient_lists(p->value->depth, q && q->value->depth, p->where, reader);
}

static bool read_quotient(const binding_t *r, reader_t *reader) {
    const operand_t *x = binding_value(r, reader);
    if (!x)
        return false;
    if (x->depth || x->pi_power)
        return reader_fail(reader, r->where, "`R` must be a quotient of polynomials in z");
    reader->scheme->p = x->numerator;
    if (x->denominator.length)
        reader->scheme->q = x->denominator;
    return true;
}

/* Other names for P and Q, in pairs. */
static const char *const QUOTIENT_NAMES[][2] = {{"p", "q"},
                                                {"N", "D"},
                                                {"num", "den"},
                                                {"numerator", "denominator"},
                                                {"Numerator", "Denominator"}};
enum { QUOTIENT_NAME_COUNT = sizeof QUOTIENT_NAMES / sizeof *QUOTIENT_NAMES };

/* Whether a matrix goes to a name such as A_rk4, a formula to P_2(z), or either to a denominator
 * by another name; or whether C declares A, or Python sets A and b at once. */
static bool assigns_by_other_name(const lexeme_t *name, cursor_t at) {
    if (strcmp(name->name, "A") == 0 && cursor_take(&at, ',') && word_among(at.next.name, " b ")) {
        while (cursor_take(&at, LEXEME_NAME) && cursor_take(&at, ','))
            continue;
        return at.next.kind == '=';
    }
    if (word_among(name->name, " double "))
        return word_among(at.next.name, " A a ") && cursor_peek(&at).kind == '[';
    bool of_z = cursor_take(&at, '(') && cursor_take(&at, LEXEME_NAME) && cursor_take(&at, ')');
    if (!cursor_take(&at, '='))
        return false;
    if (*name->name == 'A')
        return at.next.kind == '[' || word_among(at.next.name, " array zeros ");
    return (of_z && *name->name == 'Q') ||
           word_among(name->name, " den denominator Denominator ") ||
           (of_z && word_among(name->name, " D "));
}

static bool assigns_method(const reader_t *reader) {
    cursor_t at = cursor_over(reader->text, reader->lines[reader->line_count], false);
    bool has_a = false, has_b = false, follows_word = false;
    while (at.next.kind) {
        lexeme_t name = at.next;
        bool in_title = follows_word;
        follows_word = name.kind == LEXEME_NAME;
        cursor_advance(&at);
        if (name.kind == LEXEME_NAME && assigns_by_other_name(&name, at))
            return true;
        if (name.kind != LEXEME_NAME || !word_among(name.name, " A a a21 a11 b B b1 b2 P Q R p q "))
            continue;
        cursor_t ahead = at;
        if (cursor_take(&ahead, '(') && cursor_take(&ahead, LEXEME_NAME))
            cursor_take(&ahead, ')');
        while (cursor_take(&ahead, '"') || cursor_take(&ahead, '\'') || cursor_take(&ahead, '}'))
            continue;
        if (ahead.next.kind != '=' && (ahead.next.kind != ':' || in_title))
            continue;
        has_a = has_a || *name.name == 'a' || *name.name == 'p';
        has_b = has_b || *name.name == 'b' || *name.name == 'B' || *name.name == 'q';
        if (word_among(name.name, " A P Q R ") || (has_a && has_b))
            return true;
    }
    return false;
}

static bool read_other_names(const binding_t *q, reader_t *reader) {
    const binding_t *pair[2] = {0};
    if (!find_suffixed(pair, 'A', 'b', reader))
        return false;
    if (pair[0])
        return read_matrices(pair[0], pair[1], reader);
    if (!find_suffixed(pair, 'P', 'Q', reader))
        return false;
    for (int i = 0; i < QUOTIENT_NAME_COUNT && !(pair[0] && pair[1]); i++) {
        pair[0] = reader_binding(reader, QUOTIENT_NAMES[i][0]);
        pair[1] = i ? reader_binding(reader, QUOTIENT_NAMES[i][1]) : q;
    }
    if (!pair[0] || !pair[1])
        return reader_fail(reader, NULL,
                           "the assignments give neither A and b, nor P and Q, nor R");
    return read_polynomials(pair[0], pair[1], reader);
}

/* Without a `b`, the first of several lists such as b5 and b4. */
static const binding_t *numbered_weights(reader_t *reader) {
    for (const binding_t *b = reader->bindings; b < reader->bindings + reader->binding_count; b++)
        if (index_in(b->name, 'b', 1) && (!b->value || b->value->depth)) {
            READER_REMARK(reader, "There is no `b`; the weights are `%s`, the first such list.",
                          b->name);
            return b;
        }
    return NULL;
}

static bool read_bindings(reader_t *reader) {
    const binding_t *a = either("A", "a", reader), *b = either("b", "B", reader);
    const binding_t *p = reader_binding(reader, "P"), *q = reader_binding(reader, "Q");
    const binding_t *r = reader_binding(reader, "R");
    bool is_helper = a && a->value && !a->value->depth;
    bool has_entries = reader_binding(reader, "a21") || reader_binding(reader, "a11");
    if (a && !(is_helper && (p || r || has_entries))) {
        if (p)
            READER_REMARK(reader, "P and Q were computed from the tableau, not read from line %d.",
                          reader_line(reader, p->where));
        return read_matrices(a, b ? b : numbered_weights(reader), reader);
    }
    if (!p && r)
        return read_quotient(r, reader);
    if (!p && has_entries && (reader_binding(reader, "b1") || reader_binding(reader, "b2")))
        return read_single_entries(reader);
    if (p && r)
        READER_REMARK(reader, "R is P/Q; line %d was not used.", reader_line(reader, r->where));
    if (!q)
        q = reader_binding(reader, "q");
    return p ? read_polynomials(p, q, reader) : read_other_names(q, reader);
}

read_outcome_t read_script(reader_t *reader) {
    if (!assigns_method(reader))
        return READ_ABSENT;
    reader->scheme->q = (entry_poly_t){ARENA_NEW(entry_t, 1, reader->arena), 1};
    reader->scheme->q.terms[0] = reader->one;
    return statements_read(reader) && read_bindings(reader) ? READ_DONE : READ_FAILED;
}
