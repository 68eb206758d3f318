/* Formulas as immutable trees. An arena owns the nodes. Subtrees are shared freely, so a result
 * lasts only as long as its operands do. */
#ifndef PADECERT_FORMULA_EXPR_H
#define PADECERT_FORMULA_EXPR_H

#include "base/arena.h"
#include "base/error.h"

typedef enum {
    VARIABLE_INTEGER,   /* also the index of a sum or product */
    VARIABLE_GENERIC,   /* a real s with 2s not an integer */
    VARIABLE_SYMBOL,    /* an indeterminate */
    VARIABLE_OPERATOR,  /* an indeterminate that stands for tau L on one side of an inner product */
    VARIABLE_FUNCTION,  /* any real function of `arity` integers, or such a parameter of a def */
    VARIABLE_PARAMETER, /* a number passed to a def */
} variable_kind_t;

/* A variable is its address: two of one name are different variables. */
typedef struct {
    const char *name;
    variable_kind_t kind;
    int arity;
    int slot; /* from the parser: distinct within one def or claim, parameters and `for` first */
} variable_t;

/* Code tests for runs of these kinds with < and >, so their order matters. */
typedef enum {
    /* Values. The comments list `args`. */
    EXPR_NUMBER,   /* `number` */
    EXPR_VARIABLE, /* `variable`; a function variable only as an argument */
    EXPR_FUNCTION, /* `definition`, as the argument for a function parameter */
    EXPR_CALL,     /* `definition` at args */
    EXPR_APPLY,    /* the function `variable` at args */
    /* `definition` at args, if it calls itself. Unlike a call, it cannot be unfolded to the end. */
    EXPR_RECURSIVE_CALL,
    EXPR_NEG,
    EXPR_ADD,
    EXPR_SUB,
    EXPR_MUL,
    EXPR_DIV,
    EXPR_POW,
    EXPR_FACTORIAL,
    EXPR_POCH,     /* x, n */
    EXPR_BINOMIAL, /* x, k */
    EXPR_SQRT,
    EXPR_FLOOR,
    EXPR_CEIL,
    EXPR_MIN, /* a, b */
    EXPR_MAX,
    EXPR_SUM,  /* first, last, term; `variable` is bound in the term */
    EXPR_PROD, /* likewise */
    EXPR_IF,   /* condition, then, else */
    /* a1, ..., ap, otherwise: the least -a over those that are integers <= 0. The reader makes one
     * only as the `last` of a sum to `inf`. */
    EXPR_FIRST_END,

    /* Conditions. A chain a < b < c is (a < b) and (b < c). No operand is evaluated lazily. */
    EXPR_EQ,
    EXPR_NE,
    EXPR_LT,
    EXPR_LE,
    EXPR_GT,
    EXPR_GE,
    EXPR_EVEN, /* undefined off the integers, as is odd */
    EXPR_ODD,
    EXPR_AND,
    EXPR_OR,
    EXPR_NOT,

    /* Predicates, which stand only as a whole `show`. */
    EXPR_NATURAL_FACTORIALS, /* e is defined, and each factorial met is of an integer >= 0 */
    EXPR_RIGHT_ZEROS,        /* each complex zero of e, in the first symbol, has real part > 0 */
    EXPR_INVERTIBLE, /* e, in the first symbol, is invertible at tau L for each seminegative L */

    /* Facts, which stand only in `using` and `by`: differences known to be zero. */
    EXPR_FACT,      /* "id"(args): left minus right of `claim`, args in the order of its `for` */
    EXPR_TELESCOPE, /* first, last, T; `variable` bound in T: the sum of T(k+1) - T(k), minus
                       T(last + 1) - T(first) */
    EXPR_SHIFT,     /* S, c: the sum S minus the same sum with k + c for k */
    EXPR_REVERSE,   /* S, c: the sum S minus the same sum with c - k for k */
    EXPR_SWAP,      /* S: the double sum S minus the same in the other order */
    EXPR_UNFOLD,    /* a call minus the body of its definition */

    EXPR_LIST, /* (a, b, ...), only as an argument of `by` */
} expr_kind_t;

typedef struct expr expr_t;
typedef struct definition definition_t;
typedef struct claim claim_t;

struct expr {
    expr_kind_t kind;
    int count;
    bool endless;     /* a sum to `inf`; its `last` is only a hint, for the core */
    location_t where; /* of the operator, name or number; unknown in a built tree */
    const fmpq *number;
    const variable_t *variable;
    const definition_t *definition;
    const claim_t *claim;
    const expr_t *args[];
};

/* A body calls only earlier definitions, so any walk through bodies ends. A definition passed as an
 * argument has no function parameters of its own. */
struct definition {
    const char *name;
    location_t where;
    int index; /* in the program's list, or -1 if the reader made it for a `diff` */
    int parameter_count, slot_count;
    const variable_t *const *parameters;
    const expr_t *body;
    /* Only the printers read these two. */
    const char *notation; /* from `notation "..."`, or NULL */
    bool unfolded;        /* it has `notation unfolded` */

    /* A recursive def calls itself by applying the function variable `self`, which is NULL in any
     * other. Its parameter at the position `descending` must be an integer. Applying `self` is
     * undefined unless that parameter is at least 0, and the new argument for it is smaller. */
    const variable_t *self;
    int descending;

    /* If this is not NULL, the def is the derivative of that one in its parameter at the position
     * `derivative_in`. That one is recursive, or else the reader made it of a `diff`'s operand. */
    const definition_t *derivative_of;
    int derivative_in;
};

/* A node whose `count` arguments the caller fills in. */
expr_t *expr_new(expr_kind_t kind, int count, arena_t *arena);

/* A copy of the node alone, which shares its arguments. */
expr_t *expr_copy_node(const expr_t *expr, arena_t *arena);

const expr_t *expr_number(const fmpq_t number, arena_t *arena);
const expr_t *expr_integer(slong number, arena_t *arena);
const expr_t *expr_variable(const variable_t *variable, arena_t *arena);
const expr_t *expr_unary(expr_kind_t kind, const expr_t *operand, arena_t *arena);
const expr_t *expr_binary(expr_kind_t kind, const expr_t *left, const expr_t *right,
                          arena_t *arena);
const expr_t *expr_if(const expr_t *condition, const expr_t *then, const expr_t *otherwise,
                      arena_t *arena);

/* expr + offset, or the formula itself if the offset is 0. */
const expr_t *expr_offset(const expr_t *expr, slong offset, arena_t *arena);

/* A call or a recursive call, as the def needs, with one argument for each parameter. */
expr_t *expr_call(const definition_t *definition, const expr_t *const *arguments, arena_t *arena);

/* The call of the def at its own parameters. */
const expr_t *expr_general_call(const definition_t *definition, arena_t *arena);

/* A sum, product or telescope. */
const expr_t *expr_range(expr_kind_t kind, const variable_t *index, const expr_t *first,
                         const expr_t *last, const expr_t *term, arena_t *arena);

/* A variable that differs from all others. It borrows the name, and has no slot. */
const variable_t *variable_new(const char *name, variable_kind_t kind, arena_t *arena);

/* Whether the node binds `variable` in args[2]. */
bool expr_binds(const expr_t *expr);
bool expr_is_comparison(const expr_t *expr);

/* Whether the node calls a def, which may be recursive. */
bool expr_is_call(const expr_t *expr);

/* Whether the node is the number 0. */
bool expr_is_zero(const expr_t *expr);

/* Whether the variable occurs anywhere in the tree, as an argument of a call included. */
bool expr_mentions(const expr_t *expr, const variable_t *variable);

/* Whether the trees are the same, node for node, with the same variables and indices. */
bool expr_equal(const expr_t *left, const expr_t *right);

/* Replaces all the variables at once. Indices are renewed, so that none captures a value. */
const expr_t *expr_substitute(const expr_t *expr, int count, const variable_t *const *variables,
                              const expr_t *const *values, arena_t *arena);
const expr_t *expr_replace(const expr_t *expr, const variable_t *variable, const expr_t *value,
                           arena_t *arena);

/* The body of a call's definition, at the call's arguments. Where a def applies its `self`, the
 * result has a recursive call. */
const expr_t *expr_unfold(const expr_t *call, arena_t *arena);

/* For a call of a derivative: the formula that it is the derivative of, at the same arguments. */
const expr_t *expr_differentiated(const expr_t *call, arena_t *arena);

#endif
