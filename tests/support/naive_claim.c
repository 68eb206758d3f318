#include "support/naive_claim.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LETTERS = 26, MOST_PARAMETERS = 3, MOST_NODES = 4000, ROWS = 1024 };

/* A number with its derivative in x. */
typedef struct {
    fmpq_t value, slope;
} dual_t;

/* The kind is an operator's own character, or else one of these. */
enum { NUMBER = 1, VARIABLE, CALL, CHOICE, SUM, PRODUCT, BINOMIAL, FLOOR, DIFF, AT_MOST };

typedef struct node {
    int kind, letter, count;
    long number;
    const struct node *args[MOST_PARAMETERS];
} node_t;

typedef struct known_value {
    struct known_value *next;
    dual_t arguments[MOST_PARAMETERS], result;
    bool defined;
} known_value_t;

typedef struct {
    int count, parameters[MOST_PARAMETERS];
    const node_t *body;
    bool recursive;
    known_value_t *rows[ROWS]; /* by the first argument */
} sequence_t;

struct naive_claim {
    const char *at;
    sequence_t *defs[LETTERS], *reading;
    const node_t *sides[2];
    int node_count;
    node_t nodes[MOST_NODES];
};

static void require(bool condition, const char *what) {
    if (condition)
        return;
    fprintf(stderr, "the oracle fails at: %.60s\n", what);
    abort();
}

static bool accept_text(naive_claim_t *claim, const char *text) {
    claim->at += strspn(claim->at, " ");
    if (strncmp(claim->at, text, strlen(text)) != 0)
        return false;
    claim->at += strlen(text);
    return true;
}

static void expect_text(naive_claim_t *claim, const char *text) {
    const bool found = accept_text(claim, text);
    require(found, claim->at);
}

static int read_letter(naive_claim_t *claim) {
    claim->at += strspn(claim->at, " ");
    require(islower(claim->at[0]) && !islower(claim->at[1]), claim->at);
    return *claim->at++ - 'a';
}

static node_t *node_new(naive_claim_t *claim, int kind, const node_t *left, const node_t *right) {
    require(claim->node_count < MOST_NODES, "too many nodes");
    node_t *node = &claim->nodes[claim->node_count++];
    *node = (node_t){.kind = kind, .args = {left, right}};
    node->count = (left ? 1 : 0) + (right ? 1 : 0);
    return node;
}

static const node_t *read_sum(naive_claim_t *claim);

static const node_t *read_arguments(naive_claim_t *claim, node_t *node) {
    do {
        require(node->count < MOST_PARAMETERS, claim->at);
        node->args[node->count++] = read_sum(claim);
    } while (accept_text(claim, ","));
    expect_text(claim, ")");
    return node;
}

static const node_t *read_range(naive_claim_t *claim, int kind) {
    node_t *node = node_new(claim, kind, NULL, NULL);
    node->letter = read_letter(claim);
    expect_text(claim, ",");
    return read_arguments(claim, node);
}

static const node_t *read_choice(naive_claim_t *claim) {
    const node_t *left = read_sum(claim);
    const int relation = accept_text(claim, "<=") ? AT_MOST : *claim->at++;
    node_t *node = node_new(claim, CHOICE, node_new(claim, relation, left, read_sum(claim)), NULL);
    expect_text(claim, "then");
    node->args[node->count++] = read_sum(claim);
    expect_text(claim, "else");
    node->args[node->count++] = read_sum(claim);
    return node;
}

static const node_t *read_atom(naive_claim_t *claim) {
    if (accept_text(claim, "(")) {
        const node_t *inner = read_sum(claim);
        expect_text(claim, ")");
        return inner;
    }
    if (accept_text(claim, "if "))
        return read_choice(claim);
    if (accept_text(claim, "sum("))
        return read_range(claim, SUM);
    if (accept_text(claim, "prod("))
        return read_range(claim, PRODUCT);
    if (accept_text(claim, "binomial("))
        return read_arguments(claim, node_new(claim, BINOMIAL, NULL, NULL));
    if (accept_text(claim, "floor("))
        return read_arguments(claim, node_new(claim, FLOOR, NULL, NULL));
    if (accept_text(claim, "diff("))
        return read_arguments(claim, node_new(claim, DIFF, NULL, NULL));
    node_t *node = node_new(claim, NUMBER, NULL, NULL);
    if (accept_text(claim, "inf")) {
        node->number = NAIVE_ENDLESS_TERMS;
    } else if (isdigit(*claim->at)) {
        char *end = NULL;
        node->number = strtol(claim->at, &end, 10);
        claim->at = end;
    } else {
        node->letter = read_letter(claim);
        node->kind = accept_text(claim, "(") ? CALL : VARIABLE;
    }
    if (node->kind != CALL)
        return node;
    require(claim->defs[node->letter], claim->at);
    if (claim->defs[node->letter] == claim->reading)
        claim->reading->recursive = true;
    return read_arguments(claim, node);
}

static const node_t *read_factor(naive_claim_t *claim) {
    if (accept_text(claim, "-"))
        return node_new(claim, '-', node_new(claim, NUMBER, NULL, NULL), read_factor(claim));
    const node_t *node = read_atom(claim);
    if (accept_text(claim, "!"))
        node = node_new(claim, '!', node, NULL);
    return accept_text(claim, "^") ? node_new(claim, '^', node, read_factor(claim)) : node;
}

static const node_t *read_product(naive_claim_t *claim) {
    const node_t *node = read_factor(claim);
    while (accept_text(claim, "*") || accept_text(claim, "/")) {
        const int kind = (unsigned char)claim->at[-1];
        node = node_new(claim, kind, node, read_factor(claim));
    }
    return node;
}

static const node_t *read_sum(naive_claim_t *claim) {
    const node_t *node = read_product(claim);
    while (accept_text(claim, "+") || accept_text(claim, "-")) {
        const int kind = (unsigned char)claim->at[-1];
        node = node_new(claim, kind, node, read_product(claim));
    }
    return node;
}

static void read_def(naive_claim_t *claim) {
    sequence_t *def = calloc(1, sizeof *def);
    require(def, "no memory");
    claim->reading = claim->defs[read_letter(claim)] = def;
    expect_text(claim, "(");
    do {
        require(def->count < MOST_PARAMETERS, claim->at);
        def->parameters[def->count++] = read_letter(claim);
    } while (accept_text(claim, ","));
    expect_text(claim, ") =");
    def->body = read_sum(claim);
    claim->reading = NULL;
    expect_text(claim, "\n");
}

naive_claim_t *naive_claim_read(const char *text) {
    naive_claim_t *claim = calloc(1, sizeof *claim);
    require(claim, "no memory");
    for (claim->at = text; !accept_text(claim, "show ");) {
        require(strchr(claim->at, '\n'), "no `show`");
        if (accept_text(claim, "def "))
            read_def(claim);
        else
            claim->at = strchr(claim->at, '\n') + 1;
    }
    claim->sides[0] = read_sum(claim);
    expect_text(claim, "=");
    claim->sides[1] = read_sum(claim);
    expect_text(claim, "\n");
    return claim;
}

static void duals_init(dual_t *duals, int count) {
    for (int i = 0; i < count; i++) {
        fmpq_init(duals[i].value);
        fmpq_init(duals[i].slope);
    }
}

static void duals_clear(dual_t *duals, int count) {
    for (int i = 0; i < count; i++) {
        fmpq_clear(duals[i].value);
        fmpq_clear(duals[i].slope);
    }
}

static void dual_set(dual_t *dual, const dual_t *source) {
    fmpq_set(dual->value, source->value);
    fmpq_set(dual->slope, source->slope);
}

static void dual_set_si(dual_t *dual, long number) {
    fmpq_set_si(dual->value, number, 1);
    fmpq_set_si(dual->slope, 0, 1);
}

static bool dual_get_si(long *number, const dual_t *dual) {
    require(fmpz_fits_si(fmpq_numref(dual->value)) || !fmpz_is_one(fmpq_denref(dual->value)),
            "a huge index");
    *number = fmpz_is_one(fmpq_denref(dual->value)) ? fmpz_get_si(fmpq_numref(dual->value)) : 0;
    return fmpz_is_one(fmpq_denref(dual->value));
}

void naive_claim_free(naive_claim_t *claim) {
    for (int letter = 0; letter < LETTERS; letter++) {
        sequence_t *def = claim->defs[letter];
        for (int row = 0; def && row < ROWS; row++) {
            for (known_value_t *known = def->rows[row], *next = NULL; known; known = next) {
                next = known->next;
                duals_clear(known->arguments, MOST_PARAMETERS);
                duals_clear(&known->result, 1);
                free(known);
            }
        }
        free(def);
    }
    free(claim);
}

/* Replaces `left` by its sum, difference, product or quotient with `right`. */
static bool dual_apply(int kind, dual_t *left, const dual_t *right) {
    if (kind == '+') {
        fmpq_add(left->value, left->value, right->value);
        fmpq_add(left->slope, left->slope, right->slope);
    } else if (kind == '-') {
        fmpq_sub(left->value, left->value, right->value);
        fmpq_sub(left->slope, left->slope, right->slope);
    } else if (kind == '*') {
        fmpq_mul(left->slope, left->slope, right->value);
        fmpq_addmul(left->slope, left->value, right->slope);
        fmpq_mul(left->value, left->value, right->value);
    } else if (fmpq_is_zero(right->value)) {
        return false;
    } else {
        fmpq_div(left->value, left->value, right->value);
        fmpq_submul(left->slope, left->value, right->slope);
        fmpq_div(left->slope, left->slope, right->value);
    }
    return true;
}

static bool dual_power(dual_t *result, const dual_t *base, long exponent) {
    dual_set_si(result, 1);
    if (exponent == 0 || (exponent < 0 && fmpq_is_zero(base->value)))
        return exponent == 0;
    fmpq_pow_si(result->value, base->value, exponent - 1);
    fmpq_mul(result->slope, result->value, base->slope);
    fmpq_mul_si(result->slope, result->slope, exponent);
    fmpq_mul(result->value, result->value, base->value);
    return true;
}

/* The top is an integer that does not depend on x. */
static void dual_binomial(dual_t *result, long top, long bottom) {
    dual_set_si(result, 0);
    if (bottom < 0)
        return;
    fmpz_bin_uiui(fmpq_numref(result->value), (ulong)(top >= 0 ? top : bottom - top - 1),
                  (ulong)bottom);
    if (top < 0 && bottom % 2 != 0)
        fmpq_neg(result->value, result->value);
}

typedef struct {
    naive_claim_t *claim;
    const sequence_t *inside; /* the def whose body this is, or NULL */
    long counted;             /* its first argument */
    const dual_t *variables[LETTERS];
} scope_t;

static bool value_of(dual_t *result, const node_t *node, const scope_t *scope);

static bool has_arguments(const known_value_t *known, const dual_t *arguments, int count) {
    for (int i = 0; i < count; i++)
        if (!fmpq_equal(known->arguments[i].value, arguments[i].value) ||
            !fmpq_equal(known->arguments[i].slope, arguments[i].slope))
            return false;
    return true;
}

static bool value_of_call(dual_t *result, sequence_t *def, const dual_t *arguments,
                          const scope_t *scope) {
    scope_t inner = {.claim = scope->claim, .inside = def};
    if (!dual_get_si(&inner.counted, &arguments[0]) && def->recursive)
        return false;
    if (scope->inside == def && (scope->counted < 0 || inner.counted >= scope->counted))
        return false;
    known_value_t **row = &def->rows[(ulong)inner.counted % ROWS];
    known_value_t *known = *row;
    while (known && !has_arguments(known, arguments, def->count))
        known = known->next;
    if (!known) {
        known = calloc(1, sizeof *known);
        require(known, "no memory");
        duals_init(known->arguments, MOST_PARAMETERS);
        duals_init(&known->result, 1);
        for (int i = 0; i < def->count; i++) {
            dual_set(&known->arguments[i], &arguments[i]);
            inner.variables[def->parameters[i]] = &arguments[i];
        }
        known->defined = value_of(&known->result, def->body, &inner);
        known->next = *row;
        *row = known;
    }
    dual_set(result, &known->result);
    return known->defined;
}

/* `values` holds the two ends, and has room for a term. */
static bool value_of_range(dual_t *result, const node_t *node, dual_t *values,
                           const scope_t *scope) {
    long first = 0, last = 0;
    bool defined = dual_get_si(&first, &values[0]) && dual_get_si(&last, &values[1]);
    scope_t inner = *scope;
    inner.variables[node->letter] = &values[0];
    dual_set_si(result, node->kind == SUM ? 0 : 1);
    for (long index = first; defined && index <= last; index++) {
        dual_set_si(&values[0], index);
        defined = value_of(&values[2], node->args[2], &inner) &&
                  dual_apply(node->kind == SUM ? '+' : '*', result, &values[2]);
    }
    return defined;
}

static bool value_at_operands(dual_t *result, const node_t *node, dual_t *values,
                              const scope_t *scope) {
    long first = 0, second = 0;
    dual_set_si(result, 0);
    switch (node->kind) {
    case NUMBER:
        dual_set_si(result, node->number);
        return true;
    case VARIABLE:
        require(scope->variables[node->letter], "a variable with no value");
        dual_set(result, scope->variables[node->letter]);
        return true;
    case CALL:
        return value_of_call(result, scope->claim->defs[node->letter], values, scope);
    case CHOICE:
        return value_of(result, node->args[fmpq_is_zero(values[0].value) ? 2 : 1], scope);
    case SUM:
    case PRODUCT:
        return value_of_range(result, node, values, scope);
    case BINOMIAL:
        require(dual_get_si(&first, &values[0]) && dual_get_si(&second, &values[1]), "a binomial");
        dual_binomial(result, first, second);
        return true;
    case FLOOR:
        fmpz_fdiv_q(fmpq_numref(result->value), fmpq_numref(values[0].value),
                    fmpq_denref(values[0].value));
        return true;
    case DIFF:
        fmpq_set(result->value, values[0].slope);
        return true;
    case '!':
        require(dual_get_si(&first, &values[0]), "a factorial");
        fmpz_fac_ui(fmpq_numref(result->value), (ulong)labs(first));
        return first >= 0;
    case '^':
        require(dual_get_si(&second, &values[1]), "an exponent");
        return dual_power(result, &values[0], second);
    case '=':
        dual_set_si(result, fmpq_equal(values[0].value, values[1].value));
        return true;
    case '>':
        dual_set_si(result, fmpq_cmp(values[0].value, values[1].value) > 0);
        return true;
    case AT_MOST:
        dual_set_si(result, fmpq_cmp(values[0].value, values[1].value) <= 0);
        return true;
    default:
        require(strchr("+-*/", node->kind), "an operator");
        dual_set(result, &values[0]);
        return dual_apply(node->kind, result, &values[1]);
    }
}

static bool value_of(dual_t *result, const node_t *node, const scope_t *scope) {
    int count = node->count;
    if (node->kind == CHOICE)
        count = 1;
    else if (node->kind == SUM || node->kind == PRODUCT)
        count = 2;
    dual_t values[MOST_PARAMETERS];
    duals_init(values, MOST_PARAMETERS);
    bool defined = true;
    for (int i = 0; defined && i < count; i++)
        defined = value_of(&values[i], node->args[i], scope);
    defined = defined && value_at_operands(result, node, values, scope);
    duals_clear(values, MOST_PARAMETERS);
    return defined;
}

bool naive_claim_side(fmpq_t value, naive_claim_t *claim, int side, long n, long m,
                      const fmpq_t x) {
    dual_t duals[4];
    duals_init(duals, 4);
    dual_set_si(&duals[0], n);
    dual_set_si(&duals[1], m);
    fmpq_set(duals[2].value, x);
    fmpq_one(duals[2].slope);
    scope_t scope = {.claim = claim};
    for (int i = 0; i < 3; i++)
        scope.variables["nmx"[i] - 'a'] = &duals[i];
    const bool defined = value_of(&duals[3], claim->sides[side], &scope);
    fmpq_set(value, duals[3].value);
    duals_clear(duals, 4);
    return defined;
}

bool naive_claim_holds(naive_claim_t *claim, long n, long m, const fmpq_t x) {
    fmpq_t left, right;
    fmpq_init(left);
    fmpq_init(right);
    const bool holds = naive_claim_side(left, claim, 0, n, m, x) &&
                       naive_claim_side(right, claim, 1, n, m, x) && fmpq_equal(left, right);
    fmpq_clear(left);
    fmpq_clear(right);
    return holds;
}
