#include "certificate/describe.h"

#include <string.h>

#include "base/hash.h"
#include "base/invariant.h"
#include "base/map.h"
#include "formula/syntax.h"
#include "print/plain.h"
#include "print/shown_formula.h"
#include "print/typeset.h"

/* What a claim's text mentions, in an order that depends on that text alone. */
typedef struct {
    LIST(const definition_t *) definitions; /* callees first */
    names_t cited;
    map_t *seen;
    arena_t *arena;
} used_t;

static void use_expr(used_t *used, const expr_t *expr);

static void use_definition(used_t *used, const definition_t *definition) {
    /* What the reader made for a `diff` has no text of its own. */
    if (definition->derivative_of) {
        use_definition(used, definition->derivative_of);
        return;
    }
    if (definition->index < 0) {
        use_expr(used, definition->body);
        return;
    }
    if (!map_mark(used->seen, definition->name))
        return;
    use_expr(used, definition->body);
    LIST_ADD(used->definitions, definition, used->arena);
}

static void use_expr(used_t *used, const expr_t *expr) {
    if (!expr)
        return;
    if (expr->definition)
        use_definition(used, expr->definition);
    if (expr->kind == EXPR_FACT)
        names_add_once(&used->cited, expr->claim->id, used->arena);
    for (int i = 0; i < expr->count; i++)
        use_expr(used, expr->args[i]);
}

static used_t used_by(const claim_t *claim, arena_t *arena) {
    used_t used = {.seen = map_new(arena), .arena = arena};
    const plan_t *plan = &claim->plan;
    use_expr(&used, claim->domain);
    use_expr(&used, claim->statement);
    for (int i = 0; i < PLAN_ARGUMENTS; i++)
        use_expr(&used, plan->args[i]);
    use_expr(&used, plan->using);
    for (int i = 0; i < plan->keep_count; i++)
        use_definition(&used, plan->keep[i]);
    for (int i = 0; i < claim->defined_count; i++)
        use_definition(&used, claim->defined[i]);
    return used;
}

const char *describe_hash(const claim_t *claim, arena_t *arena) {
    used_t used = used_by(claim, arena);
    text_t text = {0};
    FOR_EACH (definition, used.definitions)
        print_definition(&text, definition);
    print_claim(&text, claim);
    return hash_text(&text, arena);
}

/* In a certificate, a statement ends with no newline. */
static const char *finish_statement(text_t *text, arena_t *arena) {
    INVARIANT(text->length > 0 && text->bytes[text->length - 1] == '\n');
    text->length--;
    text->bytes[text->length] = '\0';
    return text_finish(text, arena);
}

static const char *file_name(const claim_t *claim) {
    const char *slash = strrchr(claim->where.file, '/');
    return slash ? slash + 1 : claim->where.file;
}

static names_t ids_of(const claim_t *const *claims, int count, arena_t *arena) {
    names_t ids = {0};
    for (int i = 0; i < count; i++)
        names_add(&ids, copy_text(claims[i]->id, arena), arena);
    return ids;
}

record_t *describe_node(const claim_t *claim, arena_t *arena) {
    record_t *record = record_new(copy_text(claim->id, arena), arena);
    record->kind = claim->kind;
    record->declared = claim->declared;
    record->depends = ids_of(claim->depends, claim->depend_count, arena);
    record->parts = ids_of(claim->parts, claim->part_count, arena);
    record->corrected = claim->corrected ? copy_text(claim->corrected->id, arena) : NULL;
    return record;
}

static void describe_formula(record_t *record, const claim_t *claim, arena_t *arena) {
    text_t text = {0};
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        if (i > 0 && claim->variables[i - 1]->kind == variable->kind)
            text_printf(&text, ", %s", variable->name);
        else
            text_printf(&text, "%s%s %s", i ? "; " : "", VARIABLE_WORDS[variable->kind],
                        variable->name);
    }
    if (claim->domain) {
        text_add(&text, claim->variable_count ? "; where " : "where ");
        print_domain(&text, claim->domain);
    }
    record->domain = text_finish(&text, arena);
    print_expr(&text, claim->statement);
    record->statement = text_finish(&text, arena);
    const shown_formula_t shown = display_claim(claim, NULL, arena);
    typeset_expr(&text, shown.statement, MARKUP_LATEX);
    record->latex_statement = text_finish(&text, arena);
    typeset_domain(&text, shown.domain, MARKUP_LATEX);
    record->latex_domain = text_finish(&text, arena);
}

static const definition_record_t *describe_definition(const definition_t *definition,
                                                      arena_t *arena) {
    definition_record_t *record = ARENA_NEW(definition_record_t, 1, arena);
    text_t text = {0};
    record->name = copy_text(definition->name, arena);
    print_definition(&text, definition);
    record->text = finish_statement(&text, arena);
    typeset_definition(&text, definition, MARKUP_LATEX);
    record->latex = text_finish(&text, arena);
    return record;
}

/* Adds the record of the claim, and those of its defs whose names are not yet in `listed`. */
static void describe_claim(certificate_t *certificate, map_t *listed, const claim_t *claim,
                           arena_t *arena) {
    record_t *record = describe_node(claim, arena);
    record->number = copy_text(claim->number, arena);
    record->title = copy_text(claim->title, arena);
    record->note = copy_text(claim->note, arena);
    record->words = copy_text(claim->words, arena);
    record->file = copy_text(file_name(claim), arena);
    record->line = claim->where.line;
    text_t text = {0};
    print_claim(&text, claim);
    record->text = finish_statement(&text, arena);
    record->sha256 = describe_hash(claim, arena);
    if (claim->kind == CLAIM_FORMULA)
        describe_formula(record, claim, arena);
    for (int i = 0; i < claim->defined_count; i++)
        names_add(&record->defines, copy_text(claim->defined[i]->name, arena), arena);
    used_t used = used_by(claim, arena);
    FOR_EACH (id, record->depends)
        if (names_contain(&used.cited, id))
            names_add(&record->cites, id, arena);
    FOR_EACH (definition, used.definitions) {
        names_add(&record->definitions, copy_text(definition->name, arena), arena);
        if (map_mark(listed, definition->name))
            LIST_ADD(certificate->definitions, describe_definition(definition, arena), arena);
    }
    LIST_ADD(certificate->claims, record, arena);
}

/* `known` is the set of ids that the certificate states or has as premises. */
static void add_premise(certificate_t *certificate, map_t *known, const claim_t *below,
                        arena_t *arena) {
    if (!map_mark(known, below->id))
        return;
    const pair_t premise = {copy_text(below->id, arena), describe_hash(below, arena)};
    LIST_ADD(certificate->premises, premise, arena);
}

/* The name of the claim's file without its folder and extension. */
static const char *file_stem(const claim_t *claim, arena_t *arena) {
    const char *file = file_name(claim);
    const char *dot = strrchr(file, '.');
    return dot ? arena_printf(arena, "%.*s", (int)(dot - file), file) : copy_text(file, arena);
}

void describe_claims(certificate_t *certificate, const claim_t *const *claims, int count,
                     const program_t *program, arena_t *arena) {
    map_t *listed = map_new(arena), *known = map_new(arena);
    for (int i = 0; i < count; i++) {
        describe_claim(certificate, listed, claims[i], arena);
        map_mark(known, claims[i]->id);
    }
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < claims[i]->depend_count; j++)
            add_premise(certificate, known, claims[i]->depends[j], arena);
        if (claims[i]->corrected)
            add_premise(certificate, known, claims[i]->corrected, arena);
    }
    for (int i = 0; i < program->claim_count; i++)
        if (program->claims[i]->where.file != program->file)
            names_add_once(&certificate->uses, file_stem(program->claims[i], arena), arena);
}
