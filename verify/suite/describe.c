#include "suite/describe.h"

#include <string.h>

#include "formula/print.h"
#include "formula/syntax.h"

static const char *const CLAIM_KINDS[] = {
    [CLAIM_FORMULA] = "formula",       [CLAIM_GROUP] = "group",
    [CLAIM_DEFINITION] = "definition", [CLAIM_ASSUMPTION] = "assumption",
    [CLAIM_COMPUTED] = "computed",
};

/* The defs that a claim uses, callees first, in an order that depends on its text alone. */
typedef struct {
    const definition_t **list;
    int count;
    json_t *seen;
    arena_t *arena;
} used_t;

static void use_expr(used_t *used, const expr_t *expr);

static void use_definition(used_t *used, const definition_t *definition) {
    if (field_has(used->seen, definition->name))
        return;
    json_object_set_new(used->seen, definition->name, json_true());
    use_expr(used, definition->body);
    *ARENA_PUSH(const definition_t *, used->list, used->count, used->arena) = definition;
}

static void use_expr(used_t *used, const expr_t *expr) {
    if (!expr)
        return;
    if (expr->kind == EXPR_CALL || expr->kind == EXPR_FUNCTION)
        use_definition(used, expr->definition);
    for (int i = 0; i < expr->count; i++)
        use_expr(used, expr->args[i]);
}

static used_t used_by(const claim_t *claim, arena_t *arena) {
    used_t used = {.seen = json_object(), .arena = arena};
    const plan_t *plan = &claim->plan;
    const expr_t *roots[] = {claim->domain, claim->statement, plan->args[0], plan->args[1],
                             plan->using};
    for (size_t i = 0; i < sizeof roots / sizeof *roots; i++)
        use_expr(&used, roots[i]);
    for (int i = 0; i < plan->keep_count; i++)
        use_definition(&used, plan->keep[i]);
    for (int i = 0; i < claim->defined_count; i++)
        use_definition(&used, claim->defined[i]);
    json_decref(used.seen);
    return used;
}

/* In a certificate, a statement ends with no newline. */
static void trim_statement(text_t *text) {
    while (text->length && text->bytes[text->length - 1] == '\n')
        text->bytes[--text->length] = '\0';
}

static void add_definition_text(text_t *text, const definition_t *definition) {
    print_definition(text, definition);
    trim_statement(text);
}

static void add_claim_text(text_t *text, const claim_t *claim) {
    print_claim(text, claim);
    trim_statement(text);
}

static json_t *hash_statements(const definition_t *const *definitions, int definition_count,
                               const claim_t *const *claims, int claim_count) {
    text_t text = {0};
    for (int i = 0; i < definition_count; i++) {
        add_definition_text(&text, definitions[i]);
        text_add(&text, "\n");
    }
    for (int i = 0; i < claim_count; i++) {
        add_claim_text(&text, claims[i]);
        text_add(&text, "\n");
    }
    return sha256_take(&text);
}

json_t *describe_hash(const claim_t *claim) {
    arena_t *arena = arena_new();
    used_t used = used_by(claim, arena);
    json_t *hash = hash_statements(used.list, used.count, &claim, 1);
    arena_free(arena);
    return hash;
}

json_t *describe_program_hash(const program_t *program) {
    return hash_statements(program->definitions, program->definition_count, program->claims,
                           program->claim_count);
}

const char *claim_file_name(const claim_t *claim) {
    const char *slash = strrchr(claim->where.file, '/');
    return slash ? slash + 1 : claim->where.file;
}

static void set_ids(json_t *record, const char *key, const claim_t *const *claims, int count) {
    json_t *ids = field_new_list(record, key);
    for (int i = 0; i < count; i++)
        json_array_append_new(ids, item_new_text(claims[i]->id));
}

static json_t *new_record(const claim_t *claim) {
    json_t *record = json_object();
    field_set_text(record, "id", claim->id);
    field_set_text(record, "kind", CLAIM_KINDS[claim->kind]);
    return record;
}

static void set_edges(json_t *record, const claim_t *claim) {
    field_set_text(record, "declared", status_name(claim->declared));
    set_ids(record, "depends", claim->depends, claim->depend_count);
    if (claim->kind == CLAIM_GROUP)
        set_ids(record, "parts", claim->parts, claim->part_count);
    if (claim->corrected)
        field_set_text(record, "corrected", claim->corrected->id);
}

json_t *describe_node(const claim_t *claim) {
    json_t *record = new_record(claim);
    set_edges(record, claim);
    return record;
}

static void set_printed(json_t *record, const char *key, const expr_t *expr,
                        void (*print)(text_t *, const expr_t *)) {
    text_t text = {0};
    print(&text, expr);
    field_take_text(record, key, &text);
}

const expr_t *statement_to_typeset(const claim_t *claim, arena_t *arena) {
    const expr_t *statement = claim->statement;
    if (!claim->corrected || !expr_is_comparison(statement) ||
        statement->args[1]->kind != EXPR_CALL)
        return statement;
    return expr_binary(statement->kind, statement->args[0], expr_unfold(statement->args[1], arena),
                       arena);
}

static void set_formula(json_t *record, const claim_t *claim) {
    json_t *latex = json_object();
    text_t domain = {0};
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        const char *kind = VARIABLE_WORDS[variable->kind];
        if (i > 0 && claim->variables[i - 1]->kind == variable->kind)
            text_printf(&domain, ", %s", variable->name);
        else
            text_printf(&domain, "%s%s %s", i ? "; " : "", kind, variable->name);
    }
    if (claim->domain) {
        text_add(&domain, claim->variable_count ? "; where " : "where ");
        print_domain(&domain, claim->domain);
    }
    set_printed(record, "statement", claim->statement, print_expr);
    field_take_text(record, "domain", &domain);
    arena_t *arena = arena_new();
    set_printed(latex, "statement", statement_to_typeset(claim, arena), print_expr_latex);
    arena_free(arena);
    typeset_domain(&domain, claim, MARKUP_LATEX);
    field_take_text(latex, "domain", &domain);
    json_object_set_new(record, "latex", latex);
}

static json_t *describe_definition(const definition_t *definition) {
    json_t *record = json_object();
    text_t text = {0};
    field_set_text(record, "name", definition->name);
    add_definition_text(&text, definition);
    field_take_text(record, "text", &text);
    typeset_definition(&text, definition, MARKUP_LATEX);
    field_take_text(record, "latex", &text);
    return record;
}

static void set_definitions(json_t *record, json_t *definitions, const claim_t *claim) {
    arena_t *arena = arena_new();
    if (claim->defined_count) {
        json_t *defined = field_new_list(record, "defines");
        for (int i = 0; i < claim->defined_count; i++)
            json_array_append_new(defined, item_new_text(claim->defined[i]->name));
    }
    used_t used = used_by(claim, arena);
    json_t *names = field_new_list(record, "definitions");
    for (int i = 0; i < used.count; i++) {
        const char *name = used.list[i]->name;
        json_array_append_new(names, item_new_text(name));
        if (definitions && !field_has(definitions, name))
            json_object_set_new(definitions, name, describe_definition(used.list[i]));
    }
    json_object_set_new(record, "sha256", hash_statements(used.list, used.count, &claim, 1));
    arena_free(arena);
}

json_t *describe_claim(const claim_t *claim, json_t *definitions) {
    json_t *record = new_record(claim);
    field_set_text(record, "number", claim->number);
    field_set_text(record, "title", claim->title);
    field_set_text(record, "note", claim->note);
    field_set_text(record, "words", claim->words);
    field_set_text(record, "file", claim_file_name(claim));
    field_set_integer(record, "line", claim->where.line);
    text_t text = {0};
    add_claim_text(&text, claim);
    field_take_text(record, "text", &text);
    if (claim->kind == CLAIM_FORMULA)
        set_formula(record, claim);
    set_definitions(record, definitions, claim);
    set_edges(record, claim);
    return record;
}
