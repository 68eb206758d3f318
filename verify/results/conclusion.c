#include "results/conclusion.h"

#include "results/account.h"

/* An assumption is open unless Coq has proved it. */
static void add_open_assumptions(names_t *open, const names_t *ids, const overview_t *overview) {
    FOR_EACH (id, *ids)
        if (!names_contain(&overview->accepted, id))
            names_add_once(open, id, overview->arena);
}

grade_t outcome_grade(const outcome_t *outcome, const overview_t *overview) {
    static const grade_t OF_STATUS[] = {
        [STATUS_PROVED] = GRADE_PROVED,   [STATUS_CHECKED] = GRADE_CHECKED,
        [STATUS_REFUTED] = GRADE_REFUTED, [STATUS_ERRATUM] = GRADE_ERRATUM,
        [STATUS_ASSUMED] = GRADE_ASSUMED, [STATUS_DEFINITION] = GRADE_PROVED,
        [STATUS_ERROR] = GRADE_UNDECIDED,
    };
    if (outcome_is_accepted(outcome, overview))
        return GRADE_PROVED;
    names_t open = {0};
    add_open_assumptions(&open, &outcome->assumes, overview);
    if (outcome->status == STATUS_PROVED && open.count > 0)
        return GRADE_CONDITIONAL;
    return OF_STATUS[outcome->status];
}

/* Some statements, counted by grade. */
typedef struct {
    long total, of_grade[GRADE_COUNT];
    long accepted;       /* by Coq */
    names_t assumptions; /* the ids of those that they are, or rest on, and that Coq leaves open */
} census_t;

static void census_add(census_t *census, const outcome_t *outcome, const overview_t *overview) {
    const grade_t grade = outcome_grade(outcome, overview);
    census->total++;
    census->of_grade[grade]++;
    if (outcome_is_accepted(outcome, overview))
        census->accepted++;
    if (grade == GRADE_CONDITIONAL || grade == GRADE_ASSUMED)
        add_open_assumptions(&census->assumptions, &outcome->assumes, overview);
    FOR_EACH (claim, outcome->claims)
        if (grade == GRADE_ASSUMED && claim->kind == CLAIM_ASSUMPTION)
            names_add_once(&census->assumptions, claim->id, overview->arena);
}

static void take_census(census_t *named, census_t *others, const overview_t *overview) {
    const outcomes_t all = outcomes_all(overview);
    *named = *others = (census_t){0};
    FOR_EACH (outcome, all) {
        if (outcome->kind == OUTCOME_NAMED)
            census_add(named, outcome, overview);
        else
            census_add(others, outcome, overview);
    }
}

/* Whether all of them hold, if their assumptions do. */
static bool all_hold(const census_t *census) {
    const long *of_grade = census->of_grade;
    return of_grade[GRADE_PROVED] + of_grade[GRADE_CONDITIONAL] + of_grade[GRADE_ASSUMED] ==
           census->total;
}

status_t conclusion_status(const overview_t *overview) {
    const long *counts = overview->total.counts;
    if (!overview->total.passed || counts[STATUS_REFUTED])
        return STATUS_REFUTED;
    return counts[STATUS_CHECKED] ? STATUS_CHECKED : STATUS_PROVED;
}

/* "2 are proved and 1 is false". The grades before `first` are left out. */
static const char *grades_in_words(const census_t *census, grade_t first, arena_t *arena) {
    static const char *const WORDS[GRADE_COUNT] = {
        [GRADE_PROVED] = "proved",
        [GRADE_CONDITIONAL] = "proved from an assumption",
        [GRADE_ASSUMED] = "assumed",
        [GRADE_ERRATUM] = "false as printed but true after a correction",
        [GRADE_CHECKED] = "only checked",
        [GRADE_REFUTED] = "false",
        [GRADE_UNDECIDED] = "undecided",
    };
    names_t clauses = {0};
    for (int grade = (int)first; grade < GRADE_COUNT; grade++) {
        const long count = census->of_grade[grade];
        if (count > 0)
            names_add(
                &clauses,
                arena_printf(arena, "%ld %s %s", count, count == 1 ? "is" : "are", WORDS[grade]),
                arena);
    }
    return list_in_words(&clauses, arena);
}

static const char *all_hold_in_words(long count, const char *noun, arena_t *arena) {
    if (count == 1)
        return arena_printf(arena, "The one %s holds", noun);
    if (count == 2)
        return arena_printf(arena, "Both %ss hold", noun);
    return arena_printf(arena, "All %s hold", counted(count, noun, arena));
}

static const char *main_clause(const census_t *census, const char *noun,
                               const overview_t *overview) {
    arena_t *arena = overview->arena;
    if (!all_hold(census))
        return arena_printf(arena, "Of %s, %s", counted(census->total, noun, arena),
                            grades_in_words(census, GRADE_PROVED, arena));
    const char *hold = all_hold_in_words(census->total, noun, arena);
    if (census->assumptions.count > 0)
        return arena_printf(arena, "%s under the assumption of %s", hold,
                            claims_by_name(&census->assumptions, overview));
    if (census->accepted == census->total)
        return arena_printf(
            arena, "%s, with no assumption, by proofs that the Coq proof assistant has checked",
            hold);
    return arena_printf(arena, "%s, proved with no assumption", hold);
}

const char *conclusion_in_words(const overview_t *overview) {
    arena_t *arena = overview->arena;
    census_t named, others;
    take_census(&named, &others, overview);
    if (!overview->finished)
        return "Part of the verification did not finish, so nothing follows for the whole paper.";
    if (named.total + others.total == 0)
        return "The claims assert nothing.";
    text_t text = {0};
    if (named.total == 0) {
        text_add(&text, main_clause(&others, "statement", overview));
    } else {
        text_add(&text, main_clause(&named, "numbered result", overview));
        if (!all_hold(&others))
            text_printf(&text, "; of the other formulas, %s",
                        grades_in_words(&others, GRADE_ERRATUM, arena));
    }
    text_add(&text, overview->whole ? "." : "; this run covers only part of the claims.");
    return text_finish(&text, arena);
}

names_t names_with_status(status_t status, const overview_t *overview) {
    const outcomes_t all = outcomes_all(overview);
    names_t names = {0};
    map_t *seen = map_new(overview->arena);
    FOR_EACH (outcome, all)
        if (outcome->status == status && map_mark(seen, outcome_name(outcome)))
            names_add(&names, outcome_name(outcome), overview->arena);
    return names;
}

bool errata_are_harmless(const overview_t *overview) {
    if (!overview_is_complete(overview))
        return false;
    FOR_EACH (erratum, overview->errata)
        if (!erratum.theorems_hold)
            return false;
    census_t named, others;
    take_census(&named, &others, overview);
    return named.total > 0 && all_hold(&named);
}

static const char *opening_for(grade_t grade, const names_t *assumptions,
                               const overview_t *overview) {
    static const char *const OPENINGS[GRADE_COUNT] = {
        [GRADE_PROVED] = "Proved:",
        [GRADE_ASSUMED] = "Assumed, and not proved:",
        [GRADE_ERRATUM] = "False as printed, and proved after a correction:",
        [GRADE_CHECKED] = "Not proved, only checked in finitely many cases:",
        [GRADE_REFUTED] = "False:",
        [GRADE_UNDECIDED] = "Neither proved nor checked:",
    };
    if (grade == GRADE_CONDITIONAL)
        return arena_printf(overview->arena,
                            "Proved from %s:", claims_by_name(assumptions, overview));
    return OPENINGS[grade];
}

graded_lists_t conclusion_lists(const overview_t *overview) {
    arena_t *arena = overview->arena;
    const outcomes_t rows = outcomes_main(overview);
    names_t names[GRADE_COUNT] = {0}, assumptions = {0};
    map_t *seen = map_new(arena);
    FOR_EACH (row, rows) {
        if (row->kind == OUTCOME_SUMMARY)
            continue;
        const grade_t grade = outcome_grade(row, overview);
        if (map_mark(seen, arena_printf(arena, "%d %s", (int)grade, outcome_name(row))))
            names_add(&names[grade], outcome_name(row), arena);
        if (grade == GRADE_CONDITIONAL)
            add_open_assumptions(&assumptions, &row->assumes, overview);
    }
    graded_lists_t lists = {0};
    for (int grade = 0; grade < GRADE_COUNT; grade++) {
        if (names[grade].count == 0)
            continue;
        const bool harmless = grade == GRADE_ERRATUM && errata_are_harmless(overview);
        const graded_list_t list = {opening_for((grade_t)grade, &assumptions, overview),
                                    arena_printf(arena, "%s.%s",
                                                 list_in_words(&names[grade], arena),
                                                 harmless ? " No theorem is affected." : "")};
        LIST_ADD(lists, list, arena);
    }
    return lists;
}
