/* Section 5: the three examples, their table and their figure.
 * Proved: Symbolically, only (5.2), from Theorem 3.5, and that the two forms of (5.6) agree.
 * Swept:  Nothing. Those two are evaluated at small points.
 * In C:   Seven finite statements, which nothing else decides. Exact elimination shows that each of
 *         the three matrices is seminegative. Ball arithmetic recomputes Table 1, where a figure
 *         may differ only by an allowance for round-off, and each step of the three panels of
 *         Figure 1, where the loss must be positive and agree with the law to 30 digits. */
#include <string.h>

#include "cli/checker_main.h"
#include "energy/rounding.h"
#include "results/account.h"
#include "section5/convergence.h"
#include "section5/dissipation.h"
#include "section5/example.h"
#include "section5/seminegative.h"

enum { TIME_PLACES = 6, MOST_FIGURES = 10000 };

/* Records that the check has decided its claim to be true. */
static void decide(check_result_t *result, long cases, const char *description) {
    result->verdict = CHECK_DECIDED;
    result->message = NULL;
    result->cases = cases;
    result->description = description;
}

static const char *print_count(long count, arena_t *arena) {
    return arena_printf(arena, "%ld", count);
}

/* Drops the trailing zeros, but keeps one digit after the point. */
static const char *print_time(const fmpq_t time, arena_t *arena) {
    const char *digits = decimal_fixed(time, TIME_PLACES, arena);
    size_t length = strlen(digits);
    while (digits[length - 1] == '0' && digits[length - 2] != '.')
        length--;
    return arena_printf(arena, "%.*s", (int)length, digits);
}

static void check_seminegative(check_result_t *result, const check_context_t *context,
                               arena_t *arena) {
    source_t *source = source_begin(result, "exact elimination", context, arena);
    slong size = 0;
    value_t *matrix = example_exact_matrix(&size, context->argument, source);
    if (!matrix)
        return;
    seminegative_t found = seminegative_decide(matrix, size);
    if (found.answer == ANSWER_UNKNOWN) {
        fault_set(&source->fault, context->claim->where, "the sign of pivot %ld cannot be decided",
                  (long)found.row + 1);
    } else if (found.answer == ANSWER_NO) {
        text_t pivot = {0};
        value_print(&pivot, matrix + found.row * size + found.row);
        check_refute(result, text_finish(&pivot, arena), "a negative pivot or a zero row");
        check_point(result, "row", print_count(found.row + 1, arena));
    } else {
        decide(result, size,
               arena_printf(arena, "exact elimination on L + L^T meets %s and %s",
                            counted(found.rank, "negative pivot", arena),
                            counted(size - found.rank, "zero row", arena)));
    }
}

static const char *print_loss(const fmpq_t loss, arena_t *arena) {
    return decimal_scientific(loss, DISSIPATION_DIGITS, arena);
}

/* Records the step as a counterexample, and returns false. */
static bool refute_step(check_result_t *result, const loss_t *loss, const char *expected,
                        arena_t *arena) {
    check_refute(result, print_loss(loss->numerical, arena), expected);
    check_point(result, "t", print_time(loss->time, arena));
    return false;
}

static bool matches_reference(check_result_t *result, const loss_t *loss, const char *name,
                              source_t *source) {
    fmpq *reference = arena_rationals(1, source->arena);
    if (!source_rational(reference, name, 0, NULL, source))
        return false;
    if (!fmpq_equal(reference, loss->numerical))
        return refute_step(result, loss, print_loss(reference, source->arena), source->arena);
    return true;
}

static bool obeys_law(check_result_t *result, const loss_t *loss, arena_t *arena) {
    if (!loss->agrees)
        return refute_step(result, loss, print_loss(loss->from_law, arena), arena);
    if (fmpq_sgn(loss->numerical) <= 0)
        return refute_step(result, loss, "a positive loss", arena);
    return true;
}

static void check_dissipation(check_result_t *result, const check_context_t *context,
                              arena_t *arena) {
    source_t *source = source_begin(result, "ball arithmetic", context, arena);
    const char *name = context->argument;
    dissipation_t run;
    if (!dissipation_compute(&run, name, source))
        return;
    result->data = json_pack("{s[]}", "steps");
    for (slong n = 0; n < run.steps; n++) {
        const loss_t *loss = run.losses + n;
        if (!obeys_law(result, loss, arena))
            return;
        json_array_append_new(json_object_get(result->data, "steps"),
                              json_pack("[sss]", print_time(loss->time, arena),
                                        print_loss(loss->numerical, arena),
                                        print_loss(loss->from_law, arena)));
    }
    const loss_t *first = run.losses, *last = run.losses + run.steps - 1;
    if (!matches_reference(result, first, source_name("first_loss", name, source), source))
        return;
    if (!matches_reference(result, last, source_name("last_loss", name, source), source))
        return;
    decide(result, run.steps,
           arena_printf(arena,
                        "at each of the %ld steps, both dissipations are enclosed in balls "
                        "and agree to %d digits",
                        (long)run.steps, DISSIPATION_AGREED_DIGITS));
}

static void record_figure(check_result_t *result, const table_figure_t *figure, arena_t *arena) {
    static const char *const AGREEMENTS[] = {"agrees", "round-off", "wrong"};
    const char *s = print_count(figure->s, arena), *tau = print_time(figure->tau, arena);
    json_array_append_new(json_object_get(result->data, "figures"),
                          json_pack("[sssssss]", s, tau, figure->quantity, figure->printed,
                                    figure->rounded, figure->precise,
                                    AGREEMENTS[figure->agreement]));
    if (figure->agreement == FIGURE_AGREES)
        return;
    bool wrong = figure->agreement == FIGURE_WRONG;
    check_note(result,
               arena_printf(arena,
                            "The %s for s = %s and tau = %s is printed as %s; it is %s, which "
                            "rounds to %s. Double precision %s the difference.",
                            figure->quantity, s, tau, figure->printed, figure->precise,
                            figure->rounded, wrong ? "does not explain" : "can explain"));
    if (wrong && result->verdict != CHECK_REFUTED) {
        check_refute(result, figure->printed, figure->precise);
        check_point(result, "s", s);
        check_point(result, "tau", tau);
        check_point(result, "figure", figure->quantity);
    }
}

static void check_error_table(check_result_t *result, const check_context_t *context,
                              arena_t *arena) {
    source_t *source = source_begin(result, "ball arithmetic", context, arena);
    convergence_t table;
    slong expected = 0, differing = 0;
    if (!source_integer(&expected, "roundoff_figures", 0, NULL, 0, MOST_FIGURES, source) ||
        !convergence_compute(&table, context->argument, source))
        return;
    result->data = json_pack("{s[]}", "figures");
    for (int i = 0; i < table.count; i++) {
        record_figure(result, table.figures + i, arena);
        if (table.figures[i].agreement != FIGURE_AGREES)
            differing++;
    }
    if (result->verdict == CHECK_REFUTED)
        return;
    if (differing != expected) {
        check_refute(result, print_count(differing, arena), print_count(expected, arena));
        check_point(result, "count", "roundoff_figures");
        return;
    }
    decide(result, table.count,
           arena_printf(arena,
                        "all %d figures are enclosed in balls that fix each printed digit; the "
                        "paper agrees in %ld",
                        table.count, (long)(table.count - differing)));
}

static const check_t CHECKS[] = {
    {.claim = "eq:example-3by3-system", .once = check_seminegative, .argument = "a"},
    {.claim = "eq:p1-convection-system", .once = check_seminegative, .argument = "b"},
    {.claim = "eq:p0-dispersion-system", .once = check_seminegative, .argument = "c"},
    {.claim = "tab:subdiag-3by3-errors", .once = check_error_table, .argument = "a"},
    {.claim = "fig:subdiag-energy-dissipation/a", .once = check_dissipation, .argument = "a"},
    {.claim = "fig:subdiag-energy-dissipation/b", .once = check_dissipation, .argument = "b"},
    {.claim = "fig:subdiag-energy-dissipation/c", .once = check_dissipation, .argument = "c"},
    {0},
};

int main(int argc, char **argv) {
    return checker_main(argc, argv, &(const checker_t){.name = "experiments", .checks = CHECKS});
}
