#include "suite/graph.h"

#include <string.h>

#include "base/limits.h"
#include "suite/certificate.h"

const char *const GRAPH_FIELDS[] = {"status", "reached", "method",  "reason",
                                    "cases",  "swept",   "assumes", NULL};

typedef struct {
    json_t *index;
    json_t *open; /* ids being resolved */
} graph_t;

static status_t status_of(const json_t *claim) {
    return field_status(claim, "status");
}

bool graph_supports(const json_t *claim) {
    status_t status = status_of(claim);
    return status == STATUS_PROVED || status == STATUS_DEFINITION || status == STATUS_ASSUMED;
}

static json_t *lookup(const graph_t *graph, const json_t *id) {
    return json_object_get(graph->index, item_text(id));
}

static const char *first_unproved(const graph_t *graph, const json_t *claim) {
    FOR_EACH (id, json_object_get(claim, "depends"))
        if (!graph_supports(lookup(graph, id)))
            return item_text(id);
    return NULL;
}

static int strength(status_t status) {
    static const int STRENGTHS[] = {
        [STATUS_ERROR] = 0,  [STATUS_REFUTED] = 1, [STATUS_CHECKED] = 2,    [STATUS_ERRATUM] = 3,
        [STATUS_PROVED] = 4, [STATUS_ASSUMED] = 5, [STATUS_DEFINITION] = 6,
    };
    return STRENGTHS[status];
}

static status_t judge_group(text_t *reason, const graph_t *graph, const json_t *claim) {
    const json_t *parts = json_object_get(claim, "parts");
    status_t weakest = json_array_size(parts) ? STATUS_DEFINITION : STATUS_ERROR;
    const char *culprit = "";
    FOR_EACH (id, parts) {
        status_t status = status_of(lookup(graph, id));
        if (strength(status) < strength(weakest)) {
            weakest = status;
            culprit = item_text(id);
        }
    }
    if (strength(weakest) >= strength(STATUS_ERRATUM))
        FOR_EACH (id, json_object_get(claim, "depends"))
            if (!graph_supports(lookup(graph, id)) && !list_has_text(parts, item_text(id))) {
                text_printf(reason, "it rests on %s, which is not proved", item_text(id));
                return STATUS_CHECKED;
            }
    if (strength(weakest) < strength(STATUS_PROVED))
        text_printf(reason, "its part %s has the status %s", culprit, status_name(weakest));
    return weakest;
}

static bool has_own_proof(const json_t *claim) {
    if (field_is(claim, "kind", "formula"))
        return field_true(json_object_get(claim, "proof"), "proved");
    FOR_EACH (evidence, json_object_get(claim, "evidence"))
        if (field_true(evidence, "decides"))
            return field_is(claim, "kind", "computed");
    return false;
}

static status_t judge_false(text_t *reason, const graph_t *graph, const json_t *claim) {
    if (field_is(claim, "kind", "formula") && has_own_proof(claim) &&
        !first_unproved(graph, claim)) {
        text_add(reason, "internal error: the prover accepts it and the evaluator refutes it");
        return STATUS_ERROR;
    }
    if (field_status(claim, "declared") != STATUS_ERRATUM)
        return STATUS_REFUTED;
    if (status_of(lookup(graph, json_object_get(claim, "corrected"))) == STATUS_PROVED)
        return STATUS_ERRATUM;
    text_printf(reason, "its correction %s is not proved", field_text(claim, "corrected"));
    return STATUS_REFUTED;
}

static status_t judge_statement(text_t *reason, const graph_t *graph, const json_t *claim) {
    const char *unproved = first_unproved(graph, claim);
    const char *missing = field_text(json_object_get(claim, "proof"), "missing");
    if (has_own_proof(claim)) {
        if (!unproved)
            return STATUS_PROVED;
        text_printf(reason, "it rests on %s, which is not proved", unproved);
        return STATUS_CHECKED;
    }
    if (field_integer(claim, "cases") <= 0) {
        text_printf(reason, "neither proved nor evaluated at any point%s%s", *missing ? ": " : "",
                    missing);
        return STATUS_ERROR;
    }
    text_add(reason, *missing ? missing : "its check covers finitely many cases");
    return STATUS_CHECKED;
}

static status_t judge(text_t *reason, const graph_t *graph, const json_t *claim) {
    if (field_has(claim, "counterexample"))
        return judge_false(reason, graph, claim);
    if (field_has(claim, "error")) {
        text_add(reason, field_text(claim, "error"));
        return STATUS_ERROR;
    }
    if (field_is(claim, "kind", "group"))
        return judge_group(reason, graph, claim);
    bool assumption = field_is(claim, "kind", "assumption");
    if (!assumption && !field_is(claim, "kind", "definition"))
        return judge_statement(reason, graph, claim);
    const char *unproved = first_unproved(graph, claim);
    if (!unproved)
        return assumption ? STATUS_ASSUMED : STATUS_DEFINITION;
    text_printf(reason, "it rests on %s, which is not proved", unproved);
    return STATUS_CHECKED;
}

static bool reaches(const json_t *claim, status_t status) {
    status_t declared = field_status(claim, "declared");
    if (status == declared)
        return status != STATUS_ERROR;
    if (status == STATUS_ERRATUM)
        return declared == STATUS_PROVED && field_is(claim, "kind", "group");
    return status == STATUS_PROVED && declared == STATUS_CHECKED;
}

static const char *method_of(const json_t *claim, status_t status) {
    const json_t *proof = json_object_get(claim, "proof");
    if (field_is(claim, "kind", "group"))
        return "parts";
    if (field_has(claim, "counterexample"))
        return "counterexample";
    if (status == STATUS_DEFINITION || status == STATUS_ASSUMED || status == STATUS_ERROR)
        return "none";
    if (status == STATUS_PROVED && proof)
        return field_text(proof, "method");
    if (proof)
        return "evaluation";
    return field_text(json_array_get(json_object_get(claim, "evidence"), 0), "method");
}

/* The stretches of one sweep join up; the sweeps of a group's parts are intersected. Beside
 * a sweep no other evidence is counted, as its points would count twice. */
static void set_coverage(json_t *claim, const graph_t *graph) {
    long cases = 0, swept = 0, first = 0, last = 0;
    FOR_EACH (evidence, json_object_get(claim, "evidence")) {
        const json_t *range = json_object_get(evidence, "range");
        cases = count_add(cases, field_integer(evidence, "cases"));
        if (range)
            swept = count_add(swept, field_integer(evidence, "cases"));
        first = first ? first : item_integer(range, 0);
        last = FLINT_MAX(last, item_integer(range, 1));
    }
    cases = swept > 0 ? swept : cases;
    FOR_EACH (id, json_object_get(claim, "parts")) {
        const json_t *part = lookup(graph, id), *range = json_object_get(part, "swept");
        cases = count_add(cases, field_integer(part, "cases"));
        if (range) {
            last = first ? FLINT_MIN(last, item_integer(range, 1)) : item_integer(range, 1);
            first = FLINT_MAX(first, item_integer(range, 0));
        }
    }
    field_set_integer(claim, "cases", cases);
    if (first && first <= last)
        json_object_set_new(claim, "swept", json_pack("[II]", (json_int_t)first, (json_int_t)last));
}

static void inherit_assumptions(json_t *assumes, const graph_t *graph, const json_t *id) {
    const json_t *below = lookup(graph, id);
    if (field_is(below, "kind", "assumption"))
        list_add_text(assumes, item_text(id));
    FOR_EACH (deeper, json_object_get(below, "assumes"))
        list_add_text(assumes, item_text(deeper));
}

static void resolve(graph_t *graph, json_t *claim, int depth);

/* False if the claim lies on a cycle through this edge, or too deep. */
static bool resolve_below(graph_t *graph, const json_t *id, int depth) {
    if (field_has(graph->open, item_text(id)) || depth > 2 * LIMIT_DEPENDENCY_DEPTH)
        return false;
    if (lookup(graph, id))
        resolve(graph, lookup(graph, id), depth + 1);
    return true;
}

static void resolve(graph_t *graph, json_t *claim, int depth) {
    if (field_has(claim, "status"))
        return;
    const json_t *corrected = json_object_get(claim, "corrected");
    json_t *assumes = json_array();
    bool acyclic = true;
    json_object_set_new(graph->open, field_text(claim, "id"), json_true());
    FOR_EACH (id, json_object_get(claim, "depends")) {
        acyclic = resolve_below(graph, id, depth) && acyclic;
        inherit_assumptions(assumes, graph, id);
    }
    if (corrected) {
        acyclic = resolve_below(graph, corrected, depth) && acyclic;
        inherit_assumptions(assumes, graph, corrected);
    }
    json_object_del(graph->open, field_text(claim, "id"));

    text_t reason = {0};
    set_coverage(claim, graph);
    status_t status = acyclic ? judge(&reason, graph, claim) : STATUS_ERROR;
    if (!acyclic)
        text_add(&reason, "it rests on itself");
    if (status == STATUS_PROVED && field_status(claim, "declared") == STATUS_ERRATUM)
        text_add(&reason, "it is declared an erratum, but it is true");
    field_set_text(claim, "status", status_name(status));
    json_object_set_new(claim, "reached", json_boolean(reaches(claim, status)));
    field_set_text(claim, "method", method_of(claim, status));
    field_set_text(claim, "reason", reason.length ? text_string(&reason) : NULL);
    json_object_set_new(claim, "assumes", assumes);
    text_clear(&reason);
}

static void forget_status(json_t *claim) {
    for (const char *const *key = GRAPH_FIELDS; *key; key++)
        json_object_del(claim, *key);
}

void graph_resolve(json_t *index) {
    graph_t graph = {index, json_object()};
    const char *id = NULL;
    json_t *claim = NULL;
    json_object_foreach (index, id, claim)
        forget_status(claim);
    json_object_foreach (index, id, claim)
        resolve(&graph, claim, 0);
    json_decref(graph.open);
}

void graph_set_verdict(json_t *certificate) {
    const json_t *claims = json_object_get(certificate, "claims");
    bool passed = json_array_size(claims) > 0 && !field_has(certificate, "error");
    FOR_EACH (claim, claims)
        passed = passed && field_true(claim, "reached");
    field_set_text(certificate, "verdict", passed ? "pass" : "fail");
}

static void check_premise(text_t *error, const char *id, const json_t *premises,
                          const json_t *index) {
    const json_t *below = json_object_get(index, id);
    if (!error->length && below && field_has(premises, id) &&
        !field_is(below, "sha256", field_text(premises, id)))
        text_printf(error, "it rests on another statement of %s than that of %s", id,
                    field_text(below, "file"));
}

static void check_identity(json_t *claim, const json_t *certificate, json_t *index) {
    json_t *indexed = json_object_get(index, field_text(claim, "id"));
    const json_t *premises = json_object_get(certificate, "premises");
    text_t error = {0};
    if (indexed != claim) {
        text_printf(&error, "its id is in both %s and %s", field_text(claim, "file"),
                    field_text(indexed, "file"));
        field_set_text(indexed, "error", text_string(&error));
    }
    FOR_EACH (id, json_object_get(claim, "depends"))
        check_premise(&error, item_text(id), premises, index);
    check_premise(&error, field_text(claim, "corrected"), premises, index);
    if (error.length)
        field_take_text(claim, "error", &error);
}

void graph_collect(json_t *certificates) {
    json_t *index = certificates_index(certificates);
    FOR_EACH (certificate, certificates)
        FOR_EACH (claim, json_object_get(certificate, "claims")) {
            check_identity(claim, certificate, index);
            forget_status(claim);
        }
    graph_t graph = {index, json_object()};
    FOR_EACH (certificate, certificates) {
        FOR_EACH (claim, json_object_get(certificate, "claims"))
            resolve(&graph, claim, 0);
        graph_set_verdict(certificate);
    }
    json_decref(graph.open);
    json_decref(index);
}

bool names_a_result(const char *number) {
    static const char *const WORDS[] = {"Theorem ", "Lemma ", "Proposition ", "Corollary "};
    for (size_t i = 0; i < sizeof WORDS / sizeof *WORDS; i++)
        if (strncmp(number, WORDS[i], strlen(WORDS[i])) == 0)
            return !strchr(number, ',');
    return false;
}

/* The ids of all that rests on `id`, nearest first, after `id` itself. */
static json_t *claims_above(const char *id, const json_t *users) {
    json_t *above = json_pack("[s]", id), *seen = json_object();
    FOR_EACH (below, above)
        FOR_EACH (user, json_object_get(users, item_text(below)))
            if (!field_has(seen, item_text(user))) {
                json_object_set(seen, item_text(user), user);
                json_array_append(above, user);
            }
    json_decref(seen);
    return above;
}

static void note_erratum(json_t *erratum, const json_t *index, const json_t *users) {
    json_t *above = claims_above(field_text(erratum, "corrected"), users);
    json_t *theorems = field_new_list(erratum, "theorems");
    bool hold = status_of(erratum) == STATUS_ERRATUM;
    FOR_EACH (id, above) {
        const json_t *claim = json_object_get(index, item_text(id));
        if (names_a_result(field_text(claim, "number"))) {
            list_add_text(theorems, field_text(claim, "number"));
            hold = hold && graph_supports(claim);
        }
    }
    json_object_set_new(erratum, "theorems_hold", json_boolean(hold));
    json_decref(above);
}

void graph_note_errata(json_t *index) {
    json_t *users = json_object(), *claim = NULL;
    const char *id = NULL;
    json_object_foreach (index, id, claim) {
        FOR_EACH (below, json_object_get(claim, "depends")) {
            json_t *list = json_object_get(users, item_text(below));
            json_array_append_new(list ? list : field_new_list(users, item_text(below)),
                                  json_string(id));
        }
    }
    json_object_foreach (index, id, claim) {
        if (field_has(claim, "corrected"))
            note_erratum(claim, index, users);
    }
    json_decref(users);
}
