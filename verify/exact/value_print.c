#include "exact/irrational.h"
#include "exact/terms.h"

static void print_atom(text_t *text, const irrational_factor_t *atom) {
    if (atom->gamma) {
        fmpq_t argument;
        fmpq_init(argument);
        fmpq_sub_si(argument, &atom->base, 1);
        text_add(text, "(");
        text_add_fmpq(text, argument);
        text_add(text, ")!");
        fmpq_clear(argument);
    } else {
        text_add_fmpq(text, &atom->base);
    }
    if (!fmpq_is_one(&atom->power)) {
        text_add(text, "^(");
        text_add_fmpq(text, &atom->power);
        text_add(text, ")");
    }
}

static void separate_factor(text_t *text, size_t term_start) {
    if (text->length > term_start)
        text_add(text, "*");
}

static void print_term_magnitude(text_t *text, const term_t *term) {
    size_t start = text->length;
    fmpq_t number;
    fmpq_init(number);
    fmpq_abs(number, &term->scale);
    if (!fmpq_is_one(number))
        text_add_fmpq(text, number);
    if (!fmpz_is_one(&term->radicand)) {
        separate_factor(text, start);
        fmpq_set_fmpz_frac(number, &term->radicand, &(fmpz){1});
        text_add(text, "sqrt(");
        text_add_fmpq(text, number);
        text_add(text, ")");
    }
    for (int i = 0; i < term->atom_count; i++) {
        separate_factor(text, start);
        print_atom(text, &term->atoms[i]);
    }
    if (term->function) {
        separate_factor(text, start);
        ratfun_print(text, term->function);
    }
    if (text->length == start)
        text_add(text, "1");
    fmpq_clear(number);
}

static void print_terms(text_t *text, const terms_t *terms) {
    for (int i = 0; i < terms->count; i++) {
        bool negative = fmpq_sgn(&terms->items[i].scale) < 0;
        if (i > 0)
            text_add(text, negative ? " - " : " + ");
        else if (negative)
            text_add(text, "-");
        print_term_magnitude(text, &terms->items[i]);
    }
}

static void print_operand(text_t *text, const value_t *value) {
    bool bare = value_is_plain_integer(value) && fmpq_sgn(&value->rational) >= 0;
    text_add(text, bare ? "" : "(");
    value_print(text, value);
    text_add(text, bare ? "" : ")");
}

static void print_opaque(text_t *text, const opaque_t *opaque) {
    static const char *const signs[] = {[EXPR_ADD] = " + ",
                                        [EXPR_MUL] = "*",
                                        [EXPR_DIV] = "/",
                                        [EXPR_POW] = "^",
                                        [EXPR_FACTORIAL] = "!"};
    print_operand(text, &opaque->operands[0]);
    text_add(text, signs[opaque->kind]);
    if (opaque->kind != EXPR_FACTORIAL)
        print_operand(text, &opaque->operands[1]);
}

void value_print(text_t *text, const value_t *value) {
    switch (value->kind) {
    case VALUE_RATIONAL:
        text_add_fmpq(text, &value->rational);
        break;
    case VALUE_TERMS:
        print_terms(text, value->terms);
        break;
    case VALUE_OPAQUE:
        print_opaque(text, value->opaque);
        break;
    case VALUE_FUNCTION:
        text_add(text, value->definition ? value->definition->name : value->variable->name);
        break;
    case VALUE_UNKNOWN:
        text_add(text, "unknown");
        break;
    case VALUE_UNDEFINED:
        text_add(text, "undefined");
        break;
    }
}

bool value_explain(fault_t *fault, const value_t *value) {
    return fault_set(fault, value->place ? value->place->where : NO_LOCATION, "%s", value->cause);
}
