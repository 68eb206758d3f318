/* The proof is by strong induction on the descending parameter, over a region of arguments that
 * holds the given call. In that region:
 *
 * - the descending parameter is any integer up to the call's argument;
 * - another parameter that the def changes is the call's argument plus any integer;
 * - each other parameter is the call's argument;
 * - some linear forms in the parameters have lower bounds, such as k >= 0 and n - k >= 0.
 *
 * The step shows that the body is defined in the region, and calls itself only inside it. The
 * bounds start as high as the given call allows. If the body leaves the region, they are lowered,
 * and the step is proved again. */
#include "prove/recursion.h"

#include "base/limits.h"
#include "base/list.h"
#include "prove/affine.h"

/* The lower bounds that are tried. One below the lowest stands for no bound. */
enum { HIGHEST_BOUND = 1, LOWEST_BOUND = -1 };

typedef struct {
    const expr_t *form; /* in the def's parameters */
    slong least;
} parameter_bound_t;

typedef struct {
    const expr_t *call;
    definedness_t mode;
    bool changes[LIMIT_VARIABLES];
    LIST(parameter_bound_t) bounds;

    /* The step is about the def at `arguments`, which have a new variable where it changes. */
    const variable_t *variables[LIMIT_VARIABLES];
    const expr_t *arguments[LIMIT_VARIABLES];
    const expr_t *body;     /* at those arguments */
    const variable_t *self; /* stands for the def in that body, and nowhere else */
    bool lowered;           /* a bound was lowered while the step was proved */
} region_proof_t;

/* The proofs that hold on a piece, with the latest first. */
struct known_calls {
    const struct known_calls *earlier;
    region_proof_t *proof;
    bool is_hypothesis; /* the piece is inside its step; otherwise the proof is complete */
};

static void remember(piece_t *piece, region_proof_t *proof, bool is_hypothesis) {
    struct known_calls *known = ARENA_NEW(struct known_calls, 1, piece->arena);
    *known = (struct known_calls){piece->known_calls, proof, is_hypothesis};
    piece->known_calls = known;
}

/* Whether the formula is a polynomial in the def's parameters, as it is written. */
static bool is_parameter_polynomial(const expr_t *expr) {
    if (expr->kind == EXPR_VARIABLE)
        return expr->variable->kind == VARIABLE_PARAMETER;
    for (int i = 0; i < expr->count; i++)
        if (!is_parameter_polynomial(expr->args[i]))
            return false;
    return expr->kind == EXPR_NUMBER || (expr->kind >= EXPR_NEG && expr->kind <= EXPR_MUL);
}

static void add_bound(piece_t *piece, region_proof_t *proof, const expr_t *form) {
    LIST_ADD(proof->bounds, ((parameter_bound_t){form, HIGHEST_BOUND}), piece->arena);
}

/* Notes which parameters the def changes, and takes a bound each way from each comparison. */
static void survey_body(piece_t *piece, region_proof_t *proof, const expr_t *expr) {
    const definition_t *definition = proof->call->definition;
    const expr_t *const *args = expr->args;
    piece_spend(piece);
    if (expr_is_comparison(expr) && is_parameter_polynomial(args[0]) &&
        is_parameter_polynomial(args[1])) {
        add_bound(piece, proof, expr_binary(EXPR_SUB, args[0], args[1], piece->arena));
        add_bound(piece, proof, expr_binary(EXPR_SUB, args[1], args[0], piece->arena));
    }
    for (int i = 0; i < expr->count; i++) {
        if (expr->variable == definition->self && args[i]->variable != definition->parameters[i])
            proof->changes[i] = true;
        survey_body(piece, proof, args[i]);
    }
}

/* The bound's form at these arguments; NULL unless it is linear in the integer variables. */
static const linear_t *bound_form(piece_t *piece, const region_proof_t *proof,
                                  const parameter_bound_t *bound, const expr_t *const *arguments) {
    const definition_t *definition = proof->call->definition;
    const linear_t *form =
        affine_form(piece, expr_substitute(bound->form, definition->parameter_count,
                                           definition->parameters, arguments, piece->arena));
    return form && !piece_real_coordinate(piece, form) ? form : NULL;
}

/* The bound's own value, or else the highest below it, that these arguments are known to meet. */
static slong bound_met(piece_t *piece, const region_proof_t *proof, const parameter_bound_t *bound,
                       const expr_t *const *arguments) {
    const linear_t *form = NULL;
    if (bound->least >= LOWEST_BOUND)
        form = bound_form(piece, proof, bound, arguments);
    for (slong least = bound->least; form && least >= LOWEST_BOUND; least--)
        if (piece_implies(piece, linear_adjust(form, 1, -least, piece->arena)))
            return least;
    return LOWEST_BOUND - 1;
}

static void lower_bounds_to(piece_t *piece, region_proof_t *proof, const expr_t *const *arguments) {
    for (int i = 0; i < proof->bounds.count; i++) {
        parameter_bound_t *bound = &proof->bounds.items[i];
        const slong least = bound_met(piece, proof, bound, arguments);
        if (least < bound->least)
            proof->lowered = true;
        bound->least = least;
    }
}

/* The argument minus that of the proof's call; NULL unless it is an integer. */
static const linear_t *argument_offset(piece_t *piece, const region_proof_t *proof,
                                       const expr_t *call, int position) {
    const linear_t *offset =
        affine_form(piece, expr_binary(EXPR_SUB, call->args[position], proof->call->args[position],
                                       piece->arena));
    return offset && affine_is_integer(piece, offset) ? offset : NULL;
}

/* Whether a call of the same def lies in the region. An unchanged argument must have the same text,
 * since it is by the text that facts.c finds the tests of poch which a proof has passed. */
static bool region_holds(piece_t *piece, const region_proof_t *proof, const expr_t *call) {
    for (int i = 0; i < call->count; i++) {
        if (!proof->changes[i]) {
            if (!expr_equal(piece_visit(piece, call->args[i]), proof->call->args[i]))
                return false;
            continue;
        }
        const linear_t *offset = argument_offset(piece, proof, call, i);
        if (!offset)
            return false;
        if (i == call->definition->descending &&
            !piece_implies(piece, linear_adjust(offset, -1, 0, piece->arena)))
            return false;
    }
    FOR_EACH (bound, proof->bounds)
        if (bound_met(piece, proof, &bound, call->args) < bound.least)
            return false;
    return true;
}

static region_proof_t *hypothesis_for(const piece_t *piece, const expr_t *expr) {
    for (const struct known_calls *known = piece->known_calls; known; known = known->earlier)
        if (known->is_hypothesis && known->proof->self == expr->variable)
            return known->proof;
    return NULL;
}

bool recursion_is_self_call(const piece_t *piece, const expr_t *expr) {
    return expr->kind == EXPR_APPLY && hypothesis_for(piece, expr);
}

bool prove_self_call_defined(piece_t *piece, const expr_t *call) {
    region_proof_t *proof = hypothesis_for(piece, call);
    const int descending = proof->call->definition->descending;
    const linear_t *now = affine_integer(piece, proof->arguments[descending]);
    const linear_t *drop =
        linear_sub(now, affine_integer(piece, call->args[descending]), piece->arena);
    if (!piece_decide(piece, now))
        piece_fail(piece, proof->call, "may descend below 0 without reaching a first value", NULL);
    if (!piece_decide(piece, linear_adjust(drop, 1, -1, piece->arena)))
        piece_fail(piece, proof->call, "may call itself at an argument that is no smaller", NULL);
    for (int i = 0; i < call->count; i++)
        if (proof->changes[i] && !argument_offset(piece, proof, call, i))
            piece_fail(piece, proof->call, "changes an argument by what may be no integer", NULL);
    lower_bounds_to(piece, proof, call->args);
    return true;
}

/* The step, on a piece that has the variables of the parameters before `position`. */
typedef struct {
    region_proof_t *proof;
    int position;
} region_step_t;

static bool prove_region_step(piece_t *piece, const void *context) {
    const region_step_t *step = context;
    region_proof_t *proof = step->proof;
    const expr_t *call = proof->call;
    for (int i = step->position; i < call->count; i++) {
        if (!proof->changes[i])
            continue;
        const bool descends = i == call->definition->descending;
        const linear_t *last = descends ? affine_integer(piece, call->args[i]) : NULL;
        return piece_prove_range(piece, proof->variables[i], NULL, last, prove_region_step,
                                 &(region_step_t){proof, i + 1});
    }
    FOR_EACH (bound, proof->bounds) {
        const linear_t *form = NULL;
        if (bound.least >= LOWEST_BOUND)
            form = bound_form(piece, proof, &bound, proof->arguments);
        if (form && !piece_decide(piece, linear_adjust(form, 1, -bound.least, piece->arena)))
            return true;
    }
    remember(piece, proof, true);
    return prove_defined(piece, proof->body, proof->mode);
}

/* A proof that is yet to be run, with the highest bounds that the call meets. */
static region_proof_t *region_around(piece_t *piece, const expr_t *call, definedness_t mode) {
    arena_t *arena = piece->arena;
    const definition_t *definition = call->definition;
    region_proof_t *proof = ARENA_NEW(region_proof_t, 1, arena);
    *proof = (region_proof_t){.call = call, .mode = mode};
    proof->changes[definition->descending] = true;
    survey_body(piece, proof, definition->body);
    for (int i = 0; i < call->count; i++) {
        proof->arguments[i] = call->args[i];
        if (!proof->changes[i])
            continue;
        add_bound(piece, proof, expr_variable(definition->parameters[i], arena));
        proof->variables[i] =
            variable_new(definition->parameters[i]->name, VARIABLE_INTEGER, arena);
        const expr_t *fresh = expr_variable(proof->variables[i], arena);
        proof->arguments[i] = i == definition->descending
                                  ? fresh
                                  : expr_binary(EXPR_ADD, call->args[i], fresh, arena);
    }
    lower_bounds_to(piece, proof, call->args);
    proof->self = variable_new(definition->name, VARIABLE_FUNCTION, arena);
    const expr_t *body =
        expr_replace(definition->body, definition->self, expr_variable(proof->self, arena), arena);
    proof->body =
        expr_substitute(body, call->count, definition->parameters, proof->arguments, arena);
    return proof;
}

bool prove_recursive_call_defined(piece_t *piece, const expr_t *call, definedness_t mode) {
    prover_t *prover = piece->prover;
    for (const struct known_calls *known = piece->known_calls; known; known = known->earlier) {
        const region_proof_t *earlier = known->proof;
        if (!known->is_hypothesis && earlier->call->definition == call->definition &&
            earlier->mode == mode && region_holds(piece, earlier, call))
            return true;
    }
    region_proof_t *proof = region_around(piece, call, mode);

    /* The side conditions of the step go unreported, as they are about variables that the claim
     * does not have. */
    const observer_t *observer = prover->observer;
    observer_t silent = *observer;
    silent.condition = NULL;
    prover->observer = &silent;
    bool defined = false;
    do {
        proof->lowered = false;
        defined = piece_prove(piece, prove_region_step, &(region_step_t){proof, 0});
    } while (defined && proof->lowered);
    prover->observer = observer;

    if (!defined)
        return false;
    remember(piece, proof, false);
    prover->used[RULE_RECURSION] = true;
    condition_met(piece, call, "is defined", "by induction on the argument that gets smaller");
    return true;
}
