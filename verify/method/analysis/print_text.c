#include "method/analysis/number_format.h"

#include <string.h>

/* With a bar after the first column and a rule above row `rule`, unless that is 0. */
static void add_grid(text_t *text, const char *const *cells, slong rows, slong columns, slong rule,
                     arena_t *arena) {
    enum { WIDEST_PADDING = 200 };
    int *widths = ARENA_NEW(int, columns + 1, arena);
    for (slong k = 0; k < rows * columns; k++)
        widths[k % columns] =
            FLINT_MAX(widths[k % columns], (int)FLINT_MIN(strlen(cells[k]), WIDEST_PADDING));
    for (slong i = 0; i < rows; i++) {
        for (slong j = 0; rule && i == rule && j < columns; j++) {
            text_add(text, j == 0 ? "  " : j == 1 ? "-+-" : "--");
            for (int k = 0; k < widths[j]; k++)
                text_add(text, "-");
            text_add(text, j + 1 == columns ? "\n" : "");
        }
        for (slong j = 0; j < columns; j++)
            text_printf(text, "%s%-*s", rule && j == 1 ? " | " : "  ",
                        j + 1 < columns ? widths[j] : 0, cells[i * columns + j]);
        text_add(text, "\n");
    }
}

static void add_matrix(text_t *text, const char *title, const real_t *matrix, slong n,
                       const number_format_t *display) {
    arena_t *arena = real_field_arena(display->field);
    const char **cells = ARENA_NEW(const char *, n *n + 1, arena);
    for (slong k = 0; k < n * n; k++)
        cells[k] = display_number(matrix + k, display);
    text_printf(text, "%s =%s\n", title, n ? "" : " (empty)");
    add_grid(text, cells, n, n, 0, arena);
}

static void add_list(text_t *text, const char *title, const real_t *list, slong count,
                     const number_format_t *display) {
    text_printf(text, "%s(", title);
    for (slong k = 0; k < count; k++)
        text_printf(text, "%s%s", k ? ", " : "", display_number(list + k, display));
    text_add(text, ")\n");
}

static void add_input(text_t *text, const analysis_t *analysis, const number_format_t *display) {
    const scheme_t *scheme = analysis->scheme;
    text_add(text, "Method: ");
    text_add_escaped(text, scheme->name, ESCAPE_TERMINAL);
    text_add(text, "\n\n");
    if (scheme->stages) {
        text_add(text, "Tableau as read, with the row sums as c:\n");
        add_grid(text, display_tableau(scheme, display), scheme->stages + scheme->weight_rows,
                 scheme->stages + 1, scheme->stages, real_field_arena(display->field));
        text_add(text, "\n");
    }
    FOR_EACH (remark, analysis->remarks) {
        text_add(text, "Note: ");
        text_add_escaped(text, remark, ESCAPE_TERMINAL);
        text_add(text, "\n");
    }
    text_add(text, display->shortens ? "Note: " DISPLAY_SHORTENING_NOTE "\n" : "");
    text_add(text, analysis->remarks.count ? "\n" : "");
}

static void add_identity(text_t *text, const analysis_t *analysis, const number_format_t *display) {
    const elimination_t *upsilon = &analysis->upsilon;
    slong s = analysis->identity.s;
    add_list(text, "beta = ", analysis->identity.beta, s + 1, display);
    add_matrix(text, "Upsilon", analysis->identity.gamma, s, display);
    text_printf(text, "Inertia of Upsilon: %ld negative, %ld zero, %ld positive\n",
                upsilon->inertia.negative, upsilon->inertia.zero, upsilon->inertia.positive);
    if (upsilon->u && s) {
        add_list(text, "LDL^T: Upsilon = -U^T D U, with\nD = diag", upsilon->d, s, display);
        add_matrix(text, "U", upsilon->u, s, display);
    }
    text_add(text,
             "\nEnergy identity, where w = Q(tau L)^-1 u^n, [a, b]_L = -<La, b> - <a, Lb> and "
             "|a|_L^2 = [a, a]_L:\n  ||u^(n+1)||^2 - ||u^n||^2 =\n");
    for (const char **term = display_energy_terms(analysis, display); *term; term++)
        text_printf(text, "   %s\n", *term);
    for (slong k = 0; upsilon->u && k < s; k++)
        if (!real_is_zero(upsilon->d + k))
            text_printf(text, "  u_%ld = (%s) w\n", k, display_row(analysis, k, display));
}

static void add_witness(text_t *text, const witness_t *witness, real_field_t *field) {
    enum { GAIN_DIGITS = 6, SHORT_BITS = 200 };
    number_format_t exact = {false, NOTATION_PLAIN, field};
    text_add(text, "\nWitness, checked exactly:\n");
    add_matrix(text, "L", witness->matrix, witness->n, &exact);
    add_list(text, "u = ", witness->vector, witness->n, &exact);
    text_printf(text, "tau = %s\n||R(tau L) u||^2 - ||u||^2 ",
                display_number(witness->step, &exact));
    if (real_bits(witness->gain) <= SHORT_BITS)
        text_printf(text, "= %s, which ", display_number(witness->gain, &exact));
    text_add(text, "is about ");
    real_print_decimal(text, witness->gain, GAIN_DIGITS, NOTATION_PLAIN, field);
    text_add(text, " > 0\n");
}

static void add_step_bound(text_t *text, const analysis_t *analysis,
                           const number_format_t *display) {
    const step_bound_t *bound = analysis->step_bound;
    number_format_t exact = {false, NOTATION_PLAIN, display->field};
    text_printf(text, "\nStep bound: no step with ||tau L|| <= lambda = %s gains energy.\n",
                display_step(bound->lambda, display));
    add_list(text, "  Upsilon - diag(delta) is negative semidefinite for delta = ", bound->delta,
             analysis->identity.s, &exact);
    text_add(text,
             "  So the gain is at most sum_j (beta_j + 2 delta_j lambda) ||(tau L)^j w||^2. This "
             "is not positive,\n"
             "  as ||(tau L)^j w|| / lambda^j does not grow with j, and each partial sum of\n");
    for (const char **term = display_bound_terms(analysis, display); *term; term++)
        text_printf(text, "   %s\n", *term);
    text_add(text, "  is <= 0, which was checked exactly.\n");
    if (!bound->limit) {
        text_add(text, "Upper limit: none was found.\n");
        return;
    }
    text_printf(text, "Upper limit: a step with ||tau L|| = %s gains energy, for\n",
                display_step(bound->limit->step, display));
    add_matrix(text, "L", bound->limit->matrix, bound->limit->n, &exact);
}

static void add_sharp_bound(text_t *text, const sharp_bound_t *bound,
                            const number_format_t *display) {
    text_printf(text, "\nSharp step bound: %s.\n", display_sharp_bound(bound, display));
    text_printf(
        text,
        "  The size of a step is tau, where ||L|| <= 1. Both ends were checked exactly; --json has "
        "the proofs.\n"
        "  Lower end: Q(x)Q(y) - P(x)P(y) = N - (x+y) M + (lambda^2 - xy) K at lambda = %s,\n"
        "    with N, M and K positive semidefinite.\n"
        "  Upper end: a seminegative %ld x %ld matrix L, and a vector that gains energy.\n",
        display_step(bound->lower.lambda, display), bound->upper.witness->n,
        bound->upper.witness->n);
}

void analysis_print_text(text_t *text, const analysis_t *analysis, real_field_t *field) {
    number_format_t display = {analysis->is_rounded, NOTATION_PLAIN, field};
    add_input(text, analysis, &display);
    text_printf(text, "P(z) = %s\nQ(z) = %s\n",
                display_polynomial(analysis->identity.p, "z", &display),
                display_polynomial(analysis->identity.q, "z", &display));
    if (analysis->linear_order < 0)
        text_add(text, "Linear order: none\n\n");
    else
        text_printf(text, "Linear order: %ld\n\n", analysis->linear_order);
    add_identity(text, analysis, &display);
    if (analysis->stability.witness)
        add_witness(text, analysis->stability.witness, field);
    text_printf(text, "\nA-stable: %s\nL-stable: %s\nVerdict: %s\n  %s\n",
                analysis_a_stability(analysis), analysis_l_stability(analysis),
                stability_verdict_name(analysis->stability.verdict), analysis->reason);
    if (analysis->step_bound)
        add_step_bound(text, analysis, &display);
    if (analysis->sharp_bound)
        add_sharp_bound(text, analysis->sharp_bound, &display);
    FOR_EACH (row, analysis->embedded)
        if (row)
            text_printf(text, "\n%s\n", display_embedded(row, row_index + 2, field));
}
