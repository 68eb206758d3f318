#include "exact/terms.h"

#include <stdlib.h>

#include "exact/work.h"

enum { MAX_TERMS = 256, MAX_TERM_PAIRS = 4096, MAX_ATOMS = 64, MAX_TRIAL_DIVISOR = 200 };

static void term_init(term_t *term) {
    *term = (term_t){0};
    fmpq_init(&term->scale);
    fmpq_one(&term->scale);
    fmpz_init_set_ui(&term->radicand, 1);
}

static void term_drop_atom(term_t *term, int index) {
    fmpq_clear(&term->atoms[index].base);
    fmpq_clear(&term->atoms[index].power);
    term->atoms[index] = term->atoms[--term->atom_count];
}

static void term_clear(term_t *term) {
    while (term->atom_count > 0)
        term_drop_atom(term, term->atom_count - 1);
    free(term->atoms);
    fmpq_clear(&term->scale);
    fmpz_clear(&term->radicand);
    ratfun_release(term->function);
}

static void term_mul_sqrt(term_t *term, const fmpz_t radicand) {
    if (fmpz_is_one(radicand))
        return;
    fmpz_t root;
    fmpz_init(root);
    fmpz_gcd(root, &term->radicand, radicand);
    fmpz_divexact(&term->radicand, &term->radicand, root);
    fmpz_mul(&term->radicand, &term->radicand, radicand);
    fmpz_divexact(&term->radicand, &term->radicand, root);
    fmpq_mul_fmpz(&term->scale, &term->scale, root);
    if (fmpz_is_square(&term->radicand)) {
        fmpz_sqrt(root, &term->radicand);
        fmpq_mul_fmpz(&term->scale, &term->scale, root);
        fmpz_one(&term->radicand);
    }
    fmpz_clear(root);
}

/* The index of the atom of the same kind and base, or atom_count if there is none. */
static int term_find_atom(const term_t *term, const irrational_factor_t *atom) {
    int index = 0;
    while (index < term->atom_count && !(term->atoms[index].gamma == atom->gamma &&
                                         fmpq_equal(&term->atoms[index].base, &atom->base)))
        index++;
    return index;
}

/* Moves whole halves of the power of a root into the scale and the radicand. */
static void term_reduce_root(term_t *term, irrational_factor_t *root) {
    const fmpq half = {1, 2};
    while (fmpq_sgn(&root->power) < 0) {
        fmpq_add_si(&root->power, &root->power, 1);
        fmpq_div(&term->scale, &term->scale, &root->base);
    }
    while (fmpq_cmp(&root->power, &half) >= 0) {
        fmpq_sub(&root->power, &root->power, &half);
        term_mul_sqrt(term, fmpq_numref(&root->base));
    }
}

/* Multiplies by atom^sign; the power of a root may be any small rational. */
static void term_mul_atom(term_t *term, const irrational_factor_t *atom, int sign) {
    int index = term_find_atom(term, atom);
    if (index == term->atom_count) {
        term->atom_count++;
        term->atoms =
            checked_realloc(term->atoms, (size_t)term->atom_count, sizeof(irrational_factor_t));
        term->atoms[index].gamma = atom->gamma;
        fmpq_init(&term->atoms[index].base);
        fmpq_init(&term->atoms[index].power);
        fmpq_set(&term->atoms[index].base, &atom->base);
    }
    irrational_factor_t *own = &term->atoms[index];
    if (sign > 0)
        fmpq_add(&own->power, &own->power, &atom->power);
    else
        fmpq_sub(&own->power, &own->power, &atom->power);
    if (!own->gamma)
        term_reduce_root(term, own);
    if (fmpq_is_zero(&own->power))
        term_drop_atom(term, index);
}

/* Multiplies by other^sign, for a sign of 1 or -1. False at a limit of size. */
static bool term_mul(term_t *term, const term_t *other, int sign) {
    if (sign > 0) {
        fmpq_mul(&term->scale, &term->scale, &other->scale);
    } else {
        fmpq_div(&term->scale, &term->scale, &other->scale);
        fmpq_div_fmpz(&term->scale, &term->scale, &other->radicand); /* 1/sqrt(m) = sqrt(m)/m */
    }
    term_mul_sqrt(term, &other->radicand);
    for (int i = 0; i < other->atom_count; i++)
        term_mul_atom(term, &other->atoms[i], sign);
    if (other->function) {
        ratfun_t *before = term->function;
        bool fits = ratfun_mul(&term->function, before, other->function, sign);
        ratfun_release(before);
        if (!fits)
            return false;
    }
    return term->atom_count <= MAX_ATOMS;
}

static void term_init_copy(term_t *term, const term_t *source) {
    term_init(term);
    fmpq_set(&term->scale, &source->scale);
    fmpz_set(&term->radicand, &source->radicand);
    term->function = ratfun_share(source->function);
    for (int i = 0; i < source->atom_count; i++)
        term_mul_atom(term, &source->atoms[i], 1);
}

static bool same_atoms(const term_t *left, const term_t *right) {
    if (left->atom_count != right->atom_count)
        return false;
    for (int i = 0; i < left->atom_count; i++) {
        int index = term_find_atom(right, &left->atoms[i]);
        if (index == right->atom_count ||
            !fmpq_equal(&left->atoms[i].power, &right->atoms[index].power))
            return false;
    }
    return true;
}

/* Whether sqrt(radicand)/sqrt(reference) is rational. If so, it multiplies `scale`, unless that is
 * NULL. */
static bool root_ratio(fmpq_t scale, const fmpz_t radicand, const fmpz_t reference) {
    if (fmpz_equal(radicand, reference))
        return true;
    fmpz_t product;
    fmpz_init(product);
    fmpz_mul(product, radicand, reference);
    work_note_if_large(work_of_product(integer_words(radicand), integer_words(reference)));
    bool rational = fmpz_is_square(product);
    if (rational && scale) {
        fmpz_sqrt(product, product);
        fmpq_mul_fmpz(scale, scale, product);
        fmpq_div_fmpz(scale, scale, reference);
    }
    fmpz_clear(product);
    return rational;
}

static terms_t *terms_new(void) {
    terms_t *terms = checked_calloc(1, sizeof(terms_t));
    terms->references = 1;
    return terms;
}

void terms_release(terms_t *terms) {
    if (--terms->references > 0)
        return;
    for (int i = 0; i < terms->count; i++)
        term_clear(&terms->items[i]);
    free(terms->items);
    free(terms);
}

/* Takes over the term, which is unlike the others. */
static void terms_append(terms_t *sum, const term_t *term) {
    sum->items = checked_realloc(sum->items, (size_t)sum->count + 1, sizeof(term_t));
    sum->items[sum->count++] = *term;
}

/* Takes over the term, and adds it to a like one if there is any. False at a limit of size. */
static bool terms_accumulate(terms_t *sum, term_t *term) {
    enum { FEW_TERMS = 8, TERM_STEPS = 16 };
    if (sum->count > FEW_TERMS)
        work_note(TERM_STEPS + (slong)sum->count * (1 + term->atom_count));
    for (int i = 0; i < sum->count; i++) {
        term_t *like = &sum->items[i];
        if (!same_atoms(like, term))
            continue;
        if (!root_ratio(&term->scale, &term->radicand, &like->radicand))
            continue;
        bool fits = ratfun_add(&like->scale, &like->function, &term->scale, term->function);
        term_clear(term);
        if (fmpq_is_zero(&like->scale)) {
            term_clear(like);
            *like = sum->items[--sum->count];
        }
        return fits;
    }
    terms_append(sum, term);
    return sum->count <= MAX_TERMS;
}

/* Takes over the sum, and stores it in its simplest kind if it fits. Returns `fits`. */
static bool terms_finish(value_t *result, terms_t *sum, bool fits) {
    const term_t *first = sum->items;
    if (fits && sum->count == 0) {
        value_set_si(result, 0);
    } else if (fits && sum->count == 1 && !first->function && first->atom_count == 0 &&
               fmpz_is_one(&first->radicand)) {
        value_set_fmpq(result, &first->scale);
    } else if (fits) {
        value_set_si(result, 0);
        result->kind = VALUE_TERMS;
        result->terms = sum;
        return true;
    }
    terms_release(sum);
    return fits;
}

/* As terms_finish, for a sum of one term. */
static bool term_finish(value_t *result, const term_t *term, bool fits) {
    terms_t *sum = terms_new();
    terms_append(sum, term);
    return terms_finish(result, sum, fits);
}

/* The terms of a value, borrowed; `room` holds that of a rational. */
static terms_t terms_view(const value_t *value, term_t *room) {
    if (value->kind == VALUE_TERMS)
        return *value->terms;
    *room = (term_t){.scale = value->rational, .radicand = 1};
    return (terms_t){.count = fmpq_is_zero(&value->rational) ? 0 : 1, .items = room};
}

bool terms_have_atoms(const terms_t *terms) {
    for (int i = 0; i < terms->count; i++)
        if (terms->items[i].atom_count > 0)
            return true;
    return false;
}

bool terms_same(const terms_t *left, const terms_t *right) {
    if (left->count != right->count)
        return false;
    for (int i = 0; i < left->count; i++) {
        const term_t *one = &left->items[i];
        const term_t *other = &right->items[i];
        if (!fmpq_equal(&one->scale, &other->scale) ||
            !fmpz_equal(&one->radicand, &other->radicand) ||
            !ratfun_same(one->function, other->function) || !same_atoms(one, other))
            return false;
    }
    return true;
}

bool terms_add(value_t *result, const value_t *left, const value_t *right) {
    term_t rooms[2];
    terms_t first = terms_view(left, &rooms[0]);
    terms_t second = terms_view(right, &rooms[1]);
    terms_t *sum = terms_new();
    term_t term;
    for (int i = 0; i < first.count; i++) {
        term_init_copy(&term, &first.items[i]);
        terms_append(sum, &term);
    }
    bool fits = true;
    for (int i = 0; fits && i < second.count; i++) {
        term_init_copy(&term, &second.items[i]);
        fits = terms_accumulate(sum, &term);
    }
    return terms_finish(result, sum, fits);
}

bool terms_mul(value_t *result, const value_t *left, const value_t *right) {
    term_t rooms[2];
    terms_t first = terms_view(left, &rooms[0]);
    terms_t second = terms_view(right, &rooms[1]);
    terms_t *sum = terms_new();
    bool fits = first.count * second.count <= MAX_TERM_PAIRS;
    for (int i = 0; fits && i < first.count * second.count; i++) {
        term_t term;
        term_init_copy(&term, &first.items[i / second.count]);
        if (term_mul(&term, &second.items[i % second.count], 1)) {
            fits = terms_accumulate(sum, &term);
        } else {
            term_clear(&term);
            fits = false;
        }
    }
    return terms_finish(result, sum, fits);
}

enum { MAX_FIELD_DEGREE = 64 };

/* The image under an automorphism that negates one square root and fixes a field of half the
 * degree, where the product with the operand then lies. */
static bool terms_conjugate(value_t *result, const terms_t *terms) {
    fmpz span[MAX_FIELD_DEGREE] = {1}; /* the products of the generators found so far */
    int degree = 1;
    int positions[MAX_TERMS];
    bool fits = true;
    for (int i = 0; i < terms->count; i++) {
        const fmpz *radicand = &terms->items[i].radicand;
        int position = 0;
        while (position < degree && !root_ratio(NULL, radicand, &span[position]))
            position++;
        positions[i] = position;
        if (position < degree)
            continue;
        fits = degree < MAX_FIELD_DEGREE;
        if (!fits)
            break;
        for (int j = 0; j < degree; j++)
            fmpz_mul(&span[degree + j], &span[j], radicand);
        degree *= 2;
    }
    terms_t *image = terms_new();
    for (int i = 0; fits && i < terms->count; i++) {
        term_t term;
        term_init_copy(&term, &terms->items[i]);
        if (positions[i] >= degree / 2) /* it has the last generator as a factor */
            fmpq_neg(&term.scale, &term.scale);
        terms_append(image, &term);
    }
    for (int j = 0; j < degree; j++)
        fmpz_clear(&span[j]);
    return terms_finish(result, image, fits);
}

/* 1/x is conjugate/norm, where the norm, x times its conjugate, lies in a smaller field. */
static bool invert_by_conjugate(value_t *result, const value_t *operand) {
    value_t conjugate;
    value_t norm;
    value_init(&conjugate);
    value_init(&norm);
    bool fits = terms_conjugate(&conjugate, operand->terms);
    if (fits)
        fits = terms_mul(&norm, operand, &conjugate);
    if (fits)
        fits = terms_invert(&norm, &norm);
    if (fits)
        fits = terms_mul(result, &conjugate, &norm);
    value_clear(&conjugate);
    value_clear(&norm);
    return fits;
}

bool terms_invert(value_t *result, const value_t *operand) {
    term_t room;
    terms_t terms = terms_view(operand, &room);
    if (terms.count == 1) {
        term_t inverse;
        term_init(&inverse);
        bool fits = term_mul(&inverse, terms.items, -1);
        return term_finish(result, &inverse, fits);
    }
    if (terms_have_atoms(&terms))
        return false;
    /* Each norm has numbers twice as long, which the size of the operand does not tell. */
    slong words = value_words(operand);
    if (terms.count > 2)
        work_note_if_large(4 * work_of_product(words, words));
    if (words > MAX_NUMBER_WORDS / 2)
        return false;
    return invert_by_conjugate(result, operand);
}

bool terms_reduce(value_t *value) {
    terms_t *sum = terms_new();
    bool fits = true;
    for (int i = 0; fits && i < value->terms->count; i++) {
        term_t term;
        term_init_copy(&term, &value->terms->items[i]);
        fits = ratfun_reduce(&term.scale, &term.function);
        terms_append(sum, &term);
    }
    return terms_finish(value, sum, fits);
}

/* Multiplies by base^(count * exponent), for an integer base > 1. */
static void term_mul_root(term_t *term, const fmpz_t base, slong count, const fmpq_t exponent) {
    irrational_factor_t atom = {.base = {*base, 1}};
    fmpq_init(&atom.power);
    fmpq_mul_si(&atom.power, exponent, count);
    fmpz_t whole;
    fmpz_init(whole);
    fmpz_fdiv_q(whole, fmpq_numref(&atom.power), fmpq_denref(&atom.power));
    fmpq_sub_fmpz(&atom.power, &atom.power, whole);
    term_mul_atom(term, &atom, 1);
    fmpq_pow_si(&atom.power, &atom.base, fmpz_get_si(whole));
    fmpq_mul(&term->scale, &term->scale, &atom.power);
    fmpz_clear(whole);
    fmpq_clear(&atom.power);
}

/* Multiplies by integer^(sign * exponent). Only small primes are split off: what is left may make
 * two atoms dependent, which costs a decision but never makes a wrong one. */
static void term_mul_integer_root(term_t *term, const fmpz_t integer, slong sign,
                                  const fmpq_t exponent) {
    fmpz_t rest;
    fmpz_t root;
    fmpz_init_set(rest, integer);
    fmpz_init(root);
    for (fmpz divisor = 2; divisor <= MAX_TRIAL_DIVISOR && !fmpz_is_one(rest);
         divisor += divisor == 2 ? 1 : 2) {
        if (!fmpz_divisible_si(rest, divisor))
            continue;
        const slong multiplicity = fmpz_remove(rest, rest, &divisor);
        term_mul_root(term, &divisor, sign * multiplicity, exponent);
    }
    if (!fmpz_is_one(rest)) {
        /* What is left may be root^count, for the denominator of the exponent as the count. */
        slong count = 1;
        if (fmpz_cmp_ui(fmpq_denref(exponent), fmpz_bits(rest)) < 0) {
            slong degree = fmpz_get_si(fmpq_denref(exponent));
            fmpz_t power;
            fmpz_init(power);
            fmpz_root(root, rest, degree);
            fmpz_pow_ui(power, root, (ulong)degree);
            if (fmpz_equal(power, rest))
                count = degree;
            fmpz_clear(power);
        }
        term_mul_root(term, count > 1 ? root : rest, sign * count, exponent);
    }
    fmpz_clear(rest);
    fmpz_clear(root);
}

void terms_set_root(value_t *result, const fmpq_t base, const fmpq_t exponent) {
    term_t term;
    term_init(&term);
    term_mul_integer_root(&term, fmpq_numref(base), 1, exponent);
    term_mul_integer_root(&term, fmpq_denref(base), -1, exponent);
    term_finish(result, &term, true);
}

bool terms_split_power_of_gammas(value_t *gammas, value_t *value, const fmpq_t exponent) {
    if (value->kind != VALUE_TERMS || value->terms->count != 1)
        return false;
    term_t term;
    term_init_copy(&term, value->terms->items);
    bool fits = !term.function && fmpz_is_one(&term.radicand) && fmpq_sgn(&term.scale) > 0;
    for (int i = 0; i < term.atom_count; i++) {
        irrational_factor_t *atom = &term.atoms[i];
        fmpq_mul(&atom->power, &atom->power, exponent);
        if (!atom->gamma || !fmpz_is_one(fmpq_denref(&atom->power)))
            fits = false;
    }
    if (fits)
        value_set_fmpq(value, &term.scale);
    fmpq_one(&term.scale);
    return term_finish(gammas, &term, fits);
}

void terms_set_gamma(value_t *result, const fmpq_t argument) {
    const irrational_factor_t atom = {.gamma = true, .base = *argument, .power = {1, 1}};
    term_t term;
    term_init(&term);
    term_mul_atom(&term, &atom, 1);
    term_finish(result, &term, true);
}

void terms_set_indeterminate(value_t *result, const char *name, ring_t *ring) {
    term_t term;
    term_init(&term);
    term.function = ring_indeterminate(ring, name);
    if (!term_finish(result, &term, term.function != NULL))
        value_set_unknown(result, CAUSE_TOO_LARGE);
}
