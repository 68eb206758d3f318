#include "certificate/graph.h"

#include "base/invariant.h"
#include "base/limits.h"

graph_t graph_new(arena_t *arena) {
    return (graph_t){.by_id = map_new(arena), .arena = arena};
}

void graph_add(graph_t *graph, record_t *record) {
    INVARIANT(record->id != NULL);
    LIST_ADD(graph->records, record, graph->arena);
    map_put(graph->by_id, record->id, record);
}

graph_t graph_of(const certificates_t *certificates, arena_t *arena) {
    graph_t graph = graph_new(arena);
    FOR_EACH (certificate, *certificates)
        FOR_EACH (record, certificate->claims)
            graph_add(&graph, record);
    return graph;
}

record_t *graph_find(const graph_t *graph, const char *id) {
    return map_get(graph->by_id, id);
}

static status_t status_of(const record_t *record) {
    return record ? record->standing.status : STATUS_ERROR;
}

bool graph_supports(const record_t *record) {
    status_t status = status_of(record);
    return status == STATUS_PROVED || status == STATUS_DEFINITION || status == STATUS_ASSUMED;
}

/* A status, and why it is not a better one. */
typedef struct {
    status_t status;
    const char *reason; /* or NULL */
} ruling_t;

/* `status`, if all that the claim rests on supports it. A group's parts are weighed apart. */
static ruling_t if_supported(status_t status, const record_t *claim, const graph_t *graph) {
    FOR_EACH (id, claim->depends) {
        if (graph_supports(graph_find(graph, id)))
            continue;
        if (claim->kind == CLAIM_GROUP && names_contain(&claim->parts, id))
            continue;
        return (ruling_t){STATUS_CHECKED,
                          arena_printf(graph->arena, "it rests on %s, which is not proved", id)};
    }
    return (ruling_t){status, NULL};
}

/* A group has the status of its weakest part. */
static ruling_t rule_on_group(const record_t *claim, const graph_t *graph) {
    static const int STRENGTH[] = {
        [STATUS_ERROR] = 0,  [STATUS_REFUTED] = 1, [STATUS_CHECKED] = 2,    [STATUS_ERRATUM] = 3,
        [STATUS_PROVED] = 4, [STATUS_ASSUMED] = 5, [STATUS_DEFINITION] = 6,
    };
    status_t weakest = claim->parts.count ? STATUS_DEFINITION : STATUS_ERROR;
    const char *culprit = "";
    FOR_EACH (id, claim->parts) {
        status_t status = status_of(graph_find(graph, id));
        if (STRENGTH[status] < STRENGTH[weakest]) {
            weakest = status;
            culprit = id;
        }
    }
    ruling_t ruling = {weakest, NULL};
    if (STRENGTH[weakest] >= STRENGTH[STATUS_ERRATUM])
        ruling = if_supported(weakest, claim, graph);
    if (!ruling.reason && STRENGTH[weakest] < STRENGTH[STATUS_PROVED])
        ruling.reason = arena_printf(graph->arena, "its part %s has the status %s", culprit,
                                     status_name(weakest));
    return ruling;
}

/* Whether the claim is proved if all that it rests on is. */
static bool has_own_proof(const record_t *claim) {
    if (claim->kind == CLAIM_FORMULA)
        return claim->proof && claim->proof->proved;
    if (claim->kind == CLAIM_COMPUTED)
        FOR_EACH (evidence, claim->evidence)
            if (evidence->decides)
                return true;
    return false;
}

static ruling_t rule_on_false(const record_t *claim, const graph_t *graph) {
    if (claim->kind == CLAIM_FORMULA && has_own_proof(claim) &&
        if_supported(STATUS_PROVED, claim, graph).status == STATUS_PROVED)
        return (ruling_t){STATUS_ERROR,
                          "internal error: the prover accepts it and the evaluator refutes it"};
    if (claim->declared != STATUS_ERRATUM)
        return (ruling_t){STATUS_REFUTED, NULL};
    if (status_of(graph_find(graph, claim->corrected)) == STATUS_PROVED)
        return (ruling_t){STATUS_ERRATUM, NULL};
    return (ruling_t){STATUS_REFUTED, arena_printf(graph->arena, "its correction %s is not proved",
                                                   or_empty(claim->corrected))};
}

static ruling_t rule_on_unproved(const record_t *claim, const graph_t *graph) {
    const char *missing = claim->proof ? claim->proof->missing : NULL;
    if (claim->standing.cases > 0)
        return (ruling_t){STATUS_CHECKED,
                          missing ? missing : "its check covers finitely many cases"};
    return (ruling_t){STATUS_ERROR,
                      arena_printf(graph->arena, "neither proved nor evaluated at any point%s%s",
                                   missing ? ": " : "", or_empty(missing))};
}

static ruling_t rule_on(const record_t *claim, const graph_t *graph) {
    if (claim->counterexample)
        return rule_on_false(claim, graph);
    if (claim->error)
        return (ruling_t){STATUS_ERROR, claim->error};
    if (claim->kind == CLAIM_GROUP)
        return rule_on_group(claim, graph);
    if (claim->kind == CLAIM_ASSUMPTION)
        return if_supported(STATUS_ASSUMED, claim, graph);
    if (claim->kind == CLAIM_DEFINITION)
        return if_supported(STATUS_DEFINITION, claim, graph);
    return has_own_proof(claim) ? if_supported(STATUS_PROVED, claim, graph)
                                : rule_on_unproved(claim, graph);
}

static bool all_support(const names_t *ids, const graph_t *graph) {
    FOR_EACH (id, *ids)
        if (!graph_supports(graph_find(graph, id)))
            return false;
    return true;
}

/* States, apart from the rules above, what a standing must have before others may rest on it. */
static void check_standing(const record_t *claim, const graph_t *graph) {
    if (!graph_supports(claim))
        return;
    INVARIANT(!record_fails(claim));
    INVARIANT(all_support(&claim->depends, graph));
    if (claim->kind == CLAIM_GROUP)
        INVARIANT(claim->parts.count > 0 && all_support(&claim->parts, graph));
    else if (claim->standing.status == STATUS_PROVED)
        INVARIANT(has_own_proof(claim));
}

/* Whether the status is the declared one, or one that is accepted in its place. */
static bool reaches(const record_t *claim, status_t status) {
    if (status == claim->declared)
        return status != STATUS_ERROR;
    if (status == STATUS_ERRATUM)
        return claim->declared == STATUS_PROVED && claim->kind == CLAIM_GROUP;
    return status == STATUS_PROVED && claim->declared == STATUS_CHECKED;
}

static const char *method_of(const record_t *claim, status_t status) {
    if (claim->kind == CLAIM_GROUP)
        return "parts";
    if (claim->counterexample)
        return "counterexample";
    if (status == STATUS_DEFINITION || status == STATUS_ASSUMED || status == STATUS_ERROR)
        return "none";
    if (claim->proof)
        return status == STATUS_PROVED ? claim->proof->method : "evaluation";
    return claim->evidence.count ? claim->evidence.items[0]->method : "";
}

/* The ranges of a sweep join up. Beside a sweep no other evidence is counted, as its points
 * would count twice. */
static void count_evidence(standing_t *standing, const record_t *claim) {
    long first = 0, last = 0;
    FOR_EACH (evidence, claim->evidence) {
        span_share(&standing->swept, &evidence->swept);
        if (first == 0)
            first = evidence->swept.first;
        last = FLINT_MAX(last, evidence->swept.last);
    }
    standing->swept.first = first;
    standing->swept.last = last;
    FOR_EACH (evidence, claim->evidence)
        if (first == 0 || evidence->swept.first != 0) {
            standing->cases = count_add(standing->cases, evidence->cases);
            standing->implied = count_add(standing->implied, evidence->implied);
        }
}

static void count_parts(standing_t *standing, const record_t *claim, const graph_t *graph) {
    FOR_EACH (id, claim->parts) {
        const record_t *part = graph_find(graph, id);
        if (!part)
            continue;
        standing->cases = count_add(standing->cases, part->standing.cases);
        standing->implied = count_add(standing->implied, part->standing.implied);
        span_share(&standing->swept, &part->standing.swept);
    }
    if (standing->swept.first > standing->swept.last)
        standing->swept = (span_t){0};
}

typedef struct {
    const graph_t *graph;
    map_t *begun, *done; /* sets of ids */
} graph_walk_t;

static void resolve(const graph_walk_t *walk, record_t *claim, int depth);

/* Resolves the claim `id` beneath this one, if there is one, and takes on its assumptions. False on
 * a cycle, or if the chain is too long. */
static bool resolve_below(const graph_walk_t *walk, record_t *claim, const char *id, int depth) {
    record_t *below = graph_find(walk->graph, id);
    if (!below)
        return true;
    if (!map_get(walk->done, id)) {
        if (map_get(walk->begun, id) || depth > 2 * LIMIT_DEPENDENCY_DEPTH)
            return false;
        resolve(walk, below, depth + 1);
    }
    if (below->kind == CLAIM_ASSUMPTION)
        names_add_once(&claim->standing.assumes, id, walk->graph->arena);
    FOR_EACH (deeper, below->standing.assumes)
        names_add_once(&claim->standing.assumes, deeper, walk->graph->arena);
    return true;
}

static void resolve(const graph_walk_t *walk, record_t *claim, int depth) {
    standing_t *standing = &claim->standing;
    map_mark(walk->begun, claim->id);
    bool acyclic = true;
    FOR_EACH (id, claim->depends)
        if (!resolve_below(walk, claim, id, depth))
            acyclic = false;
    if (!resolve_below(walk, claim, claim->corrected, depth))
        acyclic = false;
    count_evidence(standing, claim);
    count_parts(standing, claim, walk->graph);

    ruling_t ruling =
        acyclic ? rule_on(claim, walk->graph) : (ruling_t){STATUS_ERROR, "it rests on itself"};
    if (ruling.status == STATUS_PROVED && claim->declared == STATUS_ERRATUM)
        ruling.reason = "it is declared an erratum, but it is true";
    standing->status = ruling.status;
    standing->reason = ruling.reason;
    standing->reached = reaches(claim, ruling.status);
    standing->method = method_of(claim, ruling.status);
    check_standing(claim, walk->graph);
    map_mark(walk->done, claim->id);
}

void graph_resolve(const graph_t *graph) {
    const graph_walk_t walk = {graph, map_new(graph->arena), map_new(graph->arena)};
    FOR_EACH (claim, graph->records)
        claim->standing = (standing_t){.status = STATUS_ERROR};
    /* A record has no method until it is resolved. */
    FOR_EACH (claim, graph->records)
        if (!claim->standing.method)
            resolve(&walk, claim, 0);
}

void graph_set_verdict(certificate_t *certificate) {
    certificate->passed = certificate->claims.count > 0 && !certificate->error;
    FOR_EACH (claim, certificate->claims)
        if (!claim->standing.reached)
            certificate->passed = false;
}

/* Gives the claim an error if its id is not its own, or if a premise has another hash elsewhere. */
static void check_identity(record_t *claim, const certificate_t *certificate,
                           const graph_t *graph) {
    record_t *twin = graph_find(graph, claim->id);
    if (twin != claim) {
        claim->error =
            arena_printf(graph->arena, "its id is in both %s and %s", claim->file, twin->file);
        twin->error = claim->error;
    }
    FOR_EACH (premise, certificate->premises) {
        const record_t *below = graph_find(graph, premise.key);
        if (!below || same_text(below->sha256, premise.value))
            continue;
        if (names_contain(&claim->depends, below->id) || same_text(claim->corrected, below->id))
            claim->error =
                arena_printf(graph->arena, "it rests on another statement of %s than that of %s",
                             below->id, below->file);
    }
}

void graph_collect(const certificates_t *certificates, arena_t *arena) {
    graph_t graph = graph_of(certificates, arena);
    FOR_EACH (certificate, *certificates)
        FOR_EACH (claim, certificate->claims)
            check_identity(claim, certificate, &graph);
    graph_resolve(&graph);
    FOR_EACH (certificate, *certificates)
        graph_set_verdict(certificate);
}
