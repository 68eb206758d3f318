#include "search/special_terms.h"

#include "base/list.h"
#include "field/term_ratio.h"
#include "search/shape.h"

/* A comparison that is linear in the index is special if it is `=` or `!=`, or if it changes within
 * NEAR_END indices of an end of the sum. At the first MOST_SPECIAL_INDICES where one changes, the
 * terms are written out up to CUT_RADIUS away, which covers the patches at a certificate's poles.
 */
enum { NEAR_END = 4, CUT_RADIUS = 2, MOST_SPECIAL_INDICES = 4 };

typedef enum { MOSTLY_FALSE, MOSTLY_TRUE, NOT_SPECIAL } usual_truth_t;

typedef struct {
    const variable_t *index;
    const expr_t *sum;
    LIST(const expr_t *) roots; /* the indices at which the comparisons so far change */
    arena_t *arena;
} special_scan_t;

static bool is_near(const expr_t *root, const expr_t *end, arena_t *arena) {
    slong gap = 0;
    return term_gap(&gap, root, end, arena) && FLINT_ABS(gap) <= NEAR_END;
}

static void add_root(special_scan_t *scan, const expr_t *root) {
    slong gap = 0;
    FOR_EACH (known, scan->roots)
        if (term_gap(&gap, root, known, scan->arena) && gap == 0)
            return;
    LIST_ADD(scan->roots, root, scan->arena);
}

static usual_truth_t usual_comparison(special_scan_t *scan, const expr_t *comparison) {
    arena_t *arena = scan->arena;
    const expr_kind_t kind = comparison->kind;
    const expr_t *gap = expr_binary(EXPR_SUB, comparison->args[0], comparison->args[1], arena);
    slong slope = 0;
    if (!shape_has_only_integers(gap) || !term_slope(&slope, gap, scan->index, arena) || slope == 0)
        return NOT_SPECIAL;
    const expr_t *root =
        expr_binary(EXPR_DIV, expr_replace(gap, scan->index, expr_integer(0, arena), arena),
                    expr_integer(-slope, arena), arena);
    bool holds = kind == EXPR_NE;
    if (kind != EXPR_EQ && kind != EXPR_NE) {
        const bool mostly_above_root = is_near(root, scan->sum->args[0], arena);
        if (!mostly_above_root && !is_near(root, scan->sum->args[1], arena))
            return NOT_SPECIAL;
        const bool gap_is_positive = mostly_above_root == (slope > 0);
        holds = gap_is_positive == (kind == EXPR_GT || kind == EXPR_GE);
    }
    add_root(scan, root);
    return holds ? MOSTLY_TRUE : MOSTLY_FALSE;
}

/* What the condition is at all but a few indices. It adds those indices to the roots of the scan.
 */
static usual_truth_t usual_truth(special_scan_t *scan, const expr_t *condition) {
    const expr_kind_t kind = condition->kind;
    if (expr_is_comparison(condition))
        return usual_comparison(scan, condition);
    if (kind != EXPR_AND && kind != EXPR_OR && kind != EXPR_NOT)
        return NOT_SPECIAL;
    const usual_truth_t left = usual_truth(scan, condition->args[0]);
    if (left == NOT_SPECIAL)
        return NOT_SPECIAL;
    if (kind == EXPR_NOT)
        return left == MOSTLY_TRUE ? MOSTLY_FALSE : MOSTLY_TRUE;
    const usual_truth_t right = usual_truth(scan, condition->args[1]);
    const bool left_decides = left == (kind == EXPR_OR ? MOSTLY_TRUE : MOSTLY_FALSE);
    return left_decides && right != NOT_SPECIAL ? left : right;
}

int special_usual_branch(const expr_t *choice, const variable_t *index, const expr_t *sum,
                         arena_t *arena) {
    special_scan_t scan = {.index = index, .sum = sum, .arena = arena};
    const usual_truth_t truth = usual_truth(&scan, choice->args[0]);
    if (truth == NOT_SPECIAL)
        return 0;
    return truth == MOSTLY_TRUE ? 1 : 2;
}

static void find_roots(special_scan_t *scan, const expr_t *expr) {
    if (expr->kind == EXPR_CALL) {
        find_roots(scan, expr_unfold(expr, scan->arena));
        return;
    }
    if (expr->kind == EXPR_IF && special_usual_branch(expr, scan->index, scan->sum, scan->arena))
        usual_truth(scan, expr->args[0]); /* for the roots that it adds */
    for (int i = 0; i < expr->count && !expr_binds(expr); i++)
        find_roots(scan, expr->args[i]);
}

const expr_t *special_cuts(const expr_t *sum, arena_t *arena) {
    special_scan_t scan = {.index = sum->variable, .sum = sum, .arena = arena};
    find_roots(&scan, sum->args[2]);
    const expr_t *cuts = NULL;
    for (int i = 0; i < scan.roots.count && i < MOST_SPECIAL_INDICES; i++) {
        const expr_t *centre = expr_unary(EXPR_FLOOR, scan.roots.items[i], arena);
        const expr_t *cut =
            expr_range(EXPR_SUM, variable_new("k", VARIABLE_INTEGER, arena),
                       expr_offset(centre, -CUT_RADIUS, arena),
                       expr_offset(centre, CUT_RADIUS, arena), expr_integer(0, arena), arena);
        cuts = shape_plus(cuts, cut, arena);
    }
    return cuts;
}
