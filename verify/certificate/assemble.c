#include "certificate/assemble.h"

#include <string.h>

#include "base/limits.h"
#include "certificate/graph.h"

typedef struct {
    graph_t graph;
    map_t *owners;            /* from id to certificate */
    map_t *added_claims;      /* a set of ids */
    map_t *added_definitions; /* from name to record */
    names_t names, ids;       /* of the defs and claims, in the order of their texts */
    text_t definition_text, claim_text;
    fault_t *fault;
} assembly_t;

static bool add_statement(text_t *text, const char *statement, const char *keyword,
                          const char *name, fault_t *fault) {
    if (strncmp(statement, keyword, strlen(keyword)) != 0)
        return fault_set(fault, NO_LOCATION, "the text of %s%s is not that one statement", keyword,
                         name);
    text_printf(text, "%s\n", statement);
    return true;
}

static bool assemble_definition(assembly_t *assembly, const char *name,
                                const certificate_t *owner) {
    const definition_record_t *definition = certificate_definition(owner, name);
    const definition_record_t *earlier = map_get(assembly->added_definitions, name);
    if (!definition)
        return fault_set(assembly->fault, NO_LOCATION, "%s.json lacks the text of def %s",
                         owner->checker, name);
    if (earlier && !same_text(earlier->text, definition->text))
        return fault_set(assembly->fault, NO_LOCATION,
                         "def %s differs between the certificates; one is %s.json", name,
                         owner->checker);
    if (earlier)
        return true;
    map_put(assembly->added_definitions, name, definition);
    names_add(&assembly->names, name, assembly->graph.arena);
    return add_statement(&assembly->definition_text, definition->text, "def ", name,
                         assembly->fault);
}

/* Adds the claim after all that it rests on, and before its correction. */
static bool assemble_claim(assembly_t *assembly, const char *id, int depth) {
    const record_t *claim = graph_find(&assembly->graph, id);
    if (!map_mark(assembly->added_claims, id))
        return true;
    if (!claim)
        return fault_set(assembly->fault, NO_LOCATION,
                         "it rests on %s, which is in no certificate here", id);
    if (depth > 2 * LIMIT_DEPENDENCY_DEPTH)
        return fault_set(assembly->fault, NO_LOCATION, "%s rests on too long a chain", id);
    FOR_EACH (below, claim->depends)
        if (!assemble_claim(assembly, below, depth + 1))
            return false;
    FOR_EACH (name, claim->definitions)
        if (!assemble_definition(assembly, name, map_get(assembly->owners, id)))
            return false;
    names_add(&assembly->ids, id, assembly->graph.arena);
    if (!add_statement(&assembly->claim_text, claim->text, "claim ", id, assembly->fault))
        return false;
    return !claim->corrected || assemble_claim(assembly, claim->corrected, depth + 1);
}

static bool assemble_claims(assembly_t *assembly, const certificate_t *certificate) {
    FOR_EACH (claim, certificate->claims)
        if (!assemble_claim(assembly, claim->id, 0))
            return false;
    return true;
}

/* Whether the program states just what the records name. Each text opens a statement, so if there
 * are no more statements than texts, none hides a second. */
static bool states_just_those(const program_t *program, const assembly_t *assembly) {
    names_t names = {0}, ids = {0};
    for (int i = 0; i < program->definition_count; i++)
        names_add(&names, program->definitions[i]->name, assembly->graph.arena);
    for (int i = 0; i < program->claim_count; i++)
        names_add(&ids, program->claims[i]->id, assembly->graph.arena);
    if (!names_equal(&names, &assembly->names) || !names_equal(&ids, &assembly->ids))
        return fault_set(
            assembly->fault, NO_LOCATION,
            "the text of a def or claim is not the one statement that its record names");
    return true;
}

const program_t *certificate_program(const certificate_t *certificate,
                                     const certificates_t *certificates, fault_t *fault,
                                     arena_t *arena) {
    assembly_t assembly = {.graph = graph_of(certificates, arena),
                           .owners = map_new(arena),
                           .added_claims = map_new(arena),
                           .added_definitions = map_new(arena),
                           .fault = fault};
    FOR_EACH (owner, *certificates)
        FOR_EACH (claim, owner->claims)
            map_put(assembly.owners, claim->id, owner);
    const bool whole = assemble_claims(&assembly, certificate);
    text_add(&assembly.definition_text, text_finish(&assembly.claim_text, arena));
    const char *source = text_finish(&assembly.definition_text, arena);
    if (!whole)
        return NULL;
    const program_t *program = program_keep(program_parse(source, "embedded text", fault), arena);
    return program && states_just_those(program, &assembly) ? program : NULL;
}
