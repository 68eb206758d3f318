/* Pieces of Coq text that know how tightly they bind, and the names in scope for them. */
#ifndef PADECERT_EXPORT_COQ_PHRASE_H
#define PADECERT_EXPORT_COQ_PHRASE_H

#include "base/list.h"
#include "formula/program.h"

/* Coq's own levels. */
typedef enum {
    BINDS_ATOM = 0,
    BINDS_FACTORIAL = 1,
    BINDS_CALL = 10,
    BINDS_POWER = 30,
    BINDS_SIGN = 35,
    BINDS_PRODUCT = 40,
    BINDS_SCALE = 41,
    BINDS_SUM = 50,
    BINDS_COMPARISON = 70,
    BINDS_NOT = 75,
    BINDS_AND = 80,
    BINDS_OR = 85,
    BINDS_LOOSELY = 200,
} binds_t;

typedef struct {
    const char *text;
    binds_t binds;
} phrase_t;

/* The type of a variable. That of a def's parameter is settled by its uses. */
typedef enum { SORT_UNUSED, SORT_REAL, SORT_INTEGER, SORT_FUNCTION, SORT_OPERATOR } sort_t;

typedef struct {
    const variable_t *variable;
    const char *name;
    const char *defined; /* of a function that is not total, the name of its predicate; or NULL */
    sort_t sort;
} coq_binding_t;

/* A def as it was written. */
typedef struct {
    const definition_t *source;
    const char *name;
    const char *defined; /* the name of its predicate; NULL if it is defined everywhere */
    const char *refusal; /* why it cannot be exported, or NULL */
    const coq_binding_t *parameters;
} coq_definition_t;

typedef struct {
    names_t taken; /* by the file's defs and claims */
    LIST(coq_definition_t) definitions;
    arena_t *arena;
} coq_file_t;

/* Within one def or claim. After a refusal the phrases mean nothing, and are cheap. */
typedef struct {
    const coq_file_t *file;
    LIST(coq_binding_t) bindings;
    names_t taken;
    const char *operator; /* the name of tau L */
    const variable_t *operators[2];
    bool under_root;
    size_t bytes;
    const char *refusal;
    arena_t *arena;
} coq_scope_t;

phrase_t phrase(coq_scope_t *scope, binds_t binds, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Keeps the first reason. */
phrase_t phrase_refuse(coq_scope_t *scope, const char *reason);

/* The text, in brackets if it binds more loosely than that. */
const char *phrase_within(coq_scope_t *scope, phrase_t inner, binds_t loosest);

/* For an operator that groups to the left. */
phrase_t phrase_infix(coq_scope_t *scope, phrase_t left, const char *sign, binds_t binds,
                      phrase_t right);

/* Read with the operations of Z. */
phrase_t phrase_in_integers(coq_scope_t *scope, phrase_t inner);

/* The name, with as many primes as set it apart from Coq's words and all names so far. */
const char *scope_name(coq_scope_t *scope, const char *name);

coq_binding_t *scope_bind(coq_scope_t *scope, const variable_t *variable, sort_t sort);
void scope_unbind(coq_scope_t *scope);

/* Both are NULL if there is none. */
coq_binding_t *scope_binding(const coq_scope_t *scope, const variable_t *variable);
const coq_definition_t *file_definition(const coq_file_t *file, const definition_t *definition);

#endif
