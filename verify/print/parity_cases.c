#include "print/parity_cases.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "print/tidy.h"

typedef enum { PARITY_ANY, PARITY_EVEN, PARITY_ODD } parity_t;

/* What the conditions above a branch say of each parameter. */
typedef struct {
    parity_t of[LIMIT_VARIABLES];
} parities_t;

/* A place in a notation that holds "i", "2i", "2i-1" or "2i+1". */
typedef struct {
    int parameter;        /* or -1 if the place holds something else */
    long multiple, shift; /* it is multiple * parameter + shift */
    const char *end;      /* of the place in the notation */
} notation_index_t;

/* Returns the position of the parameter, or -1 if there is none of that name. */
static int parameter_named(const definition_t *definition, const char *name, size_t length) {
    for (int i = 0; i < definition->parameter_count; i++) {
        const char *own = definition->parameters[i]->name;
        if (strlen(own) == length && strncmp(own, name, length) == 0)
            return i;
    }
    return -1;
}

/* A place follows a bracket or a comma, and ends at one. */
static notation_index_t read_index(const char *at, const definition_t *definition) {
    notation_index_t index = {.multiple = 1};
    if (*at == '2') {
        index.multiple = 2;
        at++;
    }
    const char *name = at;
    while (isalpha((unsigned char)*at))
        at++;
    index.parameter = parameter_named(definition, name, (size_t)(at - name));
    if (index.multiple == 2 && (*at == '-' || *at == '+') && at[1] == '1') {
        index.shift = *at == '-' ? -1 : 1;
        at += 2;
    }
    if (!*at || !strchr(",})", *at))
        index.parameter = -1;
    index.end = at;
    return index;
}

/* Whether the callee's index, at the call's argument, is the caller's parameter, of that parity. */
static bool index_agrees(notation_index_t inner, const expr_t *call, const variable_t *parameter,
                         parity_t parity, arena_t *arena) {
    const expr_t *value = call->args[inner.parameter];
    if (inner.multiple == 2) {
        if (parity != (inner.shift == 0 ? PARITY_EVEN : PARITY_ODD))
            return false;
        value = expr_binary(EXPR_MUL, expr_integer(2, arena), value, arena);
        value = expr_offset(value, inner.shift, arena);
    } else if (parity != PARITY_ANY) {
        return false;
    }
    return expr_equal(expr_tidy(value, arena), expr_variable(parameter, arena));
}

static unsigned all_parameters(const definition_t *definition) {
    return (1U << definition->parameter_count) - 1;
}

/* The two notations must agree letter by letter, except at their indices, and each parameter of
 * either def must be one of those. */
static bool call_spells_notation(const expr_t *call, const definition_t *definition,
                                 const parities_t *parities, arena_t *arena) {
    const definition_t *callee = call->definition;
    const char *outer = definition->notation, *inner = callee->notation;
    unsigned outer_seen = 0, inner_seen = 0; /* one bit for each parameter */
    while (*outer && *outer == *inner) {
        const bool opens_place = strchr("{(,", *outer) != NULL;
        outer++;
        inner++;
        const notation_index_t own = read_index(outer, definition);
        const notation_index_t other = read_index(inner, callee);
        if (!opens_place || (own.parameter < 0 && other.parameter < 0))
            continue;
        if (own.parameter < 0 || other.parameter < 0 || own.multiple != 1)
            return false;
        if (!index_agrees(other, call, definition->parameters[own.parameter],
                          parities->of[own.parameter], arena))
            return false;
        outer_seen |= 1U << own.parameter;
        inner_seen |= 1U << other.parameter;
        outer = own.end;
        inner = other.end;
    }
    return !*outer && !*inner && outer_seen == all_parameters(definition) &&
           inner_seen == all_parameters(callee);
}

/* Adds the defs that the branch calls. False unless it only tests the parities of parameters, each
 * at most once, and then makes a call that spells the def's notation. */
static bool add_parity_cases(definitions_t *cases, const expr_t *branch,
                             const definition_t *definition, parities_t parities, arena_t *arena) {
    if (branch->kind == EXPR_CALL) {
        LIST_ADD(*cases, branch->definition, arena);
        return branch->definition->notation &&
               call_spells_notation(branch, definition, &parities, arena);
    }
    if (branch->kind != EXPR_IF)
        return false;
    const expr_t *condition = branch->args[0];
    if ((condition->kind != EXPR_EVEN && condition->kind != EXPR_ODD) ||
        condition->args[0]->kind != EXPR_VARIABLE)
        return false;
    const char *name = condition->args[0]->variable->name;
    const int parameter = parameter_named(definition, name, strlen(name));
    if (parameter < 0 || parities.of[parameter] != PARITY_ANY)
        return false;
    const bool tests_even = condition->kind == EXPR_EVEN;
    parities_t otherwise = parities;
    parities.of[parameter] = tests_even ? PARITY_EVEN : PARITY_ODD;
    otherwise.of[parameter] = tests_even ? PARITY_ODD : PARITY_EVEN;
    return add_parity_cases(cases, branch->args[1], definition, parities, arena) &&
           add_parity_cases(cases, branch->args[2], definition, otherwise, arena);
}

static int compare_declarations(const void *left, const void *right) {
    return (*(const definition_t *const *)left)->index -
           (*(const definition_t *const *)right)->index;
}

definitions_t parity_cases_of(const definition_t *definition, arena_t *arena) {
    definitions_t cases = {0};
    if (!definition->notation || !definition->body || definition->body->kind != EXPR_IF ||
        !add_parity_cases(&cases, definition->body, definition, (parities_t){0}, arena))
        return (definitions_t){0};
    qsort((void *)cases.items, (size_t)cases.count, sizeof(const definition_t *),
          compare_declarations);
    return cases;
}
