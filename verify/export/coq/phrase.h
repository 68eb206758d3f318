/* Pieces of Coq text that know how tightly they bind, and the names in scope for them. All text
 * lives in the scope's arena. */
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

/* The type of a variable. That of a def's parameter is settled by its uses: it only rises in this
 * order, since the coercion makes an integer a real where one is needed. */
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
    /* The refusal again, if the def rests on recursion or `diff`. No unfolding then helps. */
    const char *lacks_form;
    const coq_binding_t *parameters;
    bool takes_factorial; /* it and its predicate take the function for factorials of reals first */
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
    names_t taken;                  /* the names in scope, innermost last */
    names_t ever_taken;             /* those too that have gone out of scope */
    const char *tau_l;              /* the name of the operator */
    const char *factorial;          /* the name of the function for factorials of reals, or NULL */
    bool uses_factorial;            /* that name has been printed */
    const variable_t *operators[2]; /* those of a `for operator` */
    names_t vectors;                /* the sides of the inner products, for export/coq/repeats.h */
    bool under_root;                /* a real variable is then refused */
    size_t bytes;                   /* printed so far; past a limit, that is a refusal */
    const char *refusal;
    arena_t *arena;
} coq_scope_t;

/* As printf. */
phrase_t phrase(coq_scope_t *scope, binds_t binds, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Records why the def or claim cannot be exported, unless there is a reason already. */
phrase_t phrase_refuse(coq_scope_t *scope, const char *reason);

/* The text, in brackets if it binds more loosely than that. */
const char *phrase_within(coq_scope_t *scope, phrase_t inner, binds_t loosest);

/* The sign must group to the left. */
phrase_t phrase_infix(coq_scope_t *scope, phrase_t left, const char *sign, binds_t binds,
                      phrase_t right);

/* The same text, marked to be read with the operations of Z. */
phrase_t phrase_in_integers(coq_scope_t *scope, phrase_t inner);

/* The name, with as many primes as set it apart from Coq's words and all names so far. */
const char *scope_name(coq_scope_t *scope, const char *name);

/* The stem with the first number that makes it a name which this scope has never had. */
const char *scope_numbered_name(coq_scope_t *scope, const char *stem);

/* The result is valid until the next call. */
coq_binding_t *scope_bind(coq_scope_t *scope, const variable_t *variable, sort_t sort);

/* Ends the last binding, after which scope_name must have given no name. */
void scope_unbind(coq_scope_t *scope);

/* " (s i : Z) (x : R)", of the bindings whose variable_kind_t is a bit of `kinds`. With predicates,
 * each function is followed by its own. */
const char *scope_binders(coq_scope_t *scope, unsigned kinds, bool with_predicates);

/* expr_unfold, counted as printed text so that the limit on that bounds it too. */
const expr_t *scope_unfold(coq_scope_t *scope, const expr_t *call);

bool mentions_operator(const coq_scope_t *scope, const expr_t *expr);

/* Whether it has a symbol or a generic variable. */
bool mentions_real(const expr_t *expr);

/* Both are NULL if there is none. */
coq_binding_t *scope_binding(const coq_scope_t *scope, const variable_t *variable);
const coq_definition_t *file_definition(const coq_file_t *file, const definition_t *definition);

#endif
