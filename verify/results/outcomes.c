#include "results/outcomes.h"

#include "results/account.h"

static bool is_weaker(status_t status, status_t other) {
    static const int STRENGTH[] = {
        [STATUS_REFUTED] = 0, [STATUS_ERROR] = 1,  [STATUS_CHECKED] = 2,    [STATUS_ERRATUM] = 3,
        [STATUS_ASSUMED] = 4, [STATUS_PROVED] = 5, [STATUS_DEFINITION] = 6,
    };
    return STRENGTH[status] < STRENGTH[other];
}

static void outcome_add(outcome_t *outcome, record_t *claim, arena_t *arena) {
    if (outcome->claims.count == 0 || is_weaker(claim->standing.status, outcome->status))
        outcome->status = claim->standing.status;
    LIST_ADD(outcome->claims, claim, arena);
    FOR_EACH (id, claim->standing.assumes)
        names_add_once(&outcome->assumes, id, arena);
}

/* A step of a named result may repeat its number, but must not decide its status. */
static bool bears_own_number(const record_t *claim, const map_t *by_number, const graph_t *graph) {
    const outcome_t *earlier = map_get(by_number, claim->number);
    if (earlier && earlier->kind == OUTCOME_NAMED)
        return is_named_result(claim, graph);
    return *or_empty(claim->number) != '\0';
}

/* The outcome that the claim belongs to, which is added to the list if it is new. */
static outcome_t *outcome_for(const record_t *claim, outcomes_t *outcomes, map_t *by_number,
                              const graph_t *graph) {
    const bool is_numbered = bears_own_number(claim, by_number, graph);
    outcome_t *outcome = is_numbered ? map_get(by_number, claim->number) : NULL;
    if (outcome) {
        /* The title of one claim would not describe a display that has several. */
        if (outcome->kind == OUTCOME_NUMBERED && !same_text(outcome->subject, claim->title))
            outcome->subject = "";
        return outcome;
    }
    outcome = ARENA_NEW(outcome_t, 1, graph->arena);
    LIST_ADD(*outcomes, outcome, graph->arena);
    if (is_numbered) {
        outcome->kind = is_named_result(claim, graph) ? OUTCOME_NAMED : OUTCOME_NUMBERED;
        outcome->number = claim->number;
        outcome->subject = or_empty(claim->title);
        map_put(by_number, claim->number, outcome);
    } else {
        outcome->kind = OUTCOME_UNNUMBERED;
        outcome->subject = *or_empty(claim->title) ? claim->title : claim->id;
    }
    return outcome;
}

/* Whether it is a proved correction that has the number of its erratum. */
static bool stands_with_its_erratum(const record_t *claim, const overview_t *overview) {
    FOR_EACH (erratum, overview->errata)
        if (same_text(erratum.claim->corrected, claim->id) &&
            same_text(erratum.claim->number, claim->number))
            return claim->standing.status == STATUS_PROVED;
    return false;
}

/* The claims of one section, and from the id of each to its certificate. */
typedef struct {
    records_t claims;
    map_t *certificates;
} section_claims_t;

static section_claims_t claims_under(const char *heading, const overview_t *overview) {
    const certificates_t checkers =
        checkers_in_order_of_paper(&overview->certificates, overview->arena);
    section_claims_t section = {.certificates = map_new(overview->arena)};
    FOR_EACH (certificate, checkers) {
        if (!same_text(heading_of(certificate), heading))
            continue;
        FOR_EACH (claim, certificate->claims) {
            if (claim->standing.status == STATUS_DEFINITION ||
                stands_with_its_erratum(claim, overview))
                continue;
            LIST_ADD(section.claims, claim, overview->arena);
            map_put(section.certificates, claim->id, certificate);
        }
    }
    section.claims = claims_in_order_of_paper(&section.claims, &overview->graph);
    return section;
}

static outcomes_t outcomes_under(const char *heading, const overview_t *overview) {
    arena_t *arena = overview->arena;
    const section_claims_t section = claims_under(heading, overview);
    map_t *by_number = map_new(arena);
    outcomes_t outcomes = {0};
    FOR_EACH (claim, section.claims) {
        outcome_t *outcome = outcome_for(claim, &outcomes, by_number, &overview->graph);
        if (!outcome->certificate)
            outcome->certificate = map_get(section.certificates, claim->id);
        outcome_add(outcome, claim, arena);
    }
    return outcomes;
}

static names_t headings_of(const overview_t *overview) {
    names_t headings = {0};
    FOR_EACH (certificate, overview->certificates)
        names_add_once(&headings, heading_of(certificate), overview->arena);
    return headings;
}

outcomes_t outcomes_all(const overview_t *overview) {
    const names_t headings = headings_of(overview);
    outcomes_t all = {0};
    FOR_EACH (heading, headings) {
        const outcomes_t section = outcomes_under(heading, overview);
        FOR_EACH (outcome, section)
            LIST_ADD(all, outcome, overview->arena);
    }
    return all;
}

/* Which proved statements get a row of their own, besides the named results. */
typedef enum { LISTS_NO_MORE, LISTS_NUMBERS_AND_TITLES, LISTS_ALL } listing_extent_t;

static bool has_number_or_title(const outcome_t *outcome) {
    return outcome->number || outcome->claims.items[0]->title;
}

static listing_extent_t listing_extent(const overview_t *overview) {
    enum { SHORT_PAPER = 30 };
    const outcomes_t all = outcomes_all(overview);
    bool any_named = false, any_numbered = false;
    int listable = 0;
    FOR_EACH (outcome, all) {
        if (outcome->kind == OUTCOME_NAMED)
            any_named = true;
        if (outcome->number)
            any_numbered = true;
        if (has_number_or_title(outcome))
            listable++;
    }
    if (!any_numbered)
        return LISTS_ALL;
    if (!any_named || listable <= SHORT_PAPER)
        return LISTS_NUMBERS_AND_TITLES;
    return LISTS_NO_MORE;
}

static bool has_own_row(const outcome_t *outcome, listing_extent_t extent) {
    if (outcome->kind == OUTCOME_NAMED || outcome->status != STATUS_PROVED || extent == LISTS_ALL)
        return true;
    return extent == LISTS_NUMBERS_AND_TITLES && has_number_or_title(outcome);
}

/* Beyond the paper no numbers say what a checker is about, so each has a summary of its own. */
static outcome_t *summary_for(const certificate_t *certificate, outcomes_t *summaries,
                              arena_t *arena) {
    const bool by_checker = is_beyond_the_paper(certificate);
    FOR_EACH (summary, *summaries)
        if (!by_checker || summary->certificate == certificate)
            return summary;
    outcome_t *summary = ARENA_NEW(outcome_t, 1, arena);
    *summary = (outcome_t){OUTCOME_SUMMARY, .subject = "Other formulas entered",
                           .certificate = certificate};
    if (by_checker)
        summary->subject =
            *certificate->labels.title ? certificate->labels.title : certificate->checker;
    LIST_ADD(*summaries, summary, arena);
    return summary;
}

static bool has_row_of_checker(const outcomes_t *rows, const certificate_t *certificate) {
    FOR_EACH (row, *rows)
        if (row->kind != OUTCOME_SUMMARY && row->certificate == certificate)
            return true;
    return false;
}

static void add_main_rows(outcomes_t *rows, const outcomes_t *section, listing_extent_t extent,
                          arena_t *arena) {
    outcomes_t summaries = {0};
    FOR_EACH (outcome, *section) {
        if (has_own_row(outcome, extent)) {
            LIST_ADD(*rows, outcome, arena);
            continue;
        }
        outcome_t *summary = summary_for(outcome->certificate, &summaries, arena);
        FOR_EACH (claim, outcome->claims)
            outcome_add(summary, claim, arena);
    }
    FOR_EACH (summary, summaries) {
        const certificate_t *certificate = summary->certificate;
        if (is_beyond_the_paper(certificate) && has_row_of_checker(rows, certificate))
            summary->subject = arena_printf(arena, "%s: the rest", summary->subject);
        LIST_ADD(*rows, summary, arena);
    }
}

outcomes_t outcomes_main(const overview_t *overview) {
    const listing_extent_t extent = listing_extent(overview);
    const names_t headings = headings_of(overview);
    outcomes_t rows = {0};
    FOR_EACH (heading, headings) {
        const outcomes_t section = outcomes_under(heading, overview);
        add_main_rows(&rows, &section, extent, overview->arena);
    }
    return rows;
}

bool outcome_is_false(const outcome_t *outcome) {
    return outcome->status == STATUS_ERRATUM || outcome->status == STATUS_REFUTED;
}

const char *outcome_name(const outcome_t *outcome) {
    return outcome->number ? outcome->number : outcome->subject;
}

bool outcome_is_accepted(const outcome_t *outcome, const overview_t *overview) {
    FOR_EACH (claim, outcome->claims)
        if (!names_contain(&overview->accepted, claim->id))
            return false;
    return true;
}

const char *claims_by_name(const names_t *ids, const overview_t *overview) {
    names_t names = {0};
    FOR_EACH (id, *ids) {
        const record_t *claim = graph_find(&overview->graph, id);
        names_add_once(&names, claim ? name_in_words(claim) : id, overview->arena);
    }
    return list_in_words(&names, overview->arena);
}
