#include "compare/algebra/parting.h"

#include <string.h>

#include "compare/algebra/arrangement.h"
#include "compare/algebra/formal.h"
#include "compare/algebra/trees.h"

static bool are_alike(const expr_t *paper, const expr_t *ours, errand_t *errand) {
    return arrangement_equal(paper, ours, errand) || formal_equal(paper, ours, errand);
}

/* Removes the parts that both lists have, and says whether there were any. */
static bool cancel_parts(operand_parts_t *paper, operand_parts_t *ours, errand_t *errand) {
    const int before = paper->count;
    paper->count = 0;
    for (int i = 0; i < before; i++) {
        const operand_part_t part = paper->items[i];
        int twin = 0;
        while (twin < ours->count && (ours->items[twin].inverse != part.inverse ||
                                      !are_alike(part.expr, ours->items[twin].expr, errand)))
            twin++;
        if (twin == ours->count) {
            paper->items[paper->count++] = part;
            continue;
        }
        ours->count--;
        for (; twin < ours->count; twin++)
            ours->items[twin] = ours->items[twin + 1];
    }
    return paper->count < before;
}

static const char *parts_text(const operand_parts_t *parts, bool are_terms, arena_t *arena) {
    const expr_t *whole = NULL;
    FOR_EACH (part, *parts) {
        if (whole && are_terms)
            whole = expr_binary(part.inverse ? EXPR_SUB : EXPR_ADD, whole, part.expr, arena);
        else if (whole)
            whole = expr_binary(part.inverse ? EXPR_DIV : EXPR_MUL, whole, part.expr, arena);
        else if (!part.inverse)
            whole = part.expr;
        else if (are_terms)
            whole = expr_unary(EXPR_NEG, part.expr, arena);
        else
            whole = expr_binary(EXPR_DIV, expr_integer(1, arena), part.expr, arena);
    }
    if (whole)
        return tree_text(whole, arena);
    return are_terms ? "no such term" : "no such factor";
}

/* A short formula is shown whole, since a lone digit would be hard to find. */
static bool is_short(const expr_t *expr, arena_t *arena) {
    enum { SHORT_BYTES = 24 };
    return strlen(tree_text(expr, arena)) <= SHORT_BYTES;
}

static bool part_among(parting_t *parting, operand_parts_t paper, operand_parts_t ours,
                       bool are_terms, errand_t *errand) {
    if (paper.count == 1 && ours.count == 1)
        return false;
    const bool has_common = cancel_parts(&paper, &ours, errand);
    if (paper.count == 1 && ours.count == 1 && paper.items->inverse == ours.items->inverse) {
        *parting = parting_of(paper.items->expr, ours.items->expr, errand);
        return true;
    }
    if (!has_common || paper.count + ours.count == 0)
        return false;
    *parting = (parting_t){parts_text(&paper, are_terms, errand->arena),
                           parts_text(&ours, are_terms, errand->arena)};
    return true;
}

static bool part_in_arguments(parting_t *parting, const expr_t *paper, const expr_t *ours,
                              errand_t *errand) {
    if (paper->kind != ours->kind || paper->count != ours->count ||
        paper->definition != ours->definition || paper->endless != ours->endless)
        return false;
    for (int i = 0; i < paper->count; i++) {
        const expr_t *argument = ours->args[i];
        if (expr_binds(paper))
            argument = expr_replace(argument, ours->variable,
                                    expr_variable(paper->variable, errand->arena), errand->arena);
        if (are_alike(paper->args[i], argument, errand))
            continue;
        *parting = parting_of(paper->args[i], argument, errand);
        if (expr_binds(paper) && i < 2)
            parting->paper = arena_printf(errand->arena, "the bound %s", parting->paper);
        return true;
    }
    return false;
}

parting_t parting_of(const expr_t *paper, const expr_t *ours, errand_t *errand) {
    arena_t *arena = errand->arena;
    parting_t parting = {tree_text(paper, arena), tree_text(ours, arena)};
    if (is_short(paper, arena) && is_short(ours, arena))
        return parting;
    if (part_among(&parting, arrangement_terms(paper, arena), arrangement_terms(ours, arena), true,
                   errand))
        return parting;
    if (part_among(&parting, arrangement_factors(paper, arena), arrangement_factors(ours, arena),
                   false, errand))
        return parting;
    part_in_arguments(&parting, paper, ours, errand);
    return parting;
}
