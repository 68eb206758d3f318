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

bool acceptances_write(const acceptances_t *accepted, const char *path, fault_t *fault,
                       arena_t *arena) {
    json_t *claims = json_array();
    FOR_EACH (claim, *accepted)
        json_array_append_new(claims,
                              json_pack("{soss so}", "id", json_of_text(claim.id), "sha256",
                                        claim.sha256, "axioms", json_of_names(&claim.axioms)));
    text_t text = {0};
    json_print(&text,
               json_keep(json_pack("{si so}", "format", VERDICT_FORMAT, "claims", claims), arena));
    return text_write(path, &text, fault);
}

static bool refuse(fault_t *fault, location_t where, const char *cause) {
    return fault_set(fault, where, "%s; have Coq check the claims again, or remove this file",
                     cause);
}

bool acceptances_read(acceptances_t *accepted, const char *path, fault_t *fault, arena_t *arena) {
    *accepted = (acceptances_t){0};
    if (access(path, F_OK) != 0 && errno == ENOENT)
        return true;
    const char *source = file_read_text(path, LIMIT_CERTIFICATE_BYTES, fault, arena);
    if (!source)
        return false;
    json_error_t error;
    json_t *root = json_keep(json_loads(source, JSON_REJECT_DUPLICATES, &error), arena);
    if (!root)
        return refuse(fault, (location_t){path, error.line, error.column}, error.text);
    const location_t where = {.file = path};
    json_t *claims = json_object_get(root, "claims");
    if (json_integer_value(json_object_get(root, "format")) != VERDICT_FORMAT ||
        !json_is_array(claims))
        return refuse(fault, where, "expected \"format\": 1 and a list \"claims\"");
    for (size_t i = 0; i < json_array_size(claims); i++) {
        acceptance_t claim = {0};
        json_t *axioms = NULL;
        if (json_unpack(json_array_get(claims, i), "{ss ss so}", "id", &claim.id, "sha256",
                        &claim.sha256, "axioms", &axioms) != 0 ||
            !json_is_array(axioms))
            return refuse(fault, where,
                          arena_printf(arena, "claims[%zu] needs an id, a sha256 and axioms", i));
        claim.axioms = names_from_json(axioms, arena);
        LIST_ADD(*accepted, claim, arena);
    }
    return true;
}

/* A group's hash covers the ids of its parts, and not their formulas. */
static bool covers(const acceptances_t *accepted, const record_t *claim, const graph_t *graph,
                   map_t *seen) {
    bool listed = false;
    FOR_EACH (entry, *accepted)
        listed = listed || (claim && same_text(entry.id, claim->id) &&
                            same_text(entry.sha256, claim->sha256));
    if (listed && map_mark(seen, claim->id))
        FOR_EACH (part, claim->parts)
            listed = listed && covers(accepted, graph_find(graph, part), graph, seen);
    return listed;
}

bool acceptances_cover(const acceptances_t *accepted, const record_t *claim, const graph_t *graph) {
    return covers(accepted, claim, graph, map_new(graph->arena));
}
