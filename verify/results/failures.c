#include "results/failures.h"

#include "results/account.h"

static bool has_failed(const char *id, const graph_t *graph) {
    const record_t *claim = graph_find(graph, id);
    return claim && !claim->standing.reached;
}

static bool rests_on_a_failure(const record_t *claim, const graph_t *graph) {
    FOR_EACH (id, claim->depends)
        if (has_failed(id, graph))
            return true;
    return has_failed(claim->corrected, graph);
}

/* The failures are listed in this order. */
enum { FALSE_BY_ITSELF, FAILS_BY_ITSELF, FALSE_AFTER_ANOTHER, FAILS_AFTER_ANOTHER, RANK_COUNT };

static int rank_of(const record_t *claim, const graph_t *graph) {
    bool is_false = claim->counterexample && claim->declared != STATUS_ERRATUM;
    if (rests_on_a_failure(claim, graph))
        return is_false ? FALSE_AFTER_ANOTHER : FAILS_AFTER_ANOTHER;
    return is_false ? FALSE_BY_ITSELF : FAILS_BY_ITSELF;
}

static bool all_use(const records_t *claims, const char *definition) {
    FOR_EACH (claim, *claims)
        if (!names_contain(&claim->definitions, definition))
            return false;
    return true;
}

/* A sentence on the defs that all the causes use, or NULL if there is none. */
static const char *shared_definitions(const records_t *causes, arena_t *arena) {
    if (causes->count == 0)
        return NULL;
    names_t shared = {0};
    FOR_EACH (name, causes->items[0]->definitions)
        if (all_use(causes, name))
            names_add(&shared, name, arena);
    if (shared.count == 0)
        return NULL;
    const char *which = "The first failure rests on no other, and uses";
    if (causes->count > 1)
        which =
            arena_printf(arena, "The first %d failures rest on no other, and share", causes->count);
    return arena_printf(arena, "%s the def%s %s", which, shared.count == 1 ? "" : "s",
                        names_join(&shared, arena));
}

const char *failures_list(names_t *sentences, const certificates_t *certificates,
                          const graph_t *graph, const char *lemmas) {
    arena_t *arena = graph->arena;
    records_t ranks[RANK_COUNT] = {{0}}, causes = {0};
    FOR_EACH (certificate, *certificates) {
        if (certificate->error) {
            names_add_once(sentences, certificate->error, arena);
            continue;
        }
        FOR_EACH (claim, certificate->claims)
            if (!claim->standing.reached) {
                records_t *list = &ranks[rank_of(claim, graph)];
                LIST_ADD(*list, claim, arena);
            }
    }
    bool all_finished = sentences->count == 0;
    for (int rank = 0; rank < RANK_COUNT; rank++)
        FOR_EACH (claim, ranks[rank]) {
            names_add(sentences, failure_in_words(claim, lemmas, arena), arena);
            if (rank <= FAILS_BY_ITSELF && all_finished)
                LIST_ADD(causes, claim, arena);
        }
    return shared_definitions(&causes, arena);
}
