#include "results/theorems.h"

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool opens_with(const char *number, const char *words) {
    char word[sizeof "longer than any listed word"];
    (void)snprintf(word, sizeof word, "%.*s", (int)strcspn(number, " ."), number);
    return word_among(word, words);
}

/* The length of the word that opens the number of a named result, or 0. Papers have many words for
 * their results, so it is the others that are listed. */
static size_t result_word_length(const char *number) {
    static const char NO_RESULTS[] =
        "Section Sections Sect Sec Subsection Chapter Appendix App Page Table Figure Fig "
        "Definition Def Notation Equation Equations Eq Eqs Eqn Formula Display Remark Note "
        "Example Proof Step After Before In";
    if (!number || !isupper((unsigned char)number[0]) || !isalpha((unsigned char)number[1]))
        return 0;
    if (strchr(number, ',') || opens_with(number, NO_RESULTS))
        return 0;
    return strcspn(number, " ");
}

/* A step "ID/step" that repeats the number of "ID" is no result of its own. */
bool is_named_result(const record_t *claim, const graph_t *graph) {
    if (!result_word_length(claim->number))
        return false;
    const record_t *whole = graph_find(
        graph, arena_printf(graph->arena, "%.*s", (int)strcspn(claim->id, "/"), claim->id));
    return !whole || whole == claim || !same_text(whole->number, claim->number);
}

/* Whether the claim's number is the title's first word followed by the figure, which runs from a
 * space to a comma, a colon or the end. A plural may change the last letter of the word. */
static bool has_number(const record_t *claim, const char *title, const char *figure) {
    const size_t word_length = result_word_length(claim->number);
    if (strncmp(title, claim->number, word_length - 1) != 0)
        return false;
    const char *own_figure = claim->number + word_length;
    const size_t length = strcspn(figure, ",:");
    return strlen(own_figure) == length && strncmp(own_figure, figure, length) == 0;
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
    return result_word_length(claim->number) &&
           opens_with(claim->number, "Theorem Thm Main Corollary Cor Conjecture Conj");
}

/* A key by which to sort the first number among the words, which may be NULL. A number of an
 * appendix comes after the others, and words with no number come last. */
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

/* What an item is sorted by: its group, then its place in the paper, then where it stood. */
typedef struct {
    long group, place, index;
} paper_order_t;

static int compare_places(const void *left, const void *right) {
    const paper_order_t *one = left, *other = right;
    if (one->group != other->group)
        return one->group < other->group ? -1 : 1;
    if (one->place != other->place)
        return one->place < other->place ? -1 : 1;
    return (one->index > other->index) - (one->index < other->index);
}

records_t claims_in_order_of_paper(const records_t *claims, const graph_t *graph) {
    enum { NAMED, NUMBERED, UNNUMBERED };
    paper_order_t *order = ARENA_NEW(paper_order_t, claims->count + 1, graph->arena);
    FOR_EACH (claim, *claims) {
        long group = *or_empty(claim->number) ? NUMBERED : UNNUMBERED;
        if (is_named_result(claim, graph))
            group = NAMED;
        order[claim_index] = (paper_order_t){group, place_in_paper(claim->number), claim_index};
    }
    qsort(order, (size_t)claims->count, sizeof *order, compare_places);
    records_t ordered = {0};
    for (int i = 0; i < claims->count; i++)
        LIST_ADD(ordered, claims->items[order[i].index], graph->arena);
    return ordered;
}

static bool in_one_section(const certificate_t *one, const certificate_t *other) {
    return one->labels.section == other->labels.section &&
           same_text(one->labels.heading, other->labels.heading);
}

certificates_t checkers_in_order_of_paper(const certificates_t *certificates, arena_t *arena) {
    paper_order_t *order = ARENA_NEW(paper_order_t, certificates->count + 1, arena);
    long section = 0;
    FOR_EACH (certificate, *certificates) {
        const int index = certificate_index;
        if (index > 0 && !in_one_section(certificate, certificates->items[index - 1]))
            section++;
        order[index] = (paper_order_t){section, place_in_paper(certificate->labels.title), index};
    }
    qsort(order, (size_t)certificates->count, sizeof *order, compare_places);
    certificates_t ordered = {0};
    for (int i = 0; i < certificates->count; i++)
        LIST_ADD(ordered, certificates->items[order[i].index], arena);
    return ordered;
}

static void add_leaves(records_t *leaves, map_t *seen, const char *id, const graph_t *graph) {
    record_t *claim = graph_find(graph, id);
    if (!claim || !map_mark(seen, id))
        return;
    if (claim->kind != CLAIM_GROUP)
        LIST_ADD(*leaves, claim, graph->arena);
    FOR_EACH (part, claim->parts)
        add_leaves(leaves, seen, part, graph);
}

records_t leaves_of(const records_t *claims, const graph_t *graph) {
    records_t leaves = {0};
    map_t *seen = map_new(graph->arena);
    FOR_EACH (claim, *claims)
        add_leaves(&leaves, seen, claim->id, graph);
    return leaves;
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

/* Among the claim `start` and all that rest on it, those with the number of a result, nearest
 * first. */
static records_t results_from(const char *start, const map_t *users, const graph_t *graph) {
    records_t results = {0};
    map_t *seen = map_new(graph->arena);
    names_t above = {0};
    names_add(&above, start, graph->arena);
    FOR_EACH (id, above) {
        record_t *reached = graph_find(graph, id);
        if (reached && result_word_length(reached->number))
            LIST_ADD(results, reached, graph->arena);
        const records_t *next = map_get(users, id);
        for (int i = 0; next && i < next->count; i++)
            if (map_mark(seen, next->items[i]->id))
                names_add(&above, next->items[i]->id, graph->arena);
    }
    return results;
}

static erratum_t trace_erratum(const record_t *claim, const map_t *users, const graph_t *graph) {
    erratum_t erratum = {claim, .theorems_hold = claim->standing.status == STATUS_ERRATUM};
    const records_t on_correction = results_from(claim->corrected, users, graph);
    FOR_EACH (result, on_correction) {
        names_add_once(&erratum.theorems, result->number, graph->arena);
        if (!graph_supports(result))
            erratum.theorems_hold = false;
    }
    const records_t on_erratum = results_from(claim->id, users, graph);
    FOR_EACH (result, on_erratum)
        if (result != claim)
            names_add_once(&erratum.affected, result->number, graph->arena);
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

static const char *use_of_correction(const erratum_t *erratum, arena_t *arena) {
    const char *names = names_join(&erratum->theorems, arena);
    if (!erratum->theorems_hold)
        return arena_printf(arena, "Not all that rests on the correction is proved: %s.", names);
    return arena_printf(arena, "padecert proves these results from the correction: %s.", names);
}

const char *impact_in_words(const erratum_t *erratum, bool is_complete, arena_t *arena) {
    if (erratum->claim->standing.status != STATUS_ERRATUM)
        return "Not confirmed: it must be refuted, and its correction proved.";
    if (erratum->affected.count == 0 && erratum->theorems.count == 0)
        return is_complete ? "No proof of a theorem or lemma uses it."
                           : "No proof of a theorem or lemma in this run uses it.";
    if (erratum->affected.count == 0)
        return use_of_correction(erratum, arena);
    const char *harm = arena_printf(arena, "These results rest on it as printed: %s.",
                                    names_join(&erratum->affected, arena));
    if (erratum->theorems.count == 0)
        return harm;
    return arena_printf(arena, "%s %s", harm, use_of_correction(erratum, arena));
}
