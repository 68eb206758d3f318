/* One walk through an analysis, for plain text and for LaTeX. Where their wording differs, the
 * plain text comes first and the LaTeX second. */
#include "method/analysis/analysis.h"

#include "method/analysis/analysis_layout.h"

typedef struct {
    text_t *text;
    const analysis_layout_t *layout;
    number_format_t format;
    number_format_t exact; /* for certificates, which are never shortened */
    arena_t *arena;
} printout_t;

static bool is_latex(const printout_t *out) {
    return out->format.notation == NOTATION_LATEX;
}

static const char *wording(const printout_t *out, const char *plain, const char *latex) {
    return is_latex(out) ? latex : plain;
}

static void say(const printout_t *out, const char *plain, const char *latex) {
    text_add(out->text, wording(out, plain, latex));
}

/* These are macros so that the compiler checks both formats against the arguments. */
#define SAY(out, plain, latex, ...)                                                                \
    text_printf((out)->text, is_latex(out) ? (latex) : (plain), __VA_ARGS__)
#define WORDING(out, plain, latex, ...)                                                            \
    arena_printf((out)->arena, is_latex(out) ? (latex) : (plain), __VA_ARGS__)

/* LaTeX spaces its paragraphs by itself. */
static void add_blank_line(const printout_t *out) {
    say(out, "\n", "");
}

/* Gives each term of a sum a line, and leaves the last line open. */
static void add_terms(const printout_t *out, const names_t *terms) {
    FOR_EACH (term, *terms) {
        if (term_index > 0)
            say(out, "\n", " \\\\\n");
        SAY(out, "   %s", "&%s", term);
    }
}

/* The step of a bound has few digits, so this decimal is exact. */
static const char *step_text(const real_t *step, const number_format_t *format) {
    return format_decimal(step, SHARP_MOST_DIGITS, format);
}

static void add_input(const printout_t *out, const analysis_t *analysis) {
    out->layout->sentence(out->text, "Method: ", analysis->scheme->name);
    add_blank_line(out);
    if (analysis->scheme->stages)
        out->layout->tableau(out->text, analysis->scheme, &out->format);
    FOR_EACH (remark, analysis->remarks)
        out->layout->sentence(out->text, "Note: ", remark);
    if (out->format.shortens)
        out->layout->sentence(out->text, "Note: ", FORMAT_SHORTENING_NOTE);
    if (analysis->remarks.count)
        add_blank_line(out);
}

static void add_stability_function(const printout_t *out, const analysis_t *analysis) {
    SAY(out, "P(z) = %s\nQ(z) = %s\n",
        "\\begin{align*}\nP(z) &= %s \\\\\nQ(z) &= %s\n\\end{align*}\n",
        format_polynomial(analysis->identity.p, "z", &out->format),
        format_polynomial(analysis->identity.q, "z", &out->format));
    if (analysis->linear_order >= 0)
        SAY(out, "Linear order: %ld\n", "The linear order is %ld.\n", analysis->linear_order);
    else
        say(out, "Linear order: none\n", "");
    add_blank_line(out);
}

static void add_beta_and_upsilon(const printout_t *out, const analysis_t *analysis) {
    const energy_identity_t *identity = &analysis->identity;
    const elimination_t *upsilon = &analysis->upsilon;
    slong s = identity->s;
    out->layout->row(out->text, wording(out, "beta = ", "\\beta = "), identity->beta, s + 1,
                     &out->format);
    out->layout->matrix(out->text, wording(out, "Upsilon", "\\Upsilon"), identity->gamma, s,
                        &out->format);
    SAY(out, "Inertia of Upsilon: %ld negative, %ld zero, %ld positive\n",
        "$\\Upsilon$ has %ld negative, %ld zero and %ld positive eigenvalues.\n",
        upsilon->inertia.negative, upsilon->inertia.zero, upsilon->inertia.positive);
    if (!upsilon->u || s == 0)
        return;
    say(out, "LDL^T: Upsilon = -U^T D U, with\n", "It is $-U^T D U$ with\n");
    out->layout->row(out->text, wording(out, "D = diag", "D = \\operatorname{diag}"), upsilon->d, s,
                     &out->format);
    out->layout->matrix(out->text, "U", upsilon->u, s, &out->format);
}

/* The term x tau^power ||L^k w||^2 for the power 2k, or x tau^power |L^k u_k|_L^2 for 2k + 1. */
static const char *energy_term(const printout_t *out, const real_t *x, slong power) {
    slong k = power / 2;
    const char *l_power = "";
    if (k > 0)
        l_power = arena_printf(out->arena, "%s ", format_power("L", k, &out->format));
    const char *norm;
    if (power % 2 == 0)
        norm = WORDING(out, "||%sw||^2", "\\|%sw\\|^2", l_power);
    else
        norm = WORDING(out, "|%su_%ld|_L^2", "|%su^{(%ld)}|_L^2", l_power, k);
    if (power == 0)
        return format_term(x, norm, &out->format);
    const char *tau_power = format_power(wording(out, "tau", "\\tau"), power, &out->format);
    return format_term(x, arena_printf(out->arena, "%s %s", tau_power, norm), &out->format);
}

/* The terms of ||u^(n+1)||^2 - ||u^n||^2, each with its sign. With the factors of Upsilon they use
 * the vectors u_k, and otherwise the last is a sum over Upsilon. */
static names_t energy_terms(const printout_t *out, const analysis_t *analysis) {
    const energy_identity_t *identity = &analysis->identity;
    names_t terms = {0};
    for (slong k = 0; k <= identity->s; k++)
        if (!real_is_zero(identity->beta + k))
            names_add(&terms, energy_term(out, identity->beta + k, 2 * k), out->arena);
    if (!analysis->upsilon.u) {
        const char *sum = wording(out, " + sum_ij gamma_ij tau^(i+j+1) [L^i w, L^j w]_L",
                                  " + \\sum_{i,j} \\gamma_{ij} \\tau^{i+j+1} [L^i w, L^j w]_L");
        names_add(&terms, sum, out->arena);
        return terms;
    }
    real_t *weight = real_vector(1, out->format.field);
    for (slong k = 0; k < identity->s; k++) {
        real_neg(weight, analysis->upsilon.d + k);
        if (!real_is_zero(weight))
            names_add(&terms, energy_term(out, weight, 2 * k + 1), out->arena);
    }
    if (terms.count == 0)
        names_add(&terms, " 0", out->arena);
    return terms;
}

/* Defines each u_k that the identity uses, as a polynomial in tau L from row k of U, times w. */
static void add_vectors(const printout_t *out, const elimination_t *upsilon, slong s) {
    for (slong k = 0; k < s; k++) {
        if (real_is_zero(upsilon->d + k))
            continue;
        real_poly_t row = real_poly_of(upsilon->u + k * s + k, s - k);
        SAY(out, "\n  u_%ld = (%s) w", " \\\\\nu^{(%ld)} = {}& \\Bigl(%s\\Bigr) w", k,
            format_polynomial(row, wording(out, "(tau L)", "(\\tau L)"), &out->format));
    }
}

static void add_energy_identity(const printout_t *out, const analysis_t *analysis) {
    say(out,
        "\nEnergy identity, where w = Q(tau L)^-1 u^n, [a, b]_L = -<La, b> - <a, Lb> and "
        "|a|_L^2 = [a, a]_L:\n",
        "With $w = Q(\\tau L)^{-1} u^n$, $[a, b]_L = -\\langle La, b \\rangle - "
        "\\langle a, Lb \\rangle$ and\n$|a|_L^2 = [a, a]_L$, the energy identity is\n");
    say(out, "  ||u^(n+1)||^2 - ||u^n||^2 =\n",
        "{\\allowdisplaybreaks\n\\begin{align*}\n\\|u^{n+1}\\|^2 - \\|u^n\\|^2 = {}");
    names_t terms = energy_terms(out, analysis);
    add_terms(out, &terms);
    if (analysis->upsilon.u)
        add_vectors(out, &analysis->upsilon, analysis->identity.s);
    say(out, "\n", "\n\\end{align*}}\n");
}

static void add_witness(const printout_t *out, const witness_t *witness) {
    enum { GAIN_DIGITS = 6, LONGEST_EXACT_GAIN_BITS = 200 };
    const char *step = format_real(witness->step, &out->exact);
    if (is_latex(out))
        text_printf(out->text, "\\par\\noindent Witness, checked exactly: with $\\tau = %s$,\n",
                    step);
    else
        text_add(out->text, "\nWitness, checked exactly:\n");
    out->layout->matrix(out->text, "L", witness->matrix, witness->n, &out->exact);
    out->layout->column(out->text, "u = ", witness->vector, witness->n, &out->exact);
    if (!is_latex(out)) {
        text_printf(out->text, "tau = %s\n||R(tau L) u||^2 - ||u||^2 ", step);
        if (real_bits(witness->gain) <= LONGEST_EXACT_GAIN_BITS)
            text_printf(out->text, "= %s, which ", format_real(witness->gain, &out->exact));
    }
    SAY(out, "is about %s > 0\n",
        "the gain is $\\|R(\\tau L) u\\|^2 - \\|u\\|^2 \\approx %s > 0$.\n",
        format_decimal(witness->gain, GAIN_DIGITS, &out->exact));
}

/* The witness stands before the verdict in plain text, and after it in LaTeX. */
static void add_verdict(const printout_t *out, const analysis_t *analysis) {
    const witness_t *witness = analysis->stability.witness;
    if (witness && !is_latex(out))
        add_witness(out, witness);
    add_blank_line(out);
    out->layout->sentence(out->text, "A-stable: ", analysis_a_stability(analysis));
    out->layout->sentence(out->text, "L-stable: ", analysis_l_stability(analysis));
    const char *verdict = WORDING(out, "Verdict: %s\n  ", "Verdict: \\textbf{%s}. ",
                                  stability_verdict_name(analysis->stability.verdict));
    out->layout->sentence(out->text, verdict, analysis->reason);
    if (witness && is_latex(out))
        add_witness(out, witness);
}

/* The nonzero terms (beta_j + 2 delta_j lambda) lambda^(2j) of the step bound. There is at least
 * one, as the verdict is conditional only if a beta is negative. */
static names_t step_bound_terms(const printout_t *out, const analysis_t *analysis) {
    const char *lambda = wording(out, "lambda", "\\lambda");
    real_t *coefficients = real_vector(2, out->format.field);
    names_t terms = {0};
    for (slong j = 0; j <= analysis->identity.s; j++) {
        real_set(coefficients, analysis->identity.beta + j);
        real_mul_si(coefficients + 1, analysis->step_bound->delta + j, 2);
        real_poly_t factor = real_poly_of(coefficients, 2);
        if (factor.length == 0)
            continue;
        const char *term =
            arena_printf(out->arena, " + (%s) %s", format_polynomial(factor, lambda, &out->format),
                         format_power(lambda, 2 * j, &out->format));
        names_add(&terms, term, out->arena);
    }
    return terms;
}

static void add_step_bound(const printout_t *out, const analysis_t *analysis) {
    const step_bound_t *bound = analysis->step_bound;
    SAY(out, "\nStep bound: no step with ||tau L|| <= lambda = %s gains energy.\n",
        "\\par\\noindent Step bound: no step with $\\|\\tau L\\| \\le \\lambda = %s$ gains "
        "energy.\n",
        step_text(bound->lambda, &out->format));
    say(out, "  Upsilon - diag(delta) is negative semidefinite for ",
        "$\\Upsilon - \\operatorname{diag}(\\delta)$ is negative semidefinite for\n");
    out->layout->row(out->text, wording(out, "delta = ", "\\delta = "), bound->delta,
                     analysis->identity.s, &out->exact);
    say(out,
        "  So the gain is at most sum_j (beta_j + 2 delta_j lambda) ||(tau L)^j w||^2. "
        "This is not positive,\n"
        "  as ||(tau L)^j w|| / lambda^j does not grow with j, and each partial sum of\n",
        "So the gain is at most $\\sum_j (\\beta_j + 2 \\delta_j \\lambda) \\|(\\tau L)^j w\\|^2$. "
        "This is not\n"
        "positive, as $\\|(\\tau L)^j w\\| / \\lambda^j$ does not grow with $j$, and "
        "each partial sum of\n\\begin{align*}\n");
    names_t terms = step_bound_terms(out, analysis);
    add_terms(out, &terms);
    say(out, "\n  is <= 0, which was checked exactly.\n",
        "\n\\end{align*}\nis $\\le 0$, which was checked exactly.\n");
}

static void add_upper_limit(const printout_t *out, const witness_t *limit) {
    if (!limit) {
        say(out, "Upper limit: none was found.\n", "");
        return;
    }
    SAY(out, "Upper limit: a step with ||tau L|| = %s gains energy, for\n",
        "Upper limit: a step with $\\|\\tau L\\| = %s$ gains energy, for\n",
        step_text(limit->step, &out->format));
    out->layout->matrix(out->text, "L", limit->matrix, limit->n, &out->exact);
}

static const char *sharp_bound_sentence(const sharp_bound_t *bound, const number_format_t *format) {
    const char *math = format->notation == NOTATION_LATEX ? "$" : "";
    return arena_printf(
        real_field_arena(format->field),
        "Sharp step bound: no step up to %s%s%s gains energy, and one of size %s%s%s does.", math,
        step_text(bound->lower.lambda, format), math, math,
        step_text(bound->upper.witness->step, format), math);
}

static void add_sharp_bound(const printout_t *out, const sharp_bound_t *bound) {
    slong n = bound->upper.witness->n;
    SAY(out, "\n%s\n", "\\par\\noindent %s\n", sharp_bound_sentence(bound, &out->format));
    SAY(out,
        "  The size of a step is tau, where ||L|| <= 1. Both ends were checked exactly; --json has "
        "the proofs.\n"
        "  Lower end: Q(x)Q(y) - P(x)P(y) = N - (x+y) M + (lambda^2 - xy) K at lambda = %s,\n"
        "    with N, M and K positive semidefinite.\n"
        "  Upper end: a seminegative %ld x %ld matrix L, and a vector that gains energy.\n",
        "The size of a step is $\\tau$, where $\\|L\\| \\le 1$. The lower end follows from\n"
        "\\[\nQ(x)Q(y) - P(x)P(y) = N(x,y) - (x+y) M(x,y) + (\\lambda^2 - xy) K(x,y)\n\\]\n"
        "at $\\lambda = %s$, with $N$, $M$ and $K$ positive semidefinite. At the upper end, a "
        "vector gains\n"
        "energy on a seminegative $%ld \\times %ld$ matrix $L$. Both ends were checked exactly;\n"
        "\\texttt{-{}-json} has the proofs.\n",
        step_text(bound->lower.lambda, &out->format), n, n);
}

/* Sums up a further row of weights, which counts from 1, in a few sentences of plain text. */
static void add_embedded(const printout_t *out, const analysis_t *analysis, int row) {
    number_format_t plain = {false, NOTATION_PLAIN, out->format.field};
    text_t words = {0};
    text_printf(&words, "Embedded method, row %d of the weights: %s", row,
                stability_verdict_name(analysis->stability.verdict));
    if (analysis->step_bound)
        text_printf(&words, ", with the step bound %s",
                    step_text(analysis->step_bound->lambda, &plain));
    text_printf(&words, ". Linear order: %ld%s. A-stable: %s. L-stable: %s.",
                analysis->linear_order, analysis->is_rounded ? ", within the rounding" : "",
                analysis_a_stability(analysis), analysis_l_stability(analysis));
    if (analysis->sharp_bound)
        text_printf(&words, " %s", sharp_bound_sentence(analysis->sharp_bound, &plain));
    else if (analysis->step_bound)
        text_add(&words, " No sharp step bound was found within the limits.");
    if (analysis->narrow_miss)
        text_printf(&words, " %s", analysis->narrow_miss);
    add_blank_line(out);
    out->layout->sentence(out->text, "", text_string(&words));
    text_clear(&words);
}

static void print_analysis(text_t *text, const analysis_t *analysis, notation_t notation,
                           const analysis_layout_t *layout, real_field_t *field) {
    const printout_t out = {.text = text,
                            .layout = layout,
                            .format = {analysis->is_rounded, notation, field},
                            .exact = {false, notation, field},
                            .arena = real_field_arena(field)};
    add_input(&out, analysis);
    add_stability_function(&out, analysis);
    add_beta_and_upsilon(&out, analysis);
    add_energy_identity(&out, analysis);
    add_verdict(&out, analysis);
    if (analysis->step_bound) {
        add_step_bound(&out, analysis);
        add_upper_limit(&out, analysis->step_bound->limit);
    }
    if (analysis->sharp_bound)
        add_sharp_bound(&out, analysis->sharp_bound);
    FOR_EACH (row, analysis->embedded)
        if (row)
            add_embedded(&out, row, row_index + 2);
}

void analysis_print_text(text_t *text, const analysis_t *analysis, real_field_t *field) {
    print_analysis(text, analysis, NOTATION_PLAIN, &ANALYSIS_TEXT_LAYOUT, field);
}

void analysis_print_latex(text_t *text, const analysis_t *analysis, real_field_t *field) {
    text_add(text,
             "% Written by padecert method, for \\input into a document that loads amsmath.\n");
    print_analysis(text, analysis, NOTATION_LATEX, &ANALYSIS_LATEX_LAYOUT, field);
}
