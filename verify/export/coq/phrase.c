#include "export/coq/phrase.h"

#include <stdarg.h>
#include <string.h>

#include "suite/corpus.h"

enum { SCOPE_BYTES = 1 << 24, BYTES_FOR_UNFOLDING = 64 };

static const char TOO_LONG[] = "it is too long when written out";

/* Coq's keywords, the names in language.v that a def may not repeat, and those that we print. */
static const char RESERVED[] =
    "as at by cofix else end exists exists2 fix for forall fun if IF in is let match mod of"
    " return then using where with Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop"
    " Set SProp Theorem Type Variable "
    " add binomial bounded cauchy complete converges element factorial hold_in_Rn"
    " fold generic inner inner_add inner_definite inner_nonnegative inner_origin inner_scale"
    " inner_symmetric invertible linear origin poch power product scale seminegative space sum"
    " tau_L vector_sum Build_space Claim Hypotheses IZR R True Z negb sqrt true"
    " extends_factorial off_poles";

phrase_t phrase_refuse(coq_scope_t *scope, const char *reason) {
    if (!scope->refusal)
        scope->refusal = reason;
    return (phrase_t){"", BINDS_ATOM};
}

phrase_t phrase(coq_scope_t *scope, binds_t binds, const char *format, ...) {
    va_list measured, written;
    va_start(measured, format);
    va_copy(written, measured);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, measured) + 1;
    scope->bytes += size;
    char *text = scope->bytes > SCOPE_BYTES ? NULL : ARENA_NEW(char, size, scope->arena);
    if (text)
        (void)vsnprintf(text, size, format, written);
    va_end(written);
    va_end(measured);
    return text ? (phrase_t){text, binds} : phrase_refuse(scope, TOO_LONG);
}

const char *phrase_within(coq_scope_t *scope, phrase_t inner, binds_t loosest) {
    return inner.binds <= loosest ? inner.text : phrase(scope, BINDS_ATOM, "(%s)", inner.text).text;
}

phrase_t phrase_infix(coq_scope_t *scope, phrase_t left, const char *sign, binds_t binds,
                      phrase_t right) {
    /* A leading minus gets brackets on the right of any sign. */
    const binds_t loosest_right = right.binds == BINDS_SIGN ? BINDS_ATOM : binds - 1;
    return phrase(scope, binds, "%s %s %s", phrase_within(scope, left, binds), sign,
                  phrase_within(scope, right, loosest_right));
}

phrase_t phrase_in_integers(coq_scope_t *scope, phrase_t inner) {
    const bool is_name = inner.binds == BINDS_ATOM && !strchr("0123456789", inner.text[0]);
    return is_name ? inner
                   : phrase(scope, BINDS_ATOM, "%s%%Z", phrase_within(scope, inner, BINDS_ATOM));
}

static bool is_name_taken(const coq_scope_t *scope, const char *name) {
    return word_among(name, RESERVED) || names_contain(&scope->file->taken, name) ||
           names_contain(&scope->taken, name);
}

const char *scope_name(coq_scope_t *scope, const char *name) {
    while (is_name_taken(scope, name))
        name = arena_printf(scope->arena, "%s'", name);
    names_add(&scope->taken, name, scope->arena);
    names_add_once(&scope->ever_taken, name, scope->arena);
    return name;
}

const char *scope_numbered_name(coq_scope_t *scope, const char *stem) {
    for (int number = 1;; number++) {
        const char *name = phrase(scope, BINDS_ATOM, "%s%d", stem, number).text;
        if (!is_name_taken(scope, name) && !names_contain(&scope->ever_taken, name)) {
            names_add(&scope->ever_taken, name, scope->arena);
            return name;
        }
        if (scope->refusal)
            return name;
    }
}

coq_binding_t *scope_bind(coq_scope_t *scope, const variable_t *variable, sort_t sort) {
    const coq_binding_t binding = {variable, scope_name(scope, variable->name), NULL, sort};
    LIST_ADD(scope->bindings, binding, scope->arena);
    return &scope->bindings.items[scope->bindings.count - 1];
}

void scope_unbind(coq_scope_t *scope) {
    scope->bindings.count--;
    scope->taken.count--;
}

/* `result` is the type of a function's values. */
static const char *type_of(coq_scope_t *scope, const coq_binding_t *binding, const char *result) {
    if (binding->sort != SORT_FUNCTION)
        return binding->sort == SORT_REAL ? "R" : "Z";
    for (int i = 0; i < binding->variable->arity; i++)
        result = phrase(scope, BINDS_LOOSELY, "Z -> %s", result).text;
    return result;
}

const char *scope_binders(coq_scope_t *scope, unsigned kinds, bool with_predicates) {
    text_t text = {0};
    const char *open = NULL; /* the type of the names in the bracket that is still open */
    FOR_EACH (binding, scope->bindings) {
        if (!(kinds & 1U << binding.variable->kind))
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

const expr_t *scope_unfold(coq_scope_t *scope, const expr_t *call) {
    scope->bytes += BYTES_FOR_UNFOLDING;
    if (scope->bytes > SCOPE_BYTES)
        phrase_refuse(scope, TOO_LONG);
    return expr_unfold(call, scope->arena);
}

bool mentions_operator(const coq_scope_t *scope, const expr_t *expr) {
    FOR_EACH (binding, scope->bindings)
        if (binding.sort == SORT_OPERATOR && expr_mentions(expr, binding.variable))
            return true;
    return false;
}

bool mentions_real(const expr_t *expr) {
    if (expr->kind == EXPR_VARIABLE)
        return expr->variable->kind == VARIABLE_GENERIC || expr->variable->kind == VARIABLE_SYMBOL;
    for (int i = 0; i < expr->count; i++)
        if (mentions_real(expr->args[i]))
            return true;
    return false;
}

coq_binding_t *scope_binding(const coq_scope_t *scope, const variable_t *variable) {
    for (int i = scope->bindings.count - 1; i >= 0; i--)
        if (scope->bindings.items[i].variable == variable)
            return &scope->bindings.items[i];
    return NULL;
}

const coq_definition_t *file_definition(const coq_file_t *file, const definition_t *definition) {
    FOR_EACH (written, file->definitions)
        if (same_text(written.source->name, definition->name) &&
            same_file(written.source->where, definition->where))
            return &file->definitions.items[written_index];
    return NULL;
}
