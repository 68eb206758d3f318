#include "compare/algebra/errand.h"

#include <stdarg.h>

#include "base/invariant.h"

static void watch_budget(void *watcher, size_t bytes) {
    errand_t *errand = watcher;
    errand->spent += bytes;
    if (errand->escape && errand->spent > errand->budget)
        errand_refuse(errand, "the work is over the limit");
}

void errand_begin(errand_t *errand, const lexicon_t *lexicon, size_t budget) {
    *errand = (errand_t){.arena = arena_new(), .lexicon = lexicon, .budget = budget};
    arena_watch(watch_budget, errand, errand->arena);
}

void errand_end(errand_t *errand) {
    arena_free(errand->arena);
    errand->arena = NULL;
}

bool errand_try(errand_t *errand, void (*task)(void *), void *context) {
    jmp_buf escape;
    jmp_buf *const outer = errand->escape;
    errand->escape = &escape;
    if (setjmp(escape) != 0) {
        errand->escape = outer;
        return false;
    }
    task(context);
    errand->escape = outer;
    return true;
}

void errand_refuse(errand_t *errand, const char *format, ...) {
    INVARIANT(errand->escape);
    fault_t refusal; /* apart from the errand's, which may be an argument */
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(refusal.message, sizeof refusal.message, format, arguments);
    va_end(arguments);
    errand->refusal = refusal;
    longjmp(*errand->escape, 1);
}

const variable_t *errand_variable(errand_t *errand, const char *name, int arity) {
    arena_charge((size_t)errand->named.count, errand->arena);
    FOR_EACH (variable, errand->named)
        if (variable->arity == arity && same_text(variable->name, name))
            return variable;
    variable_t *variable = ARENA_NEW(variable_t, 1, errand->arena);
    *variable = (variable_t){name, arity ? VARIABLE_FUNCTION : VARIABLE_PARAMETER, arity, -1};
    LIST_ADD(errand->named, variable, errand->arena);
    return variable;
}

const expr_t *errand_letter(errand_t *errand, const char *name) {
    return expr_variable(errand_variable(errand, name, 0), errand->arena);
}
