#include "export/coq/agenda.h"

#include <string.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/limits.h"
#include "base/parallel.h"
#include "certificate/describe.h"
#include "export/coq/coq_words.h"
#include "export/coq/handwritten.h"

typedef struct {
    coq_agenda_t *agenda;
    const corpus_t *corpus;
    coq_request_t request;
    coq_contents_t contents;
    claims_t to_accept; /* a part before its group */
    bool succeeded;
    fault_t *fault;
    arena_t *arena;
} agenda_draft_t;

static bool is_among(const claim_t *claim, const claims_t *claims) {
    FOR_EACH (other, *claims)
        if (same_claim(claim, other))
            return true;
    return false;
}

/* A folder that asks for no def gets each one that its proofs may refer to. */
static bool find_names_in_use(agenda_draft_t *draft) {
    const char *folder = draft->agenda->task.proofs;
    names_t modules = {0};
    if (!folder_list(&modules, folder, ".v", draft->fault, draft->arena))
        return false;
    map_t *words = map_new(draft->arena);
    FOR_EACH (module, modules) {
        const char *path = arena_printf(draft->arena, "%s/%s.v", folder, module);
        const char *source = file_read_text(path, LIMIT_FILE_BYTES, draft->fault, draft->arena);
        if (!source)
            return false;
        coq_mark_words(words, source, draft->arena);
    }
    draft->request.names_in_use = words;
    return true;
}

static bool generate_statements(agenda_draft_t *draft) {
    const coq_listing_t *listing = &draft->agenda->listing;
    FOR_EACH (listed, listing->claims) {
        LIST_ADD(draft->request.claims, listed.claim, draft->arena);
        if (listed.refute)
            LIST_ADD(draft->request.to_refute, listed.claim, draft->arena);
    }
    FOR_EACH (listed, listing->definitions)
        LIST_ADD(draft->request.definitions, listed.definition, draft->arena);
    if (listing->definitions.count == 0 && !find_names_in_use(draft))
        return false;
    text_t text = {0};
    draft->contents = coq_write_file(&text, &draft->request, draft->arena);
    draft->agenda->task.statements = text_finish(&text, draft->arena);
    FOR_EACH (listed, listing->definitions) {
        const char *refusal = draft->contents.definition_refusals.items[listed_index];
        if (refusal)
            return fault_set(draft->fault, listed.where, "the def %s cannot be exported: %s",
                             listed.definition->name, refusal);
    }
    return true;
}

/* A theorem has the last name of its statement, so no two statements may share that. */
static bool want(agenda_draft_t *draft, const char *statement, location_t where) {
    names_t *wanted = &draft->agenda->task.wanted;
    FOR_EACH (other, *wanted)
        if (!same_text(other, statement) && same_text(strrchr(other, '.'), strrchr(statement, '.')))
            return fault_set(draft->fault, where,
                             "%s and %s would need theorems of one name; rename one of them", other,
                             statement);
    names_add_once(wanted, statement, draft->arena);
    return true;
}

static bool want_generated(agenda_draft_t *draft, const char *module, const char *name,
                           location_t where) {
    return want(draft, arena_printf(draft->arena, KERNEL_GENERATED ".%s.%s", module, name), where);
}

/* A claim that cannot be exported needs hand-written statements, and a group that cannot needs each
 * of its parts. `seen` has the ids that were reached before from this line. */
static bool want_claim(agenda_draft_t *draft, const claim_t *claim, location_t where, map_t *seen) {
    if (!map_mark(seen, claim->id))
        return true;
    const coq_statement_t *statement = statement_of(&draft->contents.claims, claim);
    if (statement->name)
        return want_generated(draft, "Claim", statement->name, where);
    for (int i = 0; i < claim->part_count; i++)
        if (!want_claim(draft, claim->parts[i], where, seen))
            return false;
    const listed_result_t *listed = listing_find(&draft->agenda->listing, claim);
    if (claim->kind == CLAIM_GROUP || (listed && listed->statements.count > 0))
        return true;
    return fault_set(
        draft->fault, where,
        "\"%s\" cannot be exported: %s; state it by hand, and list it `with FILE.name`", claim->id,
        statement->refusal);
}

static bool want_refutation(agenda_draft_t *draft, const listed_result_t *listed) {
    const coq_statement_t *statement = statement_of(&draft->contents.refutations, listed->claim);
    if (statement->refusal)
        return fault_set(draft->fault, listed->where, "\"%s\" cannot be refuted: %s",
                         listed->claim->id, statement->refusal);
    if (is_among(listed->claim, &draft->to_accept))
        return fault_set(draft->fault, listed->where,
                         "\"%s\" is a part of a group that is to be accepted", listed->claim->id);
    return want_generated(draft, "Refutation", statement->name, listed->where);
}

static bool want_listed(agenda_draft_t *draft, const listed_result_t *listed) {
    FOR_EACH (statement, listed->statements) {
        const char *name =
            arena_printf(draft->arena, KERNEL_PROOFS ".%s.%s", statement.module, statement.name);
        if (!want(draft, name, statement.where))
            return false;
    }
    if (listed->refute)
        return want_refutation(draft, listed);
    return want_claim(draft, listed->claim, listed->where, map_new(draft->arena));
}

static void add_with_parts(claims_t *claims, const claim_t *claim, arena_t *arena) {
    if (is_among(claim, claims))
        return;
    for (int i = 0; i < claim->part_count; i++)
        add_with_parts(claims, claim->parts[i], arena);
    LIST_ADD(*claims, claim, arena);
}

static bool has_all_parts(const claims_t *claims, const claim_t *group) {
    for (int i = 0; i < group->part_count; i++)
        if (!is_among(group->parts[i], claims))
            return false;
    return true;
}

/* A group says no more than its parts do. */
static void add_whole_groups(claims_t *claims, const corpus_t *corpus, arena_t *arena) {
    for (int before = 0; before < claims->count;) {
        before = claims->count;
        for (int i = 0; i < corpus->count; i++)
            for (int j = 0; j < corpus->programs[i]->claim_count; j++) {
                const claim_t *group = corpus->programs[i]->claims[j];
                if (group->part_count > 0 && has_all_parts(claims, group))
                    add_with_parts(claims, group, arena);
            }
    }
}

/* A group that no line asks for has no statement, so its parts decide. They have their entries by
 * then, in the order of `to_accept`. */
static bool is_exported(const agenda_draft_t *draft, const claim_t *claim) {
    const coq_statement_t *statement = statement_of(&draft->contents.claims, claim);
    if (statement)
        return statement->name != NULL;
    const claims_t parts = {(const claim_t **)claim->parts, claim->part_count};
    FOR_EACH (entry, draft->agenda->verdict.accepted)
        if (entry.not_exported && is_among(draft->to_accept.items[entry_index], &parts))
            return false;
    return true;
}

static void add_entries(acceptances_t *entries, const claims_t *claims,
                        const agenda_draft_t *draft) {
    arena_t *arena = draft->arena;
    FOR_EACH (claim, *claims) {
        acceptance_t entry = {claim->id, describe_hash(claim, arena),
                              .not_exported = !is_exported(draft, claim)};
        const listed_result_t *listed = listing_find(&draft->agenda->listing, claim);
        for (int i = 0; listed && i < listed->statements.count; i++) {
            const handwritten_t *statement = &listed->statements.items[i];
            names_add_once(&entry.statements,
                           arena_printf(arena, "%s.%s", statement->module, statement->name), arena);
        }
        LIST_ADD(*entries, entry, arena);
    }
}

static bool complete_draft(agenda_draft_t *draft) {
    coq_agenda_t *agenda = draft->agenda;
    if (!generate_statements(draft))
        return false;
    FOR_EACH (listed, agenda->listing.claims)
        if (!listed.refute)
            add_with_parts(&draft->to_accept, listed.claim, draft->arena);
    FOR_EACH (hypothesis, agenda->listing.hypotheses)
        names_add_once(&agenda->task.wanted,
                       arena_printf(draft->arena, KERNEL_GENERATED ".%s", hypothesis.name),
                       draft->arena);
    FOR_EACH (listed, agenda->listing.claims)
        if (!want_listed(draft, &listed))
            return false;
    add_whole_groups(&draft->to_accept, draft->corpus, draft->arena);
    add_entries(&agenda->verdict.accepted, &draft->to_accept, draft);
    add_entries(&agenda->verdict.refuted, &draft->request.to_refute, draft);
    return objection_find(&agenda->objection, &draft->to_accept, &draft->request.to_refute,
                          draft->fault, draft->arena);
}

static void complete_on_deep_stack(long index, void *context) {
    (void)index;
    agenda_draft_t *draft = context;
    draft->succeeded = complete_draft(draft);
}

bool agenda_draw_up(coq_agenda_t *agenda, const corpus_t *corpus, const char *proofs,
                    const char *work, fault_t *fault, arena_t *arena) {
    *agenda = (coq_agenda_t){.task = {.proofs = proofs, .work = work}};
    if (!listing_read(&agenda->listing, proofs, corpus, fault, arena) ||
        !handwritten_check(&agenda->task.statement_files, &agenda->listing, proofs, fault, arena))
        return false;
    agenda_draft_t draft = {agenda, corpus, .fault = fault, .arena = arena};
    parallel_for(1, 1, complete_on_deep_stack, &draft);
    return draft.succeeded;
}
