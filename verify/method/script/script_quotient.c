/* A method given by its stability function: P and Q, or R.
 *
 * The names may also be num and den, or N(z) and D(z), and Q may be given as P(-z). A list of
 * coefficients is read in the order that gives R = 1 + z + ... A formula in z after a P that has
 * no Q is refused. */
#include "method/script/script.h"

#include <string.h>

static entry_poly_t reversed(entry_poly_t f, arena_t *arena) {
    entry_poly_t result = {ARENA_NEW(entry_t, f.length, arena), f.length};
    for (slong i = 0; i < f.length; i++)
        result.terms[i] = f.terms[f.length - 1 - i];
    return result;
}

/* Whether P/Q = 1 + z + O(z^2) to two digits, which tells the order of a list of coefficients. */
static bool looks_consistent(entry_poly_t p, entry_poly_t q, reader_t *reader) {
    real_field_t *field = reader->field;
    /* The test is (p_0 - q_0)^2 + (p_1 - q_1 - q_0)^2 < (q_0/100)^2. */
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

/* Puts the scheme's lists of coefficients in rising order, or fails if their order is unclear. */
static void orient_lists(bool p_is_list, bool q_is_list, const char *place, reader_t *reader) {
    scheme_t *scheme = reader->scheme;
    entry_poly_t p = p_is_list ? reversed(scheme->p, reader->arena) : scheme->p;
    entry_poly_t q = q_is_list ? reversed(scheme->q, reader->arena) : scheme->q;
    if (entries_equal(p.terms, scheme->p.terms, p.length) &&
        entries_equal(q.terms, scheme->q.terms, q.length))
        return;
    bool rising = looks_consistent(scheme->p, scheme->q, reader);
    if (rising == looks_consistent(p, q, reader))
        FAIL(reader, place,
             "cannot tell whether the coefficients start or end with the constant "
             "term; write P and Q as polynomials in z");
    if (!rising) {
        scheme->p = p;
        scheme->q = q;
    }
    READER_REMARK(reader,
                  "The coefficients were read in %s powers of z, which gives R = 1 + z + ...",
                  rising ? "rising" : "falling");
}

static entry_poly_t polynomial(const binding_t *binding, reader_t *reader) {
    const operand_t *x = needed_value(binding, reader);
    entry_poly_t f = x->depth ? operand_flatten(reader, x) : x->numerator;
    if (f.length == 0 || f.length > LIMIT_STAGES + 1 || x->denominator.length || x->pi_power)
        FAIL(reader, binding->where,
             "`%s` must be a polynomial in z, of a degree within the limit of %d", binding->name,
             LIMIT_STAGES);
    return f;
}

/* Without a Q, a later formula in z may be a denominator that was not understood. */
static void check_no_denominator(const binding_t *p, reader_t *reader) {
    FOR_EACH (statement, reader->outline->statements) {
        if (statement.start <= p->where)
            continue;
        cursor_t at = cursor_over_script(statement.start, statement.end, reader);
        for (int before = 0; at.next.kind; cursor_advance(&at)) {
            if (word_among(at.next.name, "z x") &&
                (before == '-' || before == '+' || before == '*' || before == LEXEME_NUMBER))
                FAIL(reader, statement.start,
                     "is %s the denominator? Write it as Q = ..., or add Q = 1",
                     reader_quote(reader, statement.start, statement.end));
            before = at.next.kind;
        }
    }
    READER_REMARK(reader, "There is no Q, so Q = 1.");
}

static void read_quotient(const binding_t *r, reader_t *reader) {
    const operand_t *x = needed_value(r, reader);
    if (x->depth || x->pi_power)
        FAIL(reader, r->where, "`R` must be a quotient of polynomials in z");
    reader->scheme->p = x->numerator;
    if (x->denominator.length)
        reader->scheme->q = x->denominator;
}

/* Fails unless R is P/Q. Without a Q, q is NULL. */
static void check_agreement(const binding_t *r, const binding_t *p, const binding_t *q,
                            reader_t *reader) {
    const operand_t *top =
        q ? operand_combine(reader, r->value, '*', binding_value(q, reader)) : r->value;
    const operand_t *miss = operand_combine(reader, top, '-', binding_value(p, reader));
    if (miss->depth || miss->numerator.length != 1 ||
        !entries_sum_to(miss->numerator.terms, 1, reader->zero, reader->field))
        FAIL(reader, r->where, "`R` may differ from `%s` on line %d; a file holds one method",
             p->name, reader_line(reader, p->where));
}

/* The Q of P, the Q_2 of P_2, or the partner of another name for a numerator; or else NULL. */
static const binding_t *find_denominator(const binding_t *p, reader_t *reader) {
    static const char *const NAMES[][2] = {{"P", "q"},
                                           {"p", "q"},
                                           {"p", "Q"},
                                           {"N", "D"},
                                           {"num", "den"},
                                           {"numerator", "denominator"},
                                           {"Numerator", "Denominator"}};
    const binding_t *q = NULL;
    if (*p->name == 'P')
        q = binding_find(reader, arena_printf(reader->arena, "Q%s", p->name + 1));
    for (size_t i = 0; !q && i < sizeof NAMES / sizeof *NAMES; i++)
        if (strcmp(p->name, NAMES[i][0]) == 0)
            q = binding_find(reader, NAMES[i][1]);
    return q;
}

typedef struct {
    const binding_t *p, *q; /* each NULL if there is none */
} quotient_names_t;

/* Whether p is just a number, such as the order of the method: its q is no polynomial either, or
 * has been found for another numerator. */
static bool is_mere_number(const binding_t *p, const binding_t *q, quotient_names_t found) {
    if (!p->value || !operand_is_constant(p->value) || p->is_function)
        return false;
    return q == found.q || !q->value || operand_is_constant(q->value);
}

/* The numerator and denominator in the reader's scope. Only the name P may stand alone. */
static quotient_names_t find_quotient_names(reader_t *reader) {
    quotient_names_t found = {0};
    FOR_EACH (p, reader->bindings) {
        if (p->scope != reader->scope || !p->times_set)
            continue;
        const binding_t *q = find_denominator(p, reader);
        bool is_named_p = strcmp(p->name, "P") == 0;
        if (!is_named_p && (!q || is_mere_number(p, q, found)))
            continue;
        if (found.p && q != found.q)
            FAIL(reader, p->where, "`%s` is a second method; a file holds one", p->name);
        if (!found.p || is_named_p)
            found.p = p;
        found.q = q;
    }
    return found;
}

/* The first scope that gives a numerator or R a list or a formula in z, or else the reader's. */
static code_scope_t *find_home(reader_t *reader) {
    const binding_t *first = NULL;
    FOR_EACH (binding, reader->bindings) {
        if (!binding->value || operand_is_constant(binding->value) ||
            (*binding->name != 'P' && !word_among(binding->name, "R p N num numerator Numerator")))
            continue;
        if (first && first->scope != binding->scope && strcmp(first->name, binding->name) == 0)
            FAIL(reader, binding->where, "`%s` is a second method; a file holds one",
                 binding->name);
        if (!first)
            first = binding;
    }
    return first ? first->scope : reader->scope;
}

/* Whether R gives the method, and not P and Q. A number R yields to P, and an R that could not be
 * read yields to P with Q. */
static bool prefers_r(const binding_t *r, quotient_names_t names) {
    if (!names.p)
        return true;
    return r->value ? !operand_is_constant(r->value) : !names.q;
}

bool script_find_quotient(reader_t *reader) {
    reader->scope = find_home(reader);
    scheme_t *scheme = reader->scheme;
    const binding_t *r = binding_find(reader, "R");
    const quotient_names_t names = find_quotient_names(reader);
    const binding_t *p = names.p, *q = names.q;
    scheme->q = (entry_poly_t){ARENA_NEW(entry_t, 1, reader->arena), 1};
    scheme->q.terms[0] = reader->one;
    if (r && prefers_r(r, names)) {
        read_quotient(r, reader);
        if (p && !p->is_used)
            check_agreement(r, p, q, reader);
    } else if (p) {
        if (r)
            READER_REMARK(reader, "R is P/Q; line %d was not used.", reader_line(reader, r->where));
        scheme->p = polynomial(p, reader);
        if (q)
            scheme->q = polynomial(q, reader);
        else
            check_no_denominator(p, reader);
        orient_lists(binding_is_list(p), binding_is_list(q), p->where, reader);
    }
    return r || p;
}
