#include "export/coq/verdict.h"

#include <errno.h>
#include <unistd.h>

#include "base/file.h"
#include "base/json.h"
#include "base/limits.h"
#include "certificate/read.h"

enum { VERDICT_FORMAT = 1 };

const char *acceptances_path(const char *results, arena_t *arena) {
    return arena_printf(arena, "%s/coq.json", results);
}

void coq_verdict_set_axioms(coq_verdict_t *verdict, names_t axioms) {
    for (int i = 0; i < verdict->accepted.count; i++)
        verdict->accepted.items[i].axioms = axioms;
    for (int i = 0; i < verdict->refuted.count; i++)
        verdict->refuted.items[i].axioms = axioms;
}

static json_t *json_of_entries(const acceptances_t *entries) {
    json_t *list = json_array();
    FOR_EACH (entry, *entries) {
        json_t *object = json_pack("{soss so}", "id", json_of_text(entry.id), "sha256",
                                   entry.sha256, "axioms", json_of_names(&entry.axioms));
        if (entry.statements.count > 0)
            json_put(object, "statements", json_of_names(&entry.statements));
        if (entry.not_exported)
            json_put(object, "exported", json_false());
        json_array_append_new(list, object);
    }
    return list;
}

bool coq_verdict_write(const coq_verdict_t *verdict, const char *path, fault_t *fault,
                       arena_t *arena) {
    json_t *root = json_keep(json_pack("{si so}", "format", VERDICT_FORMAT, "claims",
                                       json_of_entries(&verdict->accepted)),
                             arena);
    if (verdict->refuted.count > 0)
        json_put(root, "refuted", json_of_entries(&verdict->refuted));
    text_t text = {0};
    json_print(&text, root);
    return text_write(path, &text, fault);
}

static bool refuse_verdict(fault_t *fault, location_t where, const char *cause) {
    return fault_set(fault, where, "%s; have Coq check the claims again, or remove this file",
                     cause);
}

/* Returns what is wrong with the entry, or NULL. */
static const char *read_entry(acceptance_t *entry, json_t *object, arena_t *arena) {
    json_t *axioms = NULL;
    const int failed = json_unpack(object, "{ss ss so}", "id", &entry->id, "sha256", &entry->sha256,
                                   "axioms", &axioms);
    if (failed || !json_is_array(axioms))
        return "needs an id, a sha256 and axioms";
    entry->axioms = names_from_json(axioms, arena);
    json_t *statements = json_object_get(object, "statements");
    if (statements && !json_is_array(statements))
        return "needs a list as \"statements\"";
    if (statements)
        entry->statements = names_from_json(statements, arena);
    const json_t *exported = json_object_get(object, "exported");
    if (exported && !json_is_boolean(exported))
        return "needs true or false as \"exported\"";
    entry->not_exported = json_is_false(exported);
    return NULL;
}

/* Returns what is wrong with the list of that name, which may be absent; or NULL. */
static const char *read_entries(acceptances_t *entries, const json_t *root, const char *key,
                                arena_t *arena) {
    const json_t *list = json_object_get(root, key);
    if (list && !json_is_array(list))
        return arena_printf(arena, "expected a list \"%s\"", key);
    for (size_t i = 0; i < json_array_size(list); i++) {
        acceptance_t entry = {0};
        const char *flaw = read_entry(&entry, json_array_get(list, i), arena);
        if (flaw)
            return arena_printf(arena, "%s[%zu] %s", key, i, flaw);
        LIST_ADD(*entries, entry, arena);
    }
    return NULL;
}

bool coq_verdict_read(coq_verdict_t *verdict, const char *path, fault_t *fault, arena_t *arena) {
    *verdict = (coq_verdict_t){0};
    if (access(path, F_OK) != 0 && errno == ENOENT)
        return true;
    const char *source = file_read_text(path, LIMIT_CERTIFICATE_BYTES, fault, arena);
    if (!source)
        return false;
    json_error_t error;
    json_t *root = json_keep(json_loads(source, JSON_REJECT_DUPLICATES, &error), arena);
    if (!root)
        return refuse_verdict(fault, (location_t){path, error.line, error.column}, error.text);
    const location_t where = {.file = path};
    if (json_integer_value(json_object_get(root, "format")) != VERDICT_FORMAT ||
        !json_is_array(json_object_get(root, "claims")))
        return refuse_verdict(fault, where, "expected \"format\": 1 and a list \"claims\"");
    const char *flaw = read_entries(&verdict->accepted, root, "claims", arena);
    if (!flaw)
        flaw = read_entries(&verdict->refuted, root, "refuted", arena);
    if (flaw)
        return refuse_verdict(fault, where, flaw);
    return true;
}

const acceptance_t *acceptances_find(const acceptances_t *entries, const record_t *claim) {
    FOR_EACH (entry, *entries)
        if (claim && same_text(entry.id, claim->id) && same_text(entry.sha256, claim->sha256))
            return &entries->items[entry_index];
    return NULL;
}

/* A group's hash covers the ids of its parts, and not their formulas. */
static bool covers(const acceptances_t *entries, const record_t *claim, const graph_t *graph,
                   map_t *seen) {
    if (!acceptances_find(entries, claim))
        return false;
    if (!map_mark(seen, claim->id))
        return true;
    FOR_EACH (part, claim->parts)
        if (!covers(entries, graph_find(graph, part), graph, seen))
            return false;
    return true;
}

bool acceptances_cover(const acceptances_t *entries, const record_t *claim, const graph_t *graph) {
    return covers(entries, claim, graph, map_new(graph->arena));
}
