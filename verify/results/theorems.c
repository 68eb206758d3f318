#include "results/theorems.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* The length of the word that opens the number of a named result, or 0. */
static size_t result_word(const char *number) {
    static const char *const WORDS[] = {"Theorem ", "Lemma ", "Proposition ", "Corollary "};
    for (size_t i = 0; number && i < sizeof WORDS / sizeof *WORDS; i++)
        if (strncmp(number, WORDS[i], strlen(WORDS[i])) == 0 && !strchr(number, ','))
            return strlen(WORDS[i]) - 1;
    return 0;
}

/* A step "ID/step" may repeat the number of "ID". */
bool is_named_result(const record_t *claim, const graph_t *graph) {
    if (!result_word(claim->number))
        return false;
    const record_t *whole = graph_find(
        graph, arena_printf(graph->arena, "%.*s", (int)strcspn(claim->id, "/"), claim->id));
    return !whole || whole == claim || !same_text(whole->number, claim->number);
}

/* `figure` runs from a space to a comma, a colon or the end. */
static bool has_number(const record_t *claim, const char *title, const char *figure) {
    size_t word = result_word(claim->number), length = strcspn(figure, ",:");
    /* Less the word's last letter, which a plural may change. */
    return strncmp(title, claim->number, word - 1) == 0 && strlen(claim->number + word) == length &&
           strncmp(claim->number + word, figure, length) == 0;
}

records_t results_named_by(const char *title, const records_t *claims, const graph_t *graph) {
    records_t named = {0};
    for (const char *figure = strchr(title, ' '); figure;) {
        int before = named.count;
        FOR_EACH (claim, *claims)
            if (is_named_result(claim, graph) && has_number(claim, title, figure))
                LIST_ADD(named, claim, graph->arena);
        if (named.count == before)
            return (records_t){0};
        figure += strcspn(figure, ",:");
        figure = *figure == ',' ? figure + 1 : NULL;
    }
    return named;
}

bool is_theorem(const record_t *claim) {
    return result_word(claim->number) && strchr("TC", claim->number[0]);
}

/* Of the first number among the words. That of an appendix is past all others. */
static long place_in_paper(const char *words) {
    enum { PARTS = 1000, APPENDIX = 500 };
    for (const char *word = words; word; word = strchr(word, ' ')) {
        word += strspn(word, " (");
        const bool lettered =
            isupper((unsigned char)*word) && word[1] == '.' && isdigit((unsigned char)word[2]);
        if (!lettered && !isdigit((unsigned char)*word))
            continue;
        char *rest = (char *)word + 1;
        const long major = lettered ? APPENDIX + *word : strtol(word, &rest, 10);
        const long minor = *rest == '.' ? strtol(rest + 1, NULL, 10) : 0;
        return FLINT_MIN(major, PARTS) * PARTS + FLINT_MAX(0, FLINT_MIN(minor, PARTS - 1));
    }
    return LONG_MAX;
}

/* Moves the last item down to its place, behind its equals. */
#define KEEP_SORTED(list, later_than)                                                              \
    for (int at = (list).count - 1; at > 0 && later_than((list).items[at - 1], (list).items[at]);  \
         at--) {                                                                                   \
        void *moved = (list).items[at];                                                            \
        (list).items[at] = (list).items[at - 1];                                                   \
        (list).items[at - 1] = moved;                                                              \
    }

bool is_later_in_paper(const record_t *left, const record_t *right) {
    return place_in_paper(left->number) > place_in_paper(right->number);
}

static bool is_later_checker(const certificate_t *left, const certificate_t *right) {
    return left->labels.section == right->labels.section &&
           same_text(left->labels.heading, right->labels.heading) &&
           place_in_paper(left->labels.title) > place_in_paper(right->labels.title);
}

records_t main_results(const graph_t *graph) {
    records_t named = {0}, all = {0};
    FOR_EACH (claim, graph->records) {
        if (claim->kind != CLAIM_DEFINITION)
            LIST_ADD(all, claim, graph->arena);
        if (is_named_result(claim, graph)) {
            LIST_ADD(named, claim, graph->arena);
            KEEP_SORTED(named, is_later_in_paper)
        }
    }
    return named.count > 0 ? named : all;
}

certificates_t in_order_of_paper(const certificates_t *certificates, arena_t *arena) {
    certificates_t ordered = {0};
    FOR_EACH (certificate, *certificates) {
        LIST_ADD(ordered, certificate, arena);
        KEEP_SORTED(ordered, is_later_checker)
    }
    return ordered;
}

/* From an id to the records that rest on it directly. */
static map_t *users_of(const graph_t *graph) {
    map_t *users = map_new(graph->arena);
    FOR_EACH (claim, graph->records)
        FOR_EACH (id, claim->depends) {
            if (!map_get(users, id))
                map_put(users, id, ARENA_NEW(records_t, 1, graph->arena));
            records_t *list = map_get(users, id);
            LIST_ADD(*list, claim, graph->arena);
        }
    return users;
}

/* Goes up from the correction, nearest first. */
static erratum_t trace_erratum(const record_t *claim, const map_t *users, const graph_t *graph) {
    erratum_t erratum = {claim, .theorems_hold = claim->standing.status == STATUS_ERRATUM};
    map_t *seen = map_new(graph->arena);
    names_t above = {0};
    names_add(&above, claim->corrected, graph->arena);
    FOR_EACH (id, above) {
        const record_t *reached = graph_find(graph, id);
        if (reached && result_word(reached->number)) {
            names_add_once(&erratum.theorems, reached->number, graph->arena);
            erratum.theorems_hold = erratum.theorems_hold && graph_supports(reached);
        }
        const records_t *next = map_get(users, id);
        for (int i = 0; next && i < next->count; i++)
            if (map_mark(seen, next->items[i]->id))
                names_add(&above, next->items[i]->id, graph->arena);
    }
    return erratum;
}

errata_t errata_of(const graph_t *graph) {
    const map_t *users = users_of(graph);
    errata_t errata = {0};
    FOR_EACH (claim, graph->records)
        if (claim->corrected)
            LIST_ADD(errata, trace_erratum(claim, users, graph), graph->arena);
    return errata;
}

const char *impact_in_words(const erratum_t *erratum, arena_t *arena) {
    if (erratum->claim->standing.status != STATUS_ERRATUM)
        return "Not confirmed: it must be refuted, and its correction proved.";
    if (erratum->theorems.count == 0)
        return "No theorem of this run rests on the correction.";
    return arena_printf(arena, "%s: %s.",
                        erratum->theorems_hold
                            ? "No theorem is affected. Proved from the correction"
                            : "Not all that rests on the correction is proved",
                        names_join(&erratum->theorems, arena));
}
