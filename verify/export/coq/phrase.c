#include "export/coq/phrase.h"

#include <stdarg.h>
#include <string.h>

#include "suite/corpus.h"

enum { SCOPE_BYTES = 1 << 24 };

/* Coq's keywords, the names in language.v that a def may not repeat, and those that we print. */
static const char RESERVED[] =
    " as at by cofix else end exists exists2 fix for forall fun if IF in is let match mod of"
    " return then using where with Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop"
    " Set SProp Theorem Type Variable "
    " add binomial bounded cauchy complete converges element factorial hold_in_Rn"
    " fold generic inner inner_add inner_definite inner_nonnegative inner_origin inner_scale"
    " inner_symmetric invertible linear origin poch power product scale seminegative space sum"
    " tau_L vector_sum Build_space Claim Hypotheses IZR R True Z negb sqrt true ";

phrase_t phrase_refuse(coq_scope_t *scope, const char *reason) {
    scope->refusal = scope->refusal ? scope->refusal : reason;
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
    return text ? (phrase_t){text, binds} : phrase_refuse(scope, "it is too long when written out");
}

const char *phrase_within(coq_scope_t *scope, phrase_t inner, binds_t loosest) {
    return inner.binds <= loosest ? inner.text : phrase(scope, BINDS_ATOM, "(%s)", inner.text).text;
}

phrase_t phrase_infix(coq_scope_t *scope, phrase_t left, const char *sign, binds_t binds,
                      phrase_t right) {
    return phrase(scope, binds, "%s %s %s", phrase_within(scope, left, binds), sign,
                  phrase_within(scope, right, right.binds == BINDS_SIGN ? BINDS_ATOM : binds - 1));
}

phrase_t phrase_in_integers(coq_scope_t *scope, phrase_t inner) {
    const bool is_name = inner.binds == BINDS_ATOM && !strchr("0123456789", inner.text[0]);
    return is_name ? inner
                   : phrase(scope, BINDS_ATOM, "%s%%Z", phrase_within(scope, inner, BINDS_ATOM));
}

const char *scope_name(coq_scope_t *scope, const char *name) {
    while (strstr(RESERVED, arena_printf(scope->arena, " %s ", name)) ||
           names_contain(&scope->file->taken, name) || names_contain(&scope->taken, name))
        name = arena_printf(scope->arena, "%s'", name);
    names_add(&scope->taken, name, scope->arena);
    return name;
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
