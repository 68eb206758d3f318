#include "export/coq/statements.h"

#include <ctype.h>
#include <string.h>

#include "base/embed.h"
#include "export/coq/coq_term.h"
#include "export/coq/definedness.h"
#include "export/coq/layout.h"
#include "export/coq/operator.h"
#include "export/coq/quotients.h"
#include "formula/syntax.h"
#include "print/form.h"
#include "suite/corpus.h"

DECLARE_EMBEDDED(COQ_LANGUAGE);
EMBED_FILE(COQ_LANGUAGE, "verify/export/coq/language.v");

typedef struct {
    coq_file_t file;
    coq_statements_t statements;
    text_t definitions, unfoldable, claims, left_out;
} writer_t;

static coq_scope_t scope_in(const writer_t *writer) {
    return (coq_scope_t){.file = &writer->file, .arena = writer->file.arena};
}

static const char *take_name(writer_t *writer, const char *wanted) {
    coq_scope_t scope = scope_in(writer);
    const char *name = scope_name(&scope, wanted);
    names_add(&writer->file.taken, name, scope.arena);
    return name;
}

static void leave_out(writer_t *writer, const char *kind, const char *name, const char *reason) {
    layout_comment(&writer->left_out,
                   arena_printf(writer->file.arena, "%s %s: %s", kind, name, reason));
}

static const char *type_of(coq_scope_t *scope, const coq_binding_t *binding, const char *result) {
    if (binding->sort != SORT_FUNCTION)
        return binding->sort == SORT_REAL ? "R" : "Z";
    for (int i = 0; i < binding->variable->arity; i++)
        result = phrase(scope, BINDS_LOOSELY, "Z -> %s", result).text;
    return result;
}

/* " (s i : Z) (x : R)", of those bindings whose kind of variable is in the mask. */
static const char *binders(coq_scope_t *scope, unsigned kinds, bool with_predicates) {
    text_t text = {0};
    const char *open = NULL;
    FOR_EACH (binding, scope->bindings) {
        if (!(kinds >> binding.variable->kind & 1))
            continue;
        const char *type = type_of(scope, &binding, "R");
        if (open && !same_text(open, type))
            text_printf(&text, " : %s)", open);
        text_printf(&text, " %s%s", same_text(open, type) ? "" : "(", binding.name);
        open = type;
        if (with_predicates && binding.defined) {
            open = type_of(scope, &binding, "Prop");
            text_printf(&text, " : %s) (%s", type, binding.defined);
        }
    }
    if (open)
        text_printf(&text, " : %s)", open);
    return text_finish(&text, scope->arena);
}

static void write_callees(writer_t *writer, const expr_t *expr);

static void write_definition(writer_t *writer, const definition_t *definition) {
    arena_t *arena = writer->file.arena;
    write_callees(writer, definition->body);
    coq_definition_t written = {definition, .name = take_name(writer, definition->name)};
    coq_scope_t scope = scope_in(writer);
    for (int i = 0; i < definition->parameter_count; i++) {
        const bool function = definition->parameters[i]->kind == VARIABLE_FUNCTION;
        coq_binding_t *binding =
            scope_bind(&scope, definition->parameters[i], function ? SORT_FUNCTION : SORT_UNUSED);
        if (function)
            binding->defined = scope_name(&scope, arena_printf(arena, "%s_defined", binding->name));
    }
    const phrase_t value = coq_real(&scope, definition->body);
    names_t conditions = {0};
    coq_require_defined(&conditions, &scope, definition->body);
    const char *defined = coq_conjunction(&scope, &conditions).text;
    coq_check_definition_quotients(&scope, definition);
    written.parameters = scope.bindings.items;
    written.refusal = scope.refusal;
    if (scope.refusal) {
        leave_out(writer, "def", definition->name, scope.refusal);
    } else {
        text_add(&writer->definitions, "\n");
        layout_definition(&writer->definitions, written.name, binders(&scope, ~0U, false), "R",
                          value.text, arena);
        text_printf(&writer->unfoldable, " %s", written.name);
    }
    if (!scope.refusal && conditions.count > 0) {
        written.defined = take_name(writer, arena_printf(arena, "%s_defined", written.name));
        layout_definition(&writer->definitions, written.defined, binders(&scope, ~0U, true), "Prop",
                          defined, arena);
    }
    LIST_ADD(writer->file.definitions, written, arena);
}

static void write_callees(writer_t *writer, const expr_t *expr) {
    if (expr && expr->definition && !file_definition(&writer->file, expr->definition))
        write_definition(writer, expr->definition);
    for (int i = 0; expr && i < expr->count; i++)
        write_callees(writer, expr->args[i]);
}

static void add_domain(text_t *text, coq_scope_t *scope, const expr_t *domain) {
    if (domain->kind == EXPR_AND && !expr_is_chain(domain)) {
        add_domain(text, scope, domain->args[0]);
        add_domain(text, scope, domain->args[1]);
    } else {
        text_printf(text, "(%s)%%Z -> ", coq_condition(scope, domain, false).text);
    }
}

static const char *comparison(coq_scope_t *scope, const expr_t *statement, phrase_t left,
                              phrase_t right) {
    return phrase(scope, BINDS_COMPARISON, "%s %s %s", phrase_within(scope, left, BINDS_SUM),
                  statement->kind == EXPR_NE ? "<>" : SYNTAX[statement->kind].text,
                  phrase_within(scope, right, BINDS_SUM))
        .text;
}

static const char *compare_forms(coq_scope_t *scope, const expr_t *statement, const char *left,
                                 const char *right) {
    const phrase_t vectors[] = {{left, BINDS_ATOM}, {right, BINDS_ATOM}};
    const phrase_t first = coq_form(scope, statement->args[0], vectors[0], vectors[1]);
    return comparison(scope, statement, first,
                      coq_form(scope, statement->args[1], vectors[0], vectors[1]));
}

/* An equation of forms is stated for one vector, as in a paper, and then for two. */
static const char *about_operators(coq_scope_t *scope, const expr_t *statement) {
    const char *space = scope_name(scope, "V"), *w = scope_name(scope, "w");
    const char *v = scope_name(scope, "v"), *body = "";
    scope->operator= scope_name(scope, "A");
    if (statement->kind == EXPR_INVERTIBLE)
        body = phrase(scope, BINDS_LOOSELY, "complete %s ->\ninvertible (fun %s => %s)", space, w,
                      coq_vector(scope, statement->args[0], (phrase_t){w, BINDS_ATOM}).text)
                   .text;
    else if (statement->kind == EXPR_LE || statement->kind == EXPR_GE)
        body = phrase(scope, BINDS_LOOSELY, "forall %s : %s,\n%s", w, space,
                      compare_forms(scope, statement, w, w))
                   .text;
    else if (statement->kind == EXPR_EQ)
        body = phrase(scope, BINDS_LOOSELY, "forall %s %s : %s,\n%s\n/\\ %s", w, v, space,
                      compare_forms(scope, statement, w, w), compare_forms(scope, statement, w, v))
                   .text;
    else
        phrase_refuse(scope, "operators have no such comparison");
    return phrase(scope, BINDS_LOOSELY, "(forall (%s : space) (%s : %s -> %s), tau_L %s -> %s)",
                  space, scope->operator, space, space, scope->operator, body)
        .text;
}

static const char *about_values(coq_scope_t *scope, const expr_t *statement) {
    if (statement->kind == EXPR_NATURAL_FACTORIALS) {
        coq_real(scope, statement->args[0]); /* for its refusals: this is only definedness */
        return "True";
    }
    const phrase_t left = coq_real_alone(scope, statement->args[0]);
    return comparison(scope, statement, left, coq_real(scope, statement->args[1]));
}

/* The sides are rational functions of the symbols. If they are defined somewhere and agree wherever
 * they are defined, they are equal as such. */
static const char *for_symbols(coq_scope_t *scope, const char *symbols, const char *holds,
                               const char *defined) {
    return phrase(scope, BINDS_AND, "(forall%s, %s ->\n%s)\n/\\ (exists%s, %s)", symbols, defined,
                  holds, symbols, defined)
        .text;
}

/* Returns whether there is an operator. `invertible` takes tau L for the first symbol. */
static bool bind_variables(coq_scope_t *scope, const claim_t *claim) {
    const bool invertible = claim->statement->kind == EXPR_INVERTIBLE;
    bool operators = false;
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_kind_t kind = claim->variables[i]->kind;
        const bool stands_for_operator = invertible && kind == VARIABLE_SYMBOL;
        if (stands_for_operator && operators)
            continue;
        const bool is_operator = stands_for_operator || kind == VARIABLE_OPERATOR;
        scope_bind(scope, claim->variables[i],
                   is_operator                 ? SORT_OPERATOR
                   : kind == VARIABLE_INTEGER  ? SORT_INTEGER
                   : kind == VARIABLE_FUNCTION ? SORT_FUNCTION
                                               : SORT_REAL);
        operators = operators || is_operator;
    }
    return operators;
}

static const char *formula(coq_scope_t *scope, const claim_t *claim) {
    const expr_t *statement = claim->statement;
    const bool operators = bind_variables(scope, claim);
    if (claim_operators(scope->operators, claim) && statement->kind == EXPR_INVERTIBLE)
        return phrase_refuse(scope, "`invertible` is about a symbol, not about operators").text;
    const unsigned symbol_kind = statement->kind == EXPR_INVERTIBLE ? 0 : 1U << VARIABLE_SYMBOL;
    const char *symbols = binders(scope, symbol_kind, false);
    const char *others = binders(scope, ~(1U << VARIABLE_SYMBOL | 1U << VARIABLE_OPERATOR), false);
    if (statement->kind == EXPR_RIGHT_ZEROS)
        return phrase_refuse(scope, "it is about complex numbers").text;
    if (*symbols && statement->kind != EXPR_EQ)
        return phrase_refuse(scope, "it has a symbol, and is not an equation").text;

    text_t text = {0};
    if (*others)
        text_printf(&text, "forall%s, ", others);
    FOR_EACH (binding, scope->bindings)
        if (binding.variable->kind == VARIABLE_GENERIC)
            text_printf(&text, "generic %s -> ", binding.name);
    if (claim->domain)
        add_domain(&text, scope, claim->domain);
    const char *holds =
        operators ? about_operators(scope, statement) : about_values(scope, statement);
    names_t conditions = {0};
    for (int i = 0; i < statement->count; i++)
        coq_require_defined(&conditions, scope, statement->args[i]);
    const char *defined = coq_conjunction(scope, &conditions).text;
    coq_check_claim_quotients(scope, claim);
    text_add(&text, text.length > 0 ? "\n" : "");
    if (*symbols)
        text_add(&text, for_symbols(scope, symbols, holds, defined));
    else
        text_printf(&text, "%s\n/\\ %s", holds, defined);
    return text_finish(&text, scope->arena);
}

const coq_statement_t *statement_of(const coq_statements_t *statements, const claim_t *claim) {
    FOR_EACH (statement, *statements)
        if (same_claim(statement.claim, claim))
            return &statements->items[statement_index];
    return NULL;
}

static const char *group(coq_scope_t *scope, const claim_t *claim,
                         const coq_statements_t *statements) {
    names_t parts = {0};
    for (int i = 0; i < claim->part_count; i++) {
        const char *name = statement_of(statements, claim->parts[i])->name;
        if (!name)
            return phrase_refuse(scope, arena_printf(scope->arena, "its part %s is left out",
                                                     claim->parts[i]->id))
                .text;
        names_add(&parts, name, scope->arena);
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

static void write_claim(writer_t *writer, const claim_t *claim) {
    arena_t *arena = writer->file.arena;
    if (statement_of(&writer->statements, claim))
        return;
    for (int i = 0; i < claim->part_count; i++)
        write_claim(writer, claim->parts[i]);
    for (int i = 0; i < claim->defined_count; i++)
        if (!file_definition(&writer->file, claim->defined[i]))
            write_definition(writer, claim->defined[i]);
    write_callees(writer, claim->statement);
    coq_scope_t scope = scope_in(writer);
    const char *body = claim->kind == CLAIM_FORMULA ? formula(&scope, claim)
                       : claim->kind == CLAIM_GROUP
                           ? group(&scope, claim, &writer->statements)
                           : phrase_refuse(&scope, "it has no formula").text;
    coq_statement_t statement = {claim, .refusal = scope.refusal};
    if (!scope.refusal) {
        statement.name = take_name(writer, identifier(claim->id, arena));
        text_add(&writer->claims, "\n");
        layout_comment(&writer->claims,
                       arena_printf(arena, "%s%s%s%s%s%s", claim->id, claim->number ? ", " : "",
                                    or_empty(claim->number), claim->title ? ": " : "",
                                    or_empty(claim->title),
                                    claim->corrected ? ". An erratum: it is false" : ""));
        layout_definition(&writer->claims, statement.name, "", "Prop", body, arena);
    } else if (claim->kind != CLAIM_DEFINITION) {
        leave_out(writer, "claim", claim->id, scope.refusal);
    }
    LIST_ADD(writer->statements, statement, arena);
}

coq_statements_t coq_write_statements(text_t *text, const claims_t *claims, arena_t *arena) {
    writer_t writer = {.file.arena = arena};
    FOR_EACH (claim, *claims)
        write_claim(&writer, claim);
    text_printf(text, "%s\n(** * The defs *)\n%s", COQ_LANGUAGE,
                text_finish(&writer.definitions, arena));
    text_printf(text, "\n(** * The claims *)\n\nModule Claim.\n%s\nEnd Claim.\n",
                text_finish(&writer.claims, arena));
    if (writer.unfoldable.length > 0) {
        text_add(text, "\n(* For proofs. *)\nCreate HintDb values.\n");
        layout_command(text, arena_printf(arena, "#[export] Hint Unfold%s : values.",
                                          text_finish(&writer.unfoldable, arena)));
    }
    if (writer.left_out.length > 0)
        text_printf(text, "\n(** * Left out *)\n\n%s", text_finish(&writer.left_out, arena));
    return writer.statements;
}
