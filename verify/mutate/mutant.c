#include "mutate/mutant.h"

#include <string.h>

#include "base/text.h"
#include "formula/syntax.h"
#include "print/derivative_operand.h"
#include "suite/catalog.h"

/* What each operator becomes. Besides, a number goes up by one, and the operators of is_dropped are
 * left out. */
static const expr_kind_t CHANGES[EXPR_KIND_COUNT] = {
    [EXPR_ADD] = EXPR_SUB,       [EXPR_SUB] = EXPR_ADD,    [EXPR_MUL] = EXPR_DIV,
    [EXPR_DIV] = EXPR_MUL,       [EXPR_POW] = EXPR_MUL,    [EXPR_POCH] = EXPR_BINOMIAL,
    [EXPR_BINOMIAL] = EXPR_POCH, [EXPR_FLOOR] = EXPR_CEIL, [EXPR_CEIL] = EXPR_FLOOR,
    [EXPR_MIN] = EXPR_MAX,       [EXPR_MAX] = EXPR_MIN,    [EXPR_SUM] = EXPR_PROD,
    [EXPR_PROD] = EXPR_SUM,      [EXPR_EQ] = EXPR_NE,      [EXPR_NE] = EXPR_EQ,
    [EXPR_LT] = EXPR_LE,         [EXPR_LE] = EXPR_LT,      [EXPR_GT] = EXPR_GE,
    [EXPR_GE] = EXPR_GT,         [EXPR_EVEN] = EXPR_ODD,   [EXPR_ODD] = EXPR_EVEN,
    [EXPR_AND] = EXPR_OR,        [EXPR_OR] = EXPR_AND,
};

/* A claim's own inequality is turned round: relaxing it would leave it true. */
static expr_kind_t changed_kind(const expr_t *node, const expr_t *formula) {
    static const expr_kind_t REVERSED[EXPR_KIND_COUNT] = {
        [EXPR_LT] = EXPR_GT, [EXPR_LE] = EXPR_GE, [EXPR_GT] = EXPR_LT, [EXPR_GE] = EXPR_LE};
    if (node == formula && REVERSED[node->kind])
        return REVERSED[node->kind];
    return CHANGES[node->kind];
}

static bool is_dropped(const expr_t *node) {
    return node->kind == EXPR_NEG || node->kind == EXPR_FACTORIAL || node->kind == EXPR_SQRT ||
           node->kind == EXPR_NOT;
}

typedef LIST(const expr_t *) nodes_t;

/* Adds the nodes that can change, in the order of the text. */
static void collect_nodes(nodes_t *nodes, const expr_t *expr, arena_t *arena) {
    if (expr->kind == EXPR_AND &&
        expr_is_chain(expr)) { /* The text a < b < c has b once and no `and`. */
        collect_nodes(nodes, expr->args[0], arena);
        LIST_ADD(*nodes, expr->args[1], arena);
        collect_nodes(nodes, expr->args[1]->args[1], arena);
        return;
    }
    if (is_derivative_call(expr)) {
        /* The operand of `diff` is a recursive def at these arguments, or a def holds it. */
        const definition_t *original = expr->definition->derivative_of;
        if (!original->self) {
            collect_nodes(nodes, original->body, arena);
            return;
        }
    }
    const level_t level = SYNTAX[expr->kind].level;
    const bool follows_operand =
        (expr->count == 2 && level != LEVEL_ATOM) || level == LEVEL_FACTORIAL;
    if (follows_operand)
        collect_nodes(nodes, expr->args[0], arena);
    if (expr->kind == EXPR_NUMBER || CHANGES[expr->kind] || is_dropped(expr))
        LIST_ADD(*nodes, expr, arena);
    for (int i = follows_operand ? 1 : 0; i < expr->count; i++) {
        const bool is_inf = i == 1 && expr->endless;
        if (!is_inf)
            collect_nodes(nodes, expr->args[i], arena);
    }
}

static const char *number_text(const fmpq_t number, slong offset, arena_t *arena) {
    fmpq *sum = arena_rationals(1, arena);
    fmpq_add_si(sum, number, offset);
    text_t text = {0};
    text_add_fmpq(&text, sum);
    return text_finish(&text, arena);
}

static void add_mutants(mutants_t *mutants, const expr_t *formula, const char *owner, bool in_claim,
                        arena_t *arena) {
    nodes_t nodes = {0};
    collect_nodes(&nodes, formula, arena);
    const char **before = ARENA_NEW(const char *, nodes.count, arena);
    const char *slash = strrchr(formula->where.file, '/');
    for (int i = 0; i < nodes.count; i++) {
        const expr_t *node = nodes.items[i];
        const char *after = is_dropped(node) ? "nothing" : SYNTAX[changed_kind(node, formula)].text;
        before[i] = SYNTAX[node->kind].text;
        if (node->kind == EXPR_NUMBER) {
            before[i] = number_text(node->number, 0, arena);
            after = number_text(node->number, 1, arena);
        }
        int occurrence = 0;
        for (int j = 0; j <= i; j++)
            if (same_text(before[j], before[i]))
                occurrence++;
        const char *key =
            arena_printf(arena, "%s %s %s: %s #%d to %s", slash ? slash + 1 : formula->where.file,
                         in_claim ? "claim" : "def", owner, before[i], occurrence, after);
        LIST_ADD(*mutants, ((mutant_t){key, node->where, in_claim, owner, i}), arena);
    }
}

mutants_t mutants_list(const corpus_t *corpus, arena_t *arena) {
    mutants_t mutants = {0};
    for (int i = 0; i < corpus->count; i++) {
        const program_t *program = corpus->programs[i];
        for (int j = 0; j < program->definition_count; j++) {
            const definition_t *definition = program->definitions[j];
            if (definition->where.file == program->file)
                add_mutants(&mutants, definition->body, definition->name, false, arena);
        }
        for (int j = 0; j < program->claim_count; j++) {
            const claim_t *claim = program->claims[j];
            if (is_own_claim(claim, program) && claim->statement)
                add_mutants(&mutants, claim->statement, claim->id, true, arena);
        }
    }
    return mutants;
}

const expr_t *mutant_formula(const mutant_t *mutant, const program_t *program) {
    const expr_t *formula = NULL;
    if (mutant->in_claim && program_claim(program, mutant->owner))
        formula = program_claim(program, mutant->owner)->statement;
    if (!mutant->in_claim && program_definition(program, mutant->owner))
        formula = program_definition(program, mutant->owner)->body;
    return formula && same_file(formula->where, mutant->where) ? formula : NULL;
}

typedef struct {
    expr_t *node;
    const expr_t *original;
} undo_t;

static void undo(void *object) {
    const undo_t *change = object;
    change->node->kind = change->original->kind;
    change->node->number = change->original->number;
    for (int i = 0; i < change->node->count; i++)
        change->node->args[i] = change->original->args[i];
}

static void change_node(expr_t *node, const expr_t *formula, arena_t *arena) {
    undo_t *change = ARENA_NEW(undo_t, 1, arena);
    *change = (undo_t){node, expr_copy_node(node, arena)};
    arena_defer(undo, change, arena);
    if (node->kind == EXPR_NUMBER) {
        fmpq *number = arena_rationals(1, arena);
        fmpq_add_si(number, node->number, 1);
        node->number = number;
    } else if (is_dropped(node)) {
        /* The node must stay where it is, so it becomes a double negation of its operand. */
        if (node->kind != EXPR_NOT)
            node->kind = EXPR_NEG;
        node->args[0] = expr_unary(node->kind, node->args[0], arena);
    } else {
        node->kind = changed_kind(node, formula);
    }
}

void mutant_apply(const mutant_t *mutant, corpus_t *corpus, arena_t *arena) {
    for (int i = 0; i < corpus->count; i++) {
        const expr_t *formula = mutant_formula(mutant, corpus->programs[i]);
        if (!formula)
            continue;
        nodes_t nodes = {0};
        collect_nodes(&nodes, formula, arena);
        if (mutant->node < nodes.count)
            change_node((expr_t *)nodes.items[mutant->node], formula, arena);
    }
}
