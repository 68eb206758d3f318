#include "export/coq/statements.h"

#include <ctype.h>

#include "base/embed.h"
#include "export/coq/coq_term.h"
#include "export/coq/coq_words.h"
#include "export/coq/definedness.h"
#include "export/coq/layout.h"
#include "export/coq/proposition.h"
#include "export/coq/quotients.h"
#include "export/coq/real_variant.h"
#include "print/derivative_operand.h"
#include "print/form.h"
#include "suite/corpus.h"

DECLARE_EMBEDDED(COQ_LANGUAGE);
EMBED_FILE(COQ_LANGUAGE, "verify/export/coq/language.v");

/* The text of a def or of a statement. It is not known until the end which defs are used. */
typedef struct {
    const char *name, *text;                     /* a statement has no name here */
    const char *predicate_name, *predicate_text; /* NULL unless it is a def that is not total */
    bool needed;
} passage_t;

typedef struct {
    coq_file_t file;
    coq_contents_t contents;
    LIST(passage_t) passages; /* each after those that it uses */
    text_t claims, refutations, left_out;
} statement_writer_t;

static coq_scope_t scope_in(const statement_writer_t *writer) {
    return (coq_scope_t){.file = &writer->file, .arena = writer->file.arena};
}

static const char *take_name(statement_writer_t *writer, const char *wanted) {
    coq_scope_t scope = scope_in(writer);
    const char *name = scope_name(&scope, wanted);
    names_add(&writer->file.taken, name, scope.arena);
    return name;
}

static void leave_out(statement_writer_t *writer, const char *kind, const char *name,
                      const char *reason) {
    layout_comment(&writer->left_out,
                   arena_printf(writer->file.arena, "%s %s: %s", kind, name, reason));
}

static void bind_parameters(coq_scope_t *scope, const definition_t *definition) {
    for (int i = 0; i < definition->parameter_count; i++) {
        const variable_t *parameter = definition->parameters[i];
        if (parameter->kind == VARIABLE_FUNCTION) {
            coq_binding_t *binding = scope_bind(scope, parameter, SORT_FUNCTION);
            binding->defined =
                scope_name(scope, arena_printf(scope->arena, "%s_defined", binding->name));
        } else if (parameter->kind == VARIABLE_GENERIC) {
            scope_bind(scope, parameter, SORT_REAL);
        } else if (parameter->kind == VARIABLE_INTEGER) {
            scope_bind(scope, parameter, SORT_INTEGER);
        } else {
            scope_bind(scope, parameter, SORT_UNUSED);
        }
    }
    if (is_variant(definition))
        scope->factorial = scope_name(scope, "fact");
}

static const char *all_binders(coq_scope_t *scope, bool with_predicates) {
    const char *binders = scope_binders(scope, ~0U, with_predicates);
    if (!scope->uses_factorial)
        return binders;
    return arena_printf(scope->arena, " (%s : R -> R)%s", scope->factorial, binders);
}

static void write_callees(statement_writer_t *writer, const expr_t *expr);

/* The reason, if the formula rests on a recursive def or on `diff`, for which the export has no
 * form; otherwise NULL. Its callees must have been written. */
static const char *lack_of_form(const statement_writer_t *writer, const expr_t *expr) {
    const definition_t *called = expr->definition;
    if (is_derivative_call(expr))
        return "it uses diff, and derivatives are not exported";
    if (called && called->self)
        return arena_printf(writer->file.arena, "it uses %s, and recursive defs are not exported",
                            called->name);
    const char *reason = called ? file_definition(&writer->file, called)->lacks_form : NULL;
    for (int i = 0; i < expr->count && !reason; i++)
        reason = lack_of_form(writer, expr->args[i]);
    return reason;
}

static void write_definition(statement_writer_t *writer, const definition_t *definition) {
    arena_t *arena = writer->file.arena;
    if (file_definition(&writer->file, definition))
        return;
    write_callees(writer, definition->body);
    const char *lack = definition->self ? "recursive defs are not exported"
                                        : lack_of_form(writer, definition->body);
    if (lack) {
        leave_out(writer, "def", definition->name, lack);
        const coq_definition_t refused = {definition, .refusal = lack, .lacks_form = lack};
        LIST_ADD(writer->file.definitions, refused, arena);
        return;
    }
    const char *name = take_name(writer, coq_wanted_name(definition, arena));
    coq_scope_t scope = scope_in(writer);
    bind_parameters(&scope, definition);
    const char *value = coq_real(&scope, definition->body).text;
    names_t conditions = {0};
    coq_require_defined(&conditions, &scope, definition->body);
    const char *defined = coq_conjunction(&scope, &conditions).text;
    coq_check_definition_quotients(&scope, definition);
    coq_definition_t written = {definition, name, .refusal = scope.refusal,
                                .parameters = scope.bindings.items,
                                .takes_factorial = scope.uses_factorial};
    if (scope.refusal) {
        leave_out(writer, "def", definition->name, scope.refusal);
    } else {
        passage_t passage = {.name = name};
        passage.text = layout_definition(name, all_binders(&scope, false), "R", value, arena);
        if (conditions.count > 0) {
            written.defined = take_name(writer, arena_printf(arena, "%s_defined", name));
            passage.predicate_name = written.defined;
            passage.predicate_text = layout_definition(written.defined, all_binders(&scope, true),
                                                       "Prop", defined, arena);
        }
        LIST_ADD(writer->passages, passage, arena);
    }
    LIST_ADD(writer->file.definitions, written, arena);
}

static void write_callees(statement_writer_t *writer, const expr_t *expr) {
    if (expr->definition && !is_derivative_call(expr))
        write_definition(writer, expr->definition);
    for (int i = 0; i < expr->count; i++)
        write_callees(writer, expr->args[i]);
}

/* Writes the defs of the claim's formula. False, with a refusal, if one of them has no form. */
static bool write_definitions_of(statement_writer_t *writer, coq_scope_t *scope,
                                 const claim_t *claim) {
    write_callees(writer, claim->statement);
    const char *lack = lack_of_form(writer, claim->statement);
    if (lack)
        phrase_refuse(scope, lack);
    return !lack;
}

/* Returns the claim as it is to be printed, and writes the variants of its defs. A call that has an
 * operator is unfolded instead, and so needs no variant. */
static const claim_t *with_real_variants(statement_writer_t *writer, const claim_t *claim) {
    const variable_t *operators[2];
    if (claim->statement->kind == EXPR_INVERTIBLE || claim_operators(operators, claim))
        return claim;
    claim_t *printed = ARENA_NEW(claim_t, 1, writer->file.arena);
    *printed = *claim;
    printed->statement = coq_with_variants(&writer->file, claim->statement);
    write_callees(writer, printed->statement);
    return printed;
}

/* Writes the def even if no statement uses it. Returns why it is left out, or NULL. */
static const char *keep_definition(statement_writer_t *writer, const definition_t *definition) {
    write_definition(writer, definition);
    const coq_definition_t *written = file_definition(&writer->file, definition);
    FOR_EACH (passage, writer->passages)
        if (same_text(passage.name, written->name))
            writer->passages.items[passage_index].needed = true;
    return written->refusal;
}

const coq_statement_t *statement_of(const coq_statements_t *statements, const claim_t *claim) {
    FOR_EACH (statement, *statements)
        if (same_claim(statement.claim, claim))
            return &statements->items[statement_index];
    return NULL;
}

static const char *all_parts(coq_scope_t *scope, const claim_t *group,
                             const coq_statements_t *statements) {
    names_t parts = {0};
    for (int i = 0; i < group->part_count; i++) {
        const claim_t *part = group->parts[i];
        const char *name = statement_of(statements, part)->name;
        if (name)
            names_add(&parts, name, scope->arena);
        else
            phrase_refuse(scope, arena_printf(scope->arena, "its part %s is left out", part->id));
    }
    return coq_conjunction(scope, &parts).text;
}

static const char *identifier(const char *id, arena_t *arena) {
    char *name = arena_printf(arena, "%s%s", isalpha((unsigned char)*id) ? "" : "claim_", id);
    for (char *letter = name; *letter; letter++)
        if (!isalnum((unsigned char)*letter))
            *letter = '_';
    return name;
}

static const char *caption_of(const claim_t *claim, arena_t *arena) {
    text_t text = {0};
    text_add(&text, claim->id);
    if (claim->number)
        text_printf(&text, ", %s", claim->number);
    if (claim->title)
        text_printf(&text, ": %s", claim->title);
    if (claim->corrected)
        text_add(&text, ". An erratum: it is false");
    return text_finish(&text, arena);
}

static void add_statement(statement_writer_t *writer, text_t *module,
                          const coq_statement_t *statement, const char *body) {
    arena_t *arena = writer->file.arena;
    text_add(module, "\n");
    layout_comment(module, caption_of(statement->claim, arena));
    text_add(module, layout_definition(statement->name, "", "Prop", body, arena));
    const passage_t passage = {.text = body, .needed = true};
    LIST_ADD(writer->passages, passage, arena);
}

static void write_claim(statement_writer_t *writer, const claim_t *claim) {
    arena_t *arena = writer->file.arena;
    if (statement_of(&writer->contents.claims, claim))
        return;
    for (int i = 0; i < claim->part_count; i++)
        write_claim(writer, claim->parts[i]);
    for (int i = 0; i < claim->defined_count; i++)
        keep_definition(writer, claim->defined[i]);
    coq_scope_t scope = scope_in(writer);
    const char *body = NULL;
    if (claim->kind == CLAIM_GROUP)
        body = all_parts(&scope, claim, &writer->contents.claims);
    else if (claim->kind != CLAIM_FORMULA)
        phrase_refuse(&scope, "it has no formula");
    else if (write_definitions_of(writer, &scope, claim))
        body = coq_proposition(&scope, with_real_variants(writer, claim));
    coq_statement_t statement = {claim, .refusal = scope.refusal};
    if (!scope.refusal) {
        statement.name = take_name(writer, identifier(claim->id, arena));
        add_statement(writer, &writer->claims, &statement, body);
    } else if (claim->kind != CLAIM_DEFINITION) {
        leave_out(writer, "claim", claim->id, scope.refusal);
    }
    LIST_ADD(writer->contents.claims, statement, arena);
}

static void write_refutation(statement_writer_t *writer, const claim_t *claim) {
    arena_t *arena = writer->file.arena;
    const coq_statement_t *stated = statement_of(&writer->contents.claims, claim);
    coq_scope_t scope = scope_in(writer);
    scope.refusal = stated->refusal;
    const char *counterexample = NULL;
    if (claim->kind != CLAIM_FORMULA || claim->statement->kind == EXPR_NATURAL_FACTORIALS)
        phrase_refuse(&scope, "it compares no values");
    else if (write_definitions_of(writer, &scope, claim))
        counterexample = coq_counterexample(&scope, with_real_variants(writer, claim));
    coq_statement_t refutation = {claim, .refusal = scope.refusal};
    if (!scope.refusal) {
        refutation.name = take_name(writer, arena_printf(arena, "not_%s", stated->name));
        add_statement(writer, &writer->refutations, &refutation,
                      arena_printf(arena, "~ Claim.%s\n/\\ (%s)", stated->name, counterexample));
    }
    LIST_ADD(writer->contents.refutations, refutation, arena);
}

static bool is_named_in(const map_t *words, const passage_t *passage) {
    return words && (map_get(words, passage->name) || map_get(words, passage->predicate_name));
}

/* No variable has the name of an earlier def, so a def is used just if a later passage has its name
 * as a word. */
static void find_needed(statement_writer_t *writer, const map_t *names_in_use) {
    arena_t *arena = writer->file.arena;
    map_t *later_words = map_new(arena);
    for (int i = writer->passages.count - 1; i >= 0; i--) {
        passage_t *passage = &writer->passages.items[i];
        if (is_named_in(later_words, passage) || is_named_in(names_in_use, passage))
            passage->needed = true;
        if (passage->needed) {
            coq_mark_words(later_words, passage->text, arena);
            coq_mark_words(later_words, or_empty(passage->predicate_text), arena);
        }
    }
}

static void add_part(text_t *text, const char *heading, const char *module, text_t *body) {
    if (body->length > 0 || module)
        text_printf(text, "\n(** * %s *)\n", heading);
    if (module)
        text_printf(text, "\nModule %s.\n%s\nEnd %s.\n", module, text_string(body), module);
    else
        text_add(text, text_string(body));
    text_clear(body);
}

static void assemble_file(text_t *text, statement_writer_t *writer) {
    arena_t *arena = writer->file.arena;
    text_t values = {0}, predicates = {0}, names = {0};
    FOR_EACH (passage, writer->passages) {
        if (!passage.name || !passage.needed)
            continue;
        text_printf(&values, "\n%s", passage.text);
        text_printf(&names, " %s", passage.name);
        if (passage.predicate_text)
            text_printf(&predicates, "\n%s", passage.predicate_text);
    }
    text_add(text, COQ_LANGUAGE);
    add_part(text, "The defs", NULL, &values);
    add_part(text, "Where the defs are defined", NULL, &predicates);
    add_part(text, "The claims", "Claim", &writer->claims);
    if (writer->refutations.length > 0)
        add_part(text, "The refutations", "Refutation", &writer->refutations);
    text_add(text, "\n(** * For proofs *)\n\nCreate HintDb values.\n");
    if (names.length > 0)
        layout_command(text, arena_printf(arena, "#[export] Hint Unfold%s : values.",
                                          text_finish(&names, arena)));
    if (writer->left_out.length > 0)
        text_printf(text, "\n(** * Left out *)\n\n%s", text_finish(&writer->left_out, arena));
}

coq_contents_t coq_write_file(text_t *text, const coq_request_t *request, arena_t *arena) {
    statement_writer_t writer = {.file.arena = arena};
    FOR_EACH (claim, request->claims)
        write_claim(&writer, claim);
    FOR_EACH (claim, request->to_refute)
        write_refutation(&writer, claim);
    FOR_EACH (definition, request->definitions) {
        const char *refusal = keep_definition(&writer, definition);
        LIST_ADD(writer.contents.definition_refusals, refusal, arena);
    }
    find_needed(&writer, request->names_in_use);
    assemble_file(text, &writer);
    return writer.contents;
}

coq_statements_t coq_write_statements(text_t *text, const claims_t *claims, arena_t *arena) {
    return coq_write_file(text, &(coq_request_t){.claims = *claims}, arena).claims;
}
