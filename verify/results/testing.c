#include "results/testing.h"

#include "results/account.h"
#include "results/theorems.h"

long compared_cases(const standing_t *standing) {
    return standing->cases - standing->implied;
}

const record_t *most_swept(const records_t *claims, const graph_t *graph) {
    const records_t leaves = leaves_of(claims, graph);
    const record_t *most = NULL;
    FOR_EACH (leaf, leaves)
        if (leaf->standing.swept.first && (!most || leaf->standing.cases > most->standing.cases))
            most = leaf;
    return most;
}

/* The offset is text from a certificate, and so may be anything. */
static const char *value_of_s(long integer, const char *offset, arena_t *arena) {
    if (!offset)
        return arena_printf(arena, "%ld", integer);
    fmpq *value = arena_rationals(1, arena);
    if (fmpq_set_str(value, offset, 10) != 0 || fmpz_sgn(fmpq_denref(value)) <= 0)
        return arena_printf(arena, "%ld + a fraction", integer);
    fmpq_canonicalise(value);
    fmpq_add_si(value, value, integer);
    text_t text = {0};
    text_add_fmpq(&text, value);
    return text_finish(&text, arena);
}

const char *last_value_of_s(const span_t *swept, arena_t *arena) {
    return value_of_s(swept->last, swept->offset, arena);
}

static const char *values_of_s(const span_t *swept, arena_t *arena) {
    enum { MOST_WRITTEN_OUT = 3 };
    const bool shortened = swept->last - swept->first >= MOST_WRITTEN_OUT;
    const long last_written = shortened ? swept->first + 1 : swept->last;
    names_t values = {0};
    for (long s = swept->first; s <= last_written; s++)
        names_add(&values, value_of_s(s, swept->offset, arena), arena);
    if (shortened) {
        names_add(&values, "...", arena);
        names_add(&values, last_value_of_s(swept, arena), arena);
    }
    return names_join(&values, arena);
}

const char *sweep_in_words(const span_t *swept, arena_t *arena) {
    const char *what = "sample cases";
    if (swept->coverage == COVERAGE_ALL)
        what = "every case";
    else if (swept->coverage == COVERAGE_SAMPLED)
        what = "sample indices";
    return arena_printf(arena, "%s for `s = %s`", what, values_of_s(swept, arena));
}

const char *test_in_words(const standing_t *standing, arena_t *arena) {
    if (standing->cases == 0)
        return "";
    const char *counts = counted(standing->cases, "case", arena);
    if (standing->implied)
        counts = arena_printf(arena, "%s compared, and %s more implied",
                              count_in_words(compared_cases(standing), arena),
                              count_in_words(standing->implied, arena));
    if (!standing->swept.first)
        return counts;
    return arena_printf(arena, "%s (%s)", sweep_in_words(&standing->swept, arena), counts);
}

const char *sweep_in_brief(const standing_t *standing, arena_t *arena) {
    const char *how = "samples";
    if (standing->swept.coverage == COVERAGE_ALL)
        how = standing->implied ? "implied" : "all cases";
    return arena_printf(arena, "%s, `s <= %s`", how, last_value_of_s(&standing->swept, arena));
}

const char *largest_test(const records_t *claims, const graph_t *graph) {
    arena_t *arena = graph->arena;
    const record_t *most = most_swept(claims, graph);
    if (most)
        return sweep_in_brief(&most->standing, arena);
    const records_t leaves = leaves_of(claims, graph);
    long cases = 0;
    FOR_EACH (leaf, leaves)
        cases = FLINT_MAX(cases, compared_cases(&leaf->standing));
    return cases ? counted(cases, "case", arena) : "";
}
