/* The comparison of one display: its memory, its budget, its variables, and the way out of it. */
#ifndef PADECERT_COMPARE_ERRAND_H
#define PADECERT_COMPARE_ERRAND_H

#include <setjmp.h>
#include <stdint.h>

#include "base/list.h"
#include "base/map.h"
#include "formula/expr.h"

typedef struct lexicon lexicon_t;
typedef LIST(const variable_t *) variable_list_t;
typedef LIST(const expr_t *) expr_list_t;
typedef LIST(const definition_t *) definition_list_t;

typedef struct {
    arena_t *arena; /* memory and work that are charged to it count against the budget */
    const lexicon_t *lexicon;
    size_t spent, budget;
    names_t integers;      /* the free variables that are known to be integers just now */
    variable_list_t named; /* each free variable so far */
    jmp_buf *escape;
    fault_t refusal;
} errand_t;

/* The errand must not move until errand_end, which frees all that it made. */
void errand_begin(errand_t *errand, const lexicon_t *lexicon, size_t budget);
void errand_end(errand_t *errand);

/* Runs the task, and returns false if that refused or ran out of budget. Every function of this
 * folder that takes an errand is for such a task, and may refuse. */
bool errand_try(errand_t *errand, void (*task)(void *), void *context);

_Noreturn void errand_refuse(errand_t *errand, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* The paper and the claims meet by name: this is the one free variable of that name and arity. */
const variable_t *errand_variable(errand_t *errand, const char *name, int arity);

/* The same, as a formula of arity 0. */
const expr_t *errand_letter(errand_t *errand, const char *name);

#endif
