/* A fragment for a document that loads amsmath. */
#include "method/analysis/number_format.h"

static void add_sentence(text_t *text, const char *title, const char *words) {
    text_printf(text, "\\par\\noindent %s", title);
    text_add_escaped(text, words, ESCAPE_LATEX);
    text_add(text, "\n");
}

/* An array, as pmatrix stops at ten columns. */
static void begin_array(text_t *text, const char *first_columns, slong more_columns) {
    text_printf(text, "\\begin{array}{%s*{%ld}{c}}\n", first_columns, more_columns);
}

static void add_matrix(text_t *text, const char *name, const real_t *matrix, slong rows,
                       slong columns, const number_format_t *display) {
    if (columns == 0)
        return;
    text_printf(text, "\\[\n%s\\left(", name);
    begin_array(text, "", columns);
    for (slong k = 0; k < rows * columns; k++)
        text_printf(text, "%s%s", display_number(matrix + k, display),
                    (k + 1) % columns        ? " & "
                    : k + 1 < rows * columns ? " \\\\[2pt]\n"
                                             : "\n");
    text_add(text, "\\end{array}\\right)\n\\]\n");
}

static void add_tableau(text_t *text, const scheme_t *scheme, const number_format_t *display) {
    slong s = scheme->stages, rows = s + scheme->weight_rows;
    const char **cells = display_tableau(scheme, display);
    text_add(text, "\\[\n");
    begin_array(text, "c|", s);
    for (slong i = 0; i < rows; i++) {
        text_add(text, i == s ? "\\hline\n" : "");
        for (slong j = 0; j <= s; j++)
            text_printf(text, "%s%s", j ? " & " : "", cells[i * (s + 1) + j]);
        text_add(text, i + 1 < rows ? " \\\\[2pt]\n" : "\n");
    }
    text_add(text, "\\end{array}\n\\]\n");
}

static void add_identity(text_t *text, const analysis_t *analysis, const number_format_t *display) {
    const elimination_t *upsilon = &analysis->upsilon;
    slong s = analysis->identity.s;
    add_matrix(text, "\\beta = ", analysis->identity.beta, 1, s + 1, display);
    add_matrix(text, "\\Upsilon = ", analysis->identity.gamma, s, s, display);
    text_printf(text, "$\\Upsilon$ has %ld negative, %ld zero and %ld positive eigenvalues.\n",
                upsilon->inertia.negative, upsilon->inertia.zero, upsilon->inertia.positive);
    if (upsilon->u && s) {
        text_add(text, "It is $-U^T D U$ with\n");
        add_matrix(text, "D = \\operatorname{diag}", upsilon->d, 1, s, display);
        add_matrix(text, "U = ", upsilon->u, s, s, display);
    }
    text_add(text,
             "With $w = Q(\\tau L)^{-1} u^n$, $[a, b]_L = -\\langle La, b \\rangle - \\langle "
             "a, Lb \\rangle$ and\n$|a|_L^2 = [a, a]_L$, the energy identity is\n"
             "{\\allowdisplaybreaks\n\\begin{align*}\n\\|u^{n+1}\\|^2 - \\|u^n\\|^2 = {}");
    for (const char **term = display_energy_terms(analysis, display); *term; term++)
        text_printf(text, "&%s%s", *term, term[1] ? " \\\\\n" : "");
    for (slong k = 0; upsilon->u && k < s; k++)
        if (!real_is_zero(upsilon->d + k))
            text_printf(text, " \\\\\nu^{(%ld)} = {}& \\Bigl(%s\\Bigr) w", k,
                        display_row(analysis, k, display));
    text_add(text, "\n\\end{align*}}\n");
}

static void add_witness(text_t *text, const witness_t *witness, real_field_t *field) {
    enum { GAIN_DIGITS = 6 };
    number_format_t exact = {false, NOTATION_LATEX, field};
    text_printf(text, "\\par\\noindent Witness, checked exactly: with $\\tau = %s$,\n",
                display_number(witness->step, &exact));
    add_matrix(text, "L = ", witness->matrix, witness->n, witness->n, &exact);
    add_matrix(text, "u = ", witness->vector, witness->n, 1, &exact);
    text_add(text, "the gain is $\\|R(\\tau L) u\\|^2 - \\|u\\|^2 \\approx ");
    real_print_decimal(text, witness->gain, GAIN_DIGITS, NOTATION_LATEX, field);
    text_add(text, " > 0$.\n");
}

static void add_step_bound(text_t *text, const analysis_t *analysis,
                           const number_format_t *display) {
    const step_bound_t *bound = analysis->step_bound;
    number_format_t exact = {false, NOTATION_LATEX, display->field};
    text_printf(text,
                "\\par\\noindent Step bound: no step with $\\|\\tau L\\| \\le \\lambda = %s$ gains "
                "energy.\n"
                "$\\Upsilon - \\operatorname{diag}(\\delta)$ is negative semidefinite for\n",
                display_step(bound->lambda, display));
    add_matrix(text, "\\delta = ", bound->delta, 1, analysis->identity.s, &exact);
    text_add(text, "So the gain is at most $\\sum_j (\\beta_j + 2 \\delta_j \\lambda) \\|(\\tau "
                   "L)^j w\\|^2$. This is not\n"
                   "positive, as $\\|(\\tau L)^j w\\| / \\lambda^j$ does not grow with $j$, and "
                   "each partial sum of\n\\begin{align*}\n");
    for (const char **term = display_bound_terms(analysis, display); *term; term++)
        text_printf(text, "&%s%s", *term, term[1] ? " \\\\\n" : "\n");
    text_add(text, "\\end{align*}\nis $\\le 0$, which was checked exactly.\n");
    if (!bound->limit)
        return;
    text_printf(text, "Upper limit: a step with $\\|\\tau L\\| = %s$ gains energy, for\n",
                display_step(bound->limit->step, display));
    add_matrix(text, "L = ", bound->limit->matrix, bound->limit->n, bound->limit->n, &exact);
}

static void add_sharp_bound(text_t *text, const sharp_bound_t *bound,
                            const number_format_t *display) {
    text_printf(text, "\\par\\noindent Sharp step bound: %s.\n",
                display_sharp_bound(bound, display));
    text_printf(
        text,
        "The size of a step is $\\tau$, where $\\|L\\| \\le 1$. The lower end follows from\n"
        "\\[\nQ(x)Q(y) - P(x)P(y) = N(x,y) - (x+y) M(x,y) + (\\lambda^2 - xy) K(x,y)\n\\]\n"
        "at $\\lambda = %s$, with $N$, $M$ and $K$ positive semidefinite. At the upper end, a "
        "vector gains\n"
        "energy on a seminegative $%ld \\times %ld$ matrix $L$. Both ends were checked exactly;\n"
        "\\texttt{-{}-json} has the proofs.\n",
        display_step(bound->lower.lambda, display), bound->upper.witness->n,
        bound->upper.witness->n);
}

void analysis_print_latex(text_t *text, const analysis_t *analysis, real_field_t *field) {
    number_format_t display = {analysis->is_rounded, NOTATION_LATEX, field};
    text_add(text,
             "% Written by padecert method, for \\input into a document that loads amsmath.\n");
    add_sentence(text, "Method: ", analysis->scheme->name);
    if (analysis->scheme->stages)
        add_tableau(text, analysis->scheme, &display);
    FOR_EACH (remark, analysis->remarks)
        add_sentence(text, "Note: ", remark);
    if (display.shortens)
        add_sentence(text, "Note: ", DISPLAY_SHORTENING_NOTE);
    text_printf(text, "\\begin{align*}\nP(z) &= %s \\\\\nQ(z) &= %s\n\\end{align*}\n",
                display_polynomial(analysis->identity.p, "z", &display),
                display_polynomial(analysis->identity.q, "z", &display));
    if (analysis->linear_order >= 0)
        text_printf(text, "The linear order is %ld.\n", analysis->linear_order);
    add_identity(text, analysis, &display);
    add_sentence(text, "A-stable: ", analysis_a_stability(analysis));
    add_sentence(text, "L-stable: ", analysis_l_stability(analysis));
    add_sentence(text,
                 arena_printf(real_field_arena(field), "Verdict: \\textbf{%s}. ",
                              stability_verdict_name(analysis->stability.verdict)),
                 analysis->reason);
    if (analysis->stability.witness)
        add_witness(text, analysis->stability.witness, field);
    if (analysis->step_bound)
        add_step_bound(text, analysis, &display);
    if (analysis->sharp_bound)
        add_sharp_bound(text, analysis->sharp_bound, &display);
    FOR_EACH (row, analysis->embedded)
        if (row)
            add_sentence(text, "", display_embedded(row, row_index + 2, field));
}
