/* From certificates back to a program. */
#include <string.h>

#include "base/limits.h"
#include "suite/certificate.h"
#include "suite/recheck.h"

typedef struct {
    json_t *claims, *owners; /* by id: the record, and its certificate */
    json_t *added, *added_definitions;
    text_t definition_text, claim_text;
    location_t where;
    fault_t *fault;
} assembly_t;

static bool add_definition(assembly_t *assembly, const char *name, const json_t *owner) {
    FOR_EACH (definition, json_object_get(owner, "definitions")) {
        if (!field_is(definition, "name", name))
            continue;
        const json_t *earlier = json_object_get(assembly->added_definitions, name);
        if (earlier && !field_agrees(earlier, definition, "text"))
            return fault_set(assembly->fault, assembly->where,
                             "def %s differs between the certificates; one is %s.json", name,
                             field_text(owner, "checker"));
        if (!earlier)
            text_printf(&assembly->definition_text, "%s\n", field_text(definition, "text"));
        json_object_set(assembly->added_definitions, name, definition);
        return true;
    }
    return fault_set(assembly->fault, assembly->where, "%s.json lacks the text of def %s",
                     field_text(owner, "checker"), name);
}

static bool add_claim(assembly_t *assembly, const char *id, int depth) {
    const json_t *claim = json_object_get(assembly->claims, id);
    if (field_has(assembly->added, id))
        return true;
    if (!claim)
        return fault_set(assembly->fault, assembly->where,
                         "it rests on %s, which is in no certificate here", id);
    if (depth > 2 * LIMIT_DEPENDENCY_DEPTH)
        return fault_set(assembly->fault, assembly->where, "%s rests on too long a chain", id);
    json_object_set_new(assembly->added, id, json_true());
    FOR_EACH (below, json_object_get(claim, "depends"))
        if (!add_claim(assembly, item_text(below), depth + 1))
            return false;
    FOR_EACH (name, json_object_get(claim, "definitions"))
        if (!add_definition(assembly, item_text(name), json_object_get(assembly->owners, id)))
            return false;
    text_printf(&assembly->claim_text, "%s\n", field_text(claim, "text"));
    return !field_has(claim, "corrected") ||
           add_claim(assembly, field_text(claim, "corrected"), depth + 1);
}

program_t *certificate_program(const json_t *certificate, const json_t *certificates,
                               fault_t *fault) {
    assembly_t assembly = {.claims = certificates_index(certificates),
                           .owners = json_object(),
                           .added = json_object(),
                           .added_definitions = json_object(),
                           .fault = fault};
    FOR_EACH (owner, certificates)
        FOR_EACH (claim, json_object_get(owner, "claims"))
            json_object_set(assembly.owners, field_text(claim, "id"), owner);
    bool whole = true;
    FOR_EACH (claim, json_object_get(certificate, "claims"))
        whole = whole && add_claim(&assembly, field_text(claim, "id"), 0);
    text_add(&assembly.definition_text, text_string(&assembly.claim_text));
    program_t *program =
        whole ? program_parse(text_string(&assembly.definition_text), "embedded text", fault)
              : NULL;
    text_clear(&assembly.definition_text);
    text_clear(&assembly.claim_text);
    json_decref(assembly.claims);
    json_decref(assembly.owners);
    json_decref(assembly.added);
    json_decref(assembly.added_definitions);
    return program;
}
