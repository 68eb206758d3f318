/* The table of cases: for each result, the indices at which it was tested, and how many cases that
 * makes. Rows that share their values of s and their coverage stand under one heading. */
#include <ctype.h>

#include "document/journal_table.h"
#include "print/plain.h"
#include "print/shown_formula.h"
#include "print/typeset.h"
#include "results/account.h"
#include "results/outcomes.h"
#include "results/tables.h"
#include "results/testing.h"

static const char WITHOUT_SWEEP[] = "Sample cases";

/* A row of the table: the claims of one result that were tested at the same indices. */
typedef struct {
    const char *heading, *name;
    journal_cell_t indices;
    coverage_t coverage;
    long compared, implied;
} tested_range_t;

typedef LIST(tested_range_t *) tested_ranges_t;
typedef LIST(const expr_t *) conjuncts_t;

static void add_conjuncts(conjuncts_t *conjuncts, const expr_t *condition, arena_t *arena) {
    if (condition->kind == EXPR_AND && !typeset_is_chain(condition)) {
        add_conjuncts(conjuncts, condition->args[0], arena);
        add_conjuncts(conjuncts, condition->args[1], arena);
    } else {
        LIST_ADD(*conjuncts, condition, arena);
    }
}

/* Whether it reads "variable >= number". */
static bool is_lower_bound(const expr_t *condition) {
    return condition->kind == EXPR_GE && condition->args[0]->kind == EXPR_VARIABLE &&
           condition->args[1]->kind == EXPR_NUMBER;
}

/* A sweep starts at s = 1, as its heading says. */
static bool follows_from_sweep(const expr_t *condition) {
    return is_lower_bound(condition) && same_text(condition->args[0]->variable->name, "s") &&
           fmpq_cmp_ui(condition->args[1]->number, 1) <= 0;
}

static bool share_their_bound(const expr_t *one, const expr_t *other) {
    return is_lower_bound(one) && is_lower_bound(other) && expr_equal(one->args[1], other->args[1]);
}

/* The conditions that say something, with "p >= 1, q >= 1" shortened to "p, q >= 1". */
static journal_cell_t conditions_cell(const expr_t *domain, bool swept, arena_t *arena) {
    conjuncts_t all = {0}, shown = {0};
    if (domain)
        add_conjuncts(&all, domain, arena);
    FOR_EACH (condition, all)
        if (!(swept && follows_from_sweep(condition)))
            LIST_ADD(shown, condition, arena);
    text_t latex = {0}, plain = {0};
    bool shares_next_bound = false;
    FOR_EACH (condition, shown) {
        if (condition_index > 0) {
            text_add(&latex, shares_next_bound ? ", " : "$, $");
            text_add(&plain, ", ");
        }
        shares_next_bound = condition_index + 1 < shown.count &&
                            share_their_bound(condition, shown.items[condition_index + 1]);
        const expr_t *piece = shares_next_bound ? condition->args[0] : condition;
        typeset_expr(&latex, piece, MARKUP_LATEX);
        print_expr(&plain, piece);
    }
    const char *formulas = text_finish(&latex, arena);
    return (journal_cell_t){*formulas ? arena_printf(arena, "$%s$", formulas) : "",
                            text_finish(&plain, arena)};
}

static journal_cell_t indices_of(const record_t *record, const overview_t *overview) {
    const program_t *program = overview_program(overview, record);
    const claim_t *claim = overview_claim(overview, record);
    if (!claim || !claim->statement)
        return journal_prose(or_empty(record->domain), overview->arena);
    const expr_t *domain = display_claim(claim, program, overview->arena).domain->domain;
    return conditions_cell(domain, record->standing.swept.first != 0, overview->arena);
}

/* A domain that starts late, at s = 2, shares the heading of those that start at 1. */
static const char *heading_for(span_t swept, arena_t *arena) {
    if (!swept.first)
        return WITHOUT_SWEEP;
    swept.first = 1;
    const char *words = sweep_in_words(&swept, arena);
    return arena_printf(arena, "%c%s", toupper((unsigned char)words[0]), words + 1);
}

/* The ranges are those of one result. The claim joins one that has its heading and indices. */
static void add_range(tested_ranges_t *ranges, const char *name, const record_t *claim,
                      const overview_t *overview) {
    const standing_t *standing = &claim->standing;
    const char *heading = heading_for(standing->swept, overview->arena);
    const journal_cell_t indices = indices_of(claim, overview);
    tested_range_t *range = NULL;
    FOR_EACH (known, *ranges)
        if (same_text(known->heading, heading) && same_text(known->indices.latex, indices.latex))
            range = known;
    if (!range) {
        range = ARENA_NEW(tested_range_t, 1, overview->arena);
        const coverage_t coverage =
            standing->swept.first ? standing->swept.coverage : COVERAGE_UNSTATED;
        *range = (tested_range_t){heading, name, indices, .coverage = coverage};
        LIST_ADD(*ranges, range, overview->arena);
    }
    range->compared = count_add(range->compared, compared_cases(standing));
    range->implied = count_add(range->implied, standing->implied);
}

/* A result that has a sweep is shown by its swept parts alone. claims.tex has the others. */
static void add_ranges_of(tested_ranges_t *ranges, const outcome_t *outcome,
                          const overview_t *overview) {
    const bool is_swept = most_swept(&outcome->claims, &overview->graph) != NULL;

    const bool is_summary = outcome->kind == OUTCOME_SUMMARY;
    const bool is_beyond = is_beyond_the_paper(outcome->certificate);
    if (outcome_is_false(outcome) || (is_summary && !(is_beyond && is_swept)))
        return;
    const records_t leaves = leaves_of(&outcome->claims, &overview->graph);
    tested_ranges_t own = {0};
    FOR_EACH (leaf, leaves)
        if (leaf->standing.cases > 0 && (leaf->standing.swept.first || !is_swept))
            add_range(&own, outcome_name(outcome), leaf, overview);
    FOR_EACH (range, own)
        LIST_ADD(*ranges, range, overview->arena);
}

/* The headings, with those of complete tests first. */
static names_t range_headings(const tested_ranges_t *ranges, arena_t *arena) {
    names_t headings = {0};
    for (int coverage = COVERAGE_ALL; coverage <= COVERAGE_UNSTATED; coverage++)
        FOR_EACH (range, *ranges)
            if ((int)range->coverage == coverage)
                names_add_once(&headings, range->heading, arena);
    return headings;
}

enum { RANGE_NAME, RANGE_INDICES, RANGE_COMPARED, RANGE_IMPLIED };

static journal_row_t range_row(const tested_range_t *range, arena_t *arena) {
    journal_row_t row = {0};
    row.cells[RANGE_NAME] = journal_prose(range->name, arena);
    row.cells[RANGE_INDICES] = range->indices;
    row.cells[RANGE_COMPARED] = journal_prose(count_in_words(range->compared, arena), arena);
    if (range->implied)
        row.cells[RANGE_IMPLIED] = journal_prose(count_in_words(range->implied, arena), arena);
    return row;
}

void table_of_cases_print(text_t *text, const overview_t *overview) {
    arena_t *arena = overview->arena;
    const outcomes_t outcomes = outcomes_main(overview);
    tested_ranges_t ranges = {0};
    FOR_EACH (outcome, outcomes)
        add_ranges_of(&ranges, outcome, overview);

    journal_table_t table = {.columns = {[RANGE_NAME] = {"Result", .may_wrap = true},
                                         [RANGE_INDICES] = {.may_wrap = true},
                                         [RANGE_COMPARED] = {"Cases", .is_number = true},
                                         [RANGE_IMPLIED] = {.is_number = true}},
                             .caption = "Cases in which both sides were compared exactly."};
    const names_t headings = range_headings(&ranges, arena);
    FOR_EACH (heading, headings) {
        const int first_row = table.rows.count;
        FOR_EACH (range, ranges)
            if (same_text(range->heading, heading))
                LIST_ADD(table.rows, range_row(range, arena), arena);
        table.rows.items[first_row].heading = heading;
    }
    FOR_EACH (range, ranges) {
        if (*range->indices.latex)
            table.columns[RANGE_INDICES].head = "Indices";
        if (range->implied) {
            table.columns[RANGE_COMPARED].head = "Compared";
            table.columns[RANGE_IMPLIED].head = "Implied";
            table.caption = "Cases in which both sides were compared exactly, and further cases "
                            "that follow from those without a comparison of their own.";
        }
    }
    journal_table_print(text, &table);
}
