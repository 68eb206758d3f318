#include "report/proof_steps.h"

#include "print/derivative_operand.h"
#include "print/markup.h"
#include "print/naming.h"
#include "print/tidy.h"
#include "search/finder.h"
#include "suite/decide.h"

typedef struct {
    proof_steps_t steps;
    const claim_t *claim;
    arena_t *arena;
} steps_writer_t;

/* The `if`s and sums around a term of `using`, as a chain from the innermost out. */
typedef struct surround {
    const struct surround *outer;
    const expr_t *node;
    bool otherwise; /* the term is in the `else` of this `if` */
} surround_t;

/* How a term enters the sum of all equations. */
typedef struct {
    const surround_t *surround; /* or NULL */
    const expr_t *factor;       /* NULL for 1 */
    bool negative;
} term_place_t;

/* Adds the words, and then the formula unless it is NULL. */
static void say(sentence_t *sentence, const char *words, const expr_t *formula, arena_t *arena) {
    LIST_ADD(*sentence, ((phrase_part_t){.words = words}), arena);
    if (formula)
        LIST_ADD(*sentence, ((phrase_part_t){.formula = expr_tidy(formula, arena)}), arena);
}

/* A step is a citation or another difference that is known to be zero. */
static bool is_step(const expr_t *expr) {
    return expr->kind >= EXPR_FACT && expr->kind <= EXPR_UNFOLD;
}

static bool has_step(const expr_t *expr) {
    if (is_step(expr))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (has_step(expr->args[i]))
            return true;
    return false;
}

static void say_surround(sentence_t *sentence, const surround_t *surround, arena_t *arena) {
    if (!surround)
        return;
    say_surround(sentence, surround->outer, arena);
    const expr_t *node = surround->node;
    if (node->kind == EXPR_IF) {
        say(sentence, surround->outer ? ", if " : "If ",
            surround->otherwise ? condition_negated(node->args[0], arena) : node->args[0], arena);
        return;
    }
    say(sentence, surround->outer ? ", summed over " : "Summed over ",
        expr_binary(EXPR_EQ, expr_variable(node->variable, arena), node->args[0], arena), arena);
    say(sentence, " to ", node->args[1], arena);
}

/* The equation that a telescoping step stands for. */
static const expr_t *telescoped(const expr_t *step, arena_t *arena) {
    const variable_t *index = step->variable;
    const expr_t *term = step->args[2];
    const expr_t *next =
        expr_replace(term, index, expr_offset(expr_variable(index, arena), 1, arena), arena);
    const expr_t *ends = expr_binary(
        EXPR_SUB, expr_replace(term, index, expr_offset(step->args[1], 1, arena), arena),
        expr_replace(term, index, step->args[0], arena), arena);
    return expr_binary(EXPR_EQ,
                       expr_range(EXPR_SUM, index, step->args[0], step->args[1],
                                  expr_binary(EXPR_SUB, next, term, arena), arena),
                       ends, arena);
}

static void say_citation(sentence_t *sentence, const expr_t *fact, const steps_writer_t *writer) {
    arena_t *arena = writer->arena;
    const claim_t *cited = fact->claim;
    say(sentence, "",
        expr_substitute(cited->statement, fact->count, cited->variables, fact->args, arena), arena);
    if (cited == writer->claim) {
        say(sentence, ", by the induction hypothesis", NULL, arena);
        return;
    }
    say(sentence, ", by ", NULL, arena);
    LIST_ADD(*sentence, ((phrase_part_t){.cited = cited}), arena);
}

static const char *rewriting_in_words(expr_kind_t kind) {
    switch (kind) {
    case EXPR_SHIFT:
        return " equals the same sum with its index shifted by ";
    case EXPR_REVERSE:
        return " equals the same sum with its index subtracted from ";
    case EXPR_SWAP:
        return " equals the same sum in the other order";
    default:
        return " equals its definition";
    }
}

static void say_step(sentence_t *sentence, const expr_t *step, const steps_writer_t *writer) {
    arena_t *arena = writer->arena;
    if (step->kind == EXPR_FACT) {
        say_citation(sentence, step, writer);
    } else if (step->kind == EXPR_TELESCOPE) {
        say(sentence, "", telescoped(step, arena), arena);
        say(sentence, ", a telescoping sum", NULL, arena);
    } else if (step->kind == EXPR_UNFOLD && is_derivative_call(step->args[0])) {
        say(sentence, "", step->args[0], arena);
        say(sentence, " is taken by the rules of calculus", NULL, arena);
    } else {
        say(sentence, "", step->args[0], arena);
        say(sentence, rewriting_in_words(step->kind), step->count > 1 ? step->args[1] : NULL,
            arena);
    }
}

static void add_equation(steps_writer_t *writer, const expr_t *step, term_place_t place) {
    arena_t *arena = writer->arena;
    sentence_t sentence = {0};
    say_surround(&sentence, place.surround, arena);
    say(&sentence, place.surround ? ": " : "", NULL, arena);
    say_step(&sentence, step, writer);
    if (place.factor)
        say(&sentence, place.negative ? "; subtracted, times " : "; times ", place.factor, arena);
    say(&sentence, place.negative && !place.factor ? "; subtracted." : ".", NULL, arena);
    LIST_ADD(writer->steps.equations, sentence, arena);
}

/* `kind` is EXPR_MUL or EXPR_DIV. */
static term_place_t scaled(term_place_t place, expr_kind_t kind, const expr_t *factor,
                           arena_t *arena) {
    if (place.factor)
        place.factor = expr_binary(kind, place.factor, factor, arena);
    else if (kind == EXPR_MUL)
        place.factor = factor;
    else
        place.factor = expr_binary(kind, expr_integer(1, arena), factor, arena);
    return place;
}

/* Whether the formula shows the name once its citations and helper defs are written out. */
static bool brings_name(const expr_t *expr, const char *name) {
    if (expr->kind == EXPR_FACT && expr->claim->statement &&
        brings_name(expr->claim->statement, name))
        return true;
    const definition_t *called = expr->definition;
    if (is_derivative_call(expr) &&
        brings_name(&(expr_t){EXPR_FUNCTION, .definition = called->derivative_of}, name))
        return true;
    if (called && (called->unfolded || is_operand_call(expr)) && brings_name(called->body, name))
        return true;
    if (called && definition_shows_name(called, name))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (brings_name(expr->args[i], name))
            return true;
    return false;
}

static bool is_taken(const char *name, const steps_writer_t *writer, const surround_t *surround) {
    const claim_t *claim = writer->claim;
    for (int i = 0; i < claim->variable_count; i++)
        if (markup_names_alike(claim->variables[i]->name, name))
            return true;
    for (; surround; surround = surround->outer)
        if (surround->node->kind == EXPR_SUM &&
            markup_names_alike(surround->node->variable->name, name))
            return true;
    return brings_name(claim->plan.using, name);
}

/* "Summed over k" covers a whole sentence, which also has the factors from outside the sum. So the
 * index is renamed if the sentence could have another k. */
static const expr_t *with_index_for_sentence(const expr_t *sum, const steps_writer_t *writer,
                                             const surround_t *surround) {
    const char *name = sum->variable->name;
    for (int number = 0; is_taken(name, writer, surround); number++)
        name = spare_name(number, writer->arena);
    return with_new_index(sum, name, writer->arena);
}

static void add_equations(steps_writer_t *writer, const expr_t *expr, term_place_t place) {
    const expr_kind_t kind = expr->kind;
    if (is_step(expr)) {
        add_equation(writer, expr, place);
        return;
    }
    if (kind == EXPR_SUM)
        expr = with_index_for_sentence(expr, writer, place.surround);
    for (int i = 0; i < expr->count; i++) {
        if (!has_step(expr->args[i]))
            continue;
        const surround_t surround = {place.surround, expr, .otherwise = i == 2};
        term_place_t inner = place;
        if (kind == EXPR_MUL || kind == EXPR_DIV)
            inner = scaled(place, kind, expr->args[1 - i], writer->arena);
        if (kind == EXPR_NEG || (kind == EXPR_SUB && i == 1))
            inner.negative = !place.negative;
        if (kind == EXPR_IF || kind == EXPR_SUM)
            inner.surround = &surround;
        add_equations(writer, expr->args[i], inner);
    }
}

/* The claim's own plan, or that of the `by` clause which the search found. */
static const plan_t *plan_used(const steps_writer_t *writer, const proof_record_t *proof) {
    const claim_t *with_found =
        proof->found ? claim_with_clause(writer->claim, proof->found, writer->arena) : NULL;
    return with_found ? &with_found->plan : &writer->claim->plan;
}

static void say_list(sentence_t *sentence, const char *singular, const char *plural,
                     const expr_t *list, arena_t *arena) {
    say(sentence, list->count == 1 ? singular : plural, list->args[0], arena);
    for (int i = 1; i < list->count; i++)
        say(sentence, i + 1 == list->count ? " and " : ", ", list->args[i], arena);
}

/* The equation p0 D(n) + ... + pJ D(n + J) = 0 is given by its coefficients, since the claim may
 * have a D of its own. */
static void say_recurrence(sentence_t *sentence, const plan_t *plan, arena_t *arena) {
    const expr_t *index = plan->args[0], *coefficients = plan->args[1];
    say(sentence, "By induction on ", index, arena);
    say(sentence, ". The difference of the two sides obeys a linear recurrence", NULL, arena);
    say_list(sentence, ", with the coefficient ", ", with the coefficients ", coefficients, arena);
    say(sentence, coefficients->count == 1 ? " for its value at " : " for its values at ", index,
        arena);
    if (coefficients->count > 1)
        say(sentence, coefficients->count == 2 ? " and " : " to ",
            expr_offset(index, coefficients->count - 1, arena), arena);
}

static void say_method(sentence_t *sentence, const steps_writer_t *writer, const plan_t *plan) {
    arena_t *arena = writer->arena;
    const expr_t *const *args = plan->args;
    switch (plan->method) {
    case METHOD_INDUCTION:
        say(sentence, "By induction on ", args[0], arena);
        break;
    case METHOD_SIGN:
        say(sentence, "The left side minus the right is shown to be ", args[0], arena);
        say(sentence, ", whose sign follows from those of its terms and factors", NULL, arena);
        break;
    case METHOD_SQUARES:
        say(sentence,
            "By sums of squares: in the variables x and y, the form is N − (x + y) M, with N = ",
            args[0], arena);
        say(sentence, " and M = ", args[1], arena);
        break;
    case METHOD_SPECTRUM:
        say(sentence, "By the assumption on the spectrum", NULL, arena);
        if (args[0]->kind == EXPR_FACT) { /* a certificate may have been edited */
            say(sentence, ", since ", NULL, arena);
            say_citation(sentence, args[0], writer);
        }
        break;
    case METHOD_GOSPER:
        say(sentence, "With Gosper’s certificate ", args[0], arena);
        break;
    case METHOD_WZ:
        say(sentence, "By a recurrence in ", args[0], arena);
        say(sentence, " and the first values, with the WZ certificate ", args[1], arena);
        break;
    case METHOD_ZEILBERGER:
        say(sentence, "By a recurrence in ", args[0], arena);
        say_list(sentence, " and the first values. Its coefficient is ",
                 " and the first values. Its coefficients are ", args[2], arena);
        say_list(sentence, ", and Zeilberger’s certificate is ",
                 ", and Zeilberger’s certificates are ", args[3], arena);
        break;
    case METHOD_RECURRENCE:
        say_recurrence(sentence, plan, arena);
        break;
    default:
        return;
    }
    say(sentence, ".", NULL, arena);
}

static void say_rest(sentence_t *sentence, const steps_writer_t *writer, method_t method,
                     const proof_record_t *proof) {
    arena_t *arena = writer->arena;
    if (same_text(proof->method, BY_EVALUATION)) {
        say(sentence, "The claim has no variables, and the exact values of its sides decide it.",
            NULL, arena);
        return;
    }
    const bool certified = proof->found || method == METHOD_GOSPER || method == METHOD_WZ ||
                           method == METHOD_ZEILBERGER;
    const char *rest = "The claim follows from the signs of the factors";
    if (method == METHOD_RECURRENCE)
        rest = "That follows from the defs’ own recurrences. The first values, and any that the "
               "recurrence leaves open, reduce to 0";
    else if (certified)
        rest = "The sum then telescopes, and what is left of the claim reduces to 0";
    else if (writer->steps.equations.count > 0)
        rest = "What is then left of the claim reduces to 0";
    else if (writer->claim->statement->kind == EXPR_EQ)
        rest = "The difference of the two sides reduces to 0";
    say(sentence, rest, NULL, arena);
    if (names_contain(&proof->rules, "cases"))
        say(sentence, " in every case of the signs and parities", NULL, arena);
    say(sentence, ".", NULL, arena);
    if (names_contain(&proof->rules, "recursion"))
        say(sentence,
            " Each call of a recursive def is shown to reach its first values, with every step "
            "defined.",
            NULL, arena);
}

proof_steps_t steps_of(const claim_t *claim, const proof_record_t *proof, arena_t *arena) {
    steps_writer_t writer = {.claim = claim, .arena = arena};
    const plan_t *plan = plan_used(&writer, proof);
    say_method(&writer.steps.opening, &writer, plan);
    if (claim->plan.using)
        add_equations(&writer, claim->plan.using, (term_place_t){0});
    say_rest(&writer.steps.closing, &writer, plan->method, proof);
    return writer.steps;
}
