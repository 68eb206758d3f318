/* What the grammar alone does not rule out. */
#include "formula/parser.h"

#include "base/invariant.h"
#include "base/limits.h"

/* The size of a formula once its defs are unfolded, found without building it. */
typedef struct {
    long nodes;
    int depth;
    const definition_t *function; /* of an argument that is a def */
} extent_t;

/* The call inside whose def a formula stands. */
typedef struct {
    const definition_t *definition;
    const extent_t *arguments;
} frame_t;

/* Where to report a formula that is too large. */
typedef struct {
    parser_t *parser;
    location_t where;
} gauge_t;

/* What was passed for the variable, or NULL if it is no parameter. */
static const extent_t *argument_for(const variable_t *variable, const frame_t *frame) {
    if (!variable || !frame || variable->slot < 0 ||
        variable->slot >= frame->definition->parameter_count)
        return NULL;
    return &frame->arguments[variable->slot];
}

static void check_extent(const gauge_t *gauge, long nodes, int depth) {
    parser_t *parser = gauge->parser;
    if (depth > LIMIT_DEPTH)
        PARSE_FAIL(parser, gauge->where,
                   "this formula, with its defs unfolded, is over the limit of %d levels (each "
                   "operator of a chain is one; bracket a long chain in groups)",
                   LIMIT_DEPTH);
    if (nodes > LIMIT_NODES)
        PARSE_FAIL(parser, gauge->where,
                   "this formula, with its defs unfolded, is over the limit of %d nodes",
                   LIMIT_NODES);
    /* This check runs twice for each node. */
    if (++parser->nodes_visited > 2L * LIMIT_FILE_NODES)
        PARSE_FAIL(parser, gauge->where,
                   "the formulas so far, with their defs unfolded, are over the limit of %d nodes",
                   LIMIT_FILE_NODES);
}

static void add_operand(extent_t *total, extent_t operand) {
    total->nodes += operand.nodes;
    total->depth = FLINT_MAX(total->depth, operand.depth + 1);
}

/* The body of a called def counts as one more operand of the call. */
static extent_t measure(const gauge_t *gauge, const expr_t *expr, const frame_t *frame, int level) {
    check_extent(gauge, 0, level);
    const extent_t *passed = argument_for(expr->variable, frame);
    extent_t total = {1, 1, expr->kind == EXPR_FUNCTION ? expr->definition : NULL};
    if (expr->kind == EXPR_VARIABLE && passed)
        total = *passed;
    const definition_t *called = expr->kind == EXPR_FUNCTION ? NULL : expr->definition;
    if (expr->kind == EXPR_APPLY && passed)
        called = passed->function;
    extent_t arguments[LIMIT_VARIABLES];
    INVARIANT(!called || expr->count <= LIMIT_VARIABLES);
    for (int i = 0; i < expr->count && total.nodes <= LIMIT_NODES; i++) {
        const extent_t operand = measure(gauge, expr->args[i], frame, level + 1);
        if (called)
            arguments[i] = operand;
        add_operand(&total, operand);
    }
    if (called && total.nodes <= LIMIT_NODES)
        add_operand(&total, measure(gauge, called->body, &(frame_t){called, arguments}, level + 1));
    check_extent(gauge, total.nodes, total.depth);
    return total;
}

void check_size(parser_t *parser, const expr_t *expr) {
    if (expr)
        measure(&(gauge_t){parser, expr->where}, expr, NULL, 1);
}

/* Refuses what is not linear; returns whether the formula has a variable. */
static bool check_linear(parser_t *parser, const expr_t *expr) {
    const variable_t *variable = expr->variable;
    if (expr->kind == EXPR_VARIABLE && variable->kind == VARIABLE_SYMBOL)
        PARSE_FAIL(parser, expr->where,
                   "`where` cannot restrict the symbol `%s`; leave the condition out, since an "
                   "identity in a symbol speaks only of the values where both sides are defined",
                   variable->name);
    if (expr->kind == EXPR_VARIABLE && variable->kind > VARIABLE_GENERIC)
        PARSE_FAIL(parser, expr->where, "`where` cannot restrict the %s `%s`",
                   VARIABLE_WORDS[variable->kind], variable->name);
    if (expr->kind >= EXPR_CALL && expr->kind <= EXPR_RECURSIVE_CALL)
        PARSE_FAIL(parser, expr->where,
                   "`where` must be linear and written out: it cannot use `%s`",
                   variable ? variable->name : expr->definition->name);
    if (expr_binds(expr) || (expr->kind >= EXPR_POCH && expr->kind <= EXPR_SQRT))
        PARSE_FAIL(parser, expr->where, "`where` must be linear: it cannot use `%s`",
                   SYNTAX[expr->kind].text);
    if (expr->kind == EXPR_VARIABLE)
        return true;
    bool varies[3] = {false, false, false};
    INVARIANT(expr->count <= 3);
    for (int i = 0; i < expr->count; i++)
        varies[i] = check_linear(parser, expr->args[i]);
    const bool any = varies[0] || varies[1] || varies[2];
    const bool multiplies_variables = expr->kind == EXPR_MUL && varies[0] && varies[1];
    const bool divides_by_variable = expr->kind == EXPR_DIV && varies[1];
    const bool needs_constants = expr->kind == EXPR_POW || expr->kind == EXPR_FACTORIAL;
    if (multiplies_variables || divides_by_variable || (needs_constants && any))
        PARSE_FAIL(parser, expr->where, "`where` must be linear, and this `%s` is not",
                   SYNTAX[expr->kind].text);
    return any;
}

static int count_variables(const claim_t *claim, variable_kind_t kind) {
    int count = 0;
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind == kind)
            count++;
    return count;
}

void check_claim(parser_t *parser, const claim_t *claim) {
    check_size(parser, claim->domain);
    check_size(parser, claim->statement);
    check_size(parser, claim->plan.using);
    if (claim->domain)
        check_linear(parser, claim->domain);
    const int operators = count_variables(claim, VARIABLE_OPERATOR);
    if (operators != 0 && operators != 2)
        PARSE_FAIL(parser, claim->where,
                   "`for operator` takes exactly two names, one for each side of an inner product");
    const expr_t *statement = claim->statement;
    if (statement && statement->kind >= EXPR_RIGHT_ZEROS &&
        count_variables(claim, VARIABLE_SYMBOL) == 0)
        PARSE_FAIL(parser, statement->where, "`%s` needs a variable from `for symbol`",
                   SYNTAX[statement->kind].text);
    if (claim->kind == CLAIM_GROUP)
        return;
    if ((claim->declared == STATUS_DEFINITION) != (claim->kind == CLAIM_DEFINITION))
        PARSE_FAIL(parser, claim->where, "`status definition` and `defines` go together");
    if ((claim->declared == STATUS_ASSUMED) != (claim->kind == CLAIM_ASSUMPTION))
        PARSE_FAIL(parser, claim->where, "`status assumed` and `assume` go together");
}
