#include "points/sweep.h"

#include "points/walk.h"

enum {
    SMALL_POINTS = 200,
    SMALL_STEPS = 25000,
    SMALL_POINT_STEPS = 20000000,
    SYMBOLIC_POINTS = 1000000,
    SYMBOLIC_STEPS = 100000000,
};

/* Adds a later part. The earlier failure stays. */
static void sweep_merge(sweep_result_t *total, const sweep_result_t *part, arena_t *arena) {
    total->cases += part->cases;
    total->undecided += part->undecided;
    total->too_large += part->too_large;
    total->implied += part->implied;
    total->work += part->work;
    total->coverage = FLINT_MAX(total->coverage, part->coverage);
    if (part->clipped)
        total->clipped = true;
    if (!total->obstacle)
        total->obstacle = part->obstacle;
    if (!total->failure)
        total->failure = part->failure;
    if (total->description && part->description)
        total->description = arena_printf(arena, "%s; %s", total->description, part->description);
    else if (part->description)
        total->description = part->description;
}

sweep_result_t sweep_small(const claim_t *claim, arena_t *arena) {
    if (!claim_is_evaluable(claim))
        return (sweep_result_t){0};
    walk_t walk;
    walk_init(&walk, claim, SMALL_POINT_STEPS);
    text_t description = {0};
    walk_smallest(&description, &walk, (reach_t){SMALL_POINTS, SMALL_STEPS, GRID_FAR});
    return walk_finish(&walk, text_finish(&description, arena), arena);
}

/* Each point with offsets up to `radius` was visited; it is -1 if not even the origin was. */
static const char *symbolic_description(const walk_t *walk, slong radius, int bound,
                                        arena_t *arena) {
    const claim_t *claim = walk->claim;
    text_t text = {0};
    bool integers = false, restricted = false;
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        if (claim_restricts(claim, variable))
            restricted = true;
        if (variable->kind == VARIABLE_INTEGER)
            integers = true;
        else
            text_printf(&text, "%s%s%s", text.length == 0 ? "as rational functions of " : ", ",
                        variable->kind == VARIABLE_FUNCTION ? "the values of " : "",
                        variable->name);
    }
    if (integers || restricted)
        text_printf(&text, "%sat %s with integers up to %ld in absolute value",
                    text.length > 0 ? ", " : "", radius < 0 ? "some points" : "every point",
                    (long)(radius < 0 ? bound : radius));
    if (restricted) {
        text_add(&text, " that lies in the domain");
        walk_describe_generic(&text, walk, true);
        text_add(&text, "; at that value where the functions differ");
    }
    describe_undecided(&text, &walk->tally);
    return text_finish(&text, arena);
}

sweep_result_t sweep_symbolic(const claim_t *claim, int bound, arena_t *arena) {
    if (!claim_is_evaluable(claim))
        return (sweep_result_t){0};
    walk_t walk;
    walk_init(&walk, claim, SYMBOLIC_STEPS);
    walk.symbolic = true;
    covered_t covered = walk_outward(&walk, walk_box(&walk, false),
                                     (reach_t){SYMBOLIC_POINTS, SYMBOLIC_STEPS, bound});
    slong radius = covered.whole ? bound : covered.radius;
    const char *description = symbolic_description(&walk, radius, bound, arena);
    if (radius < bound && !walk.failed && walk.tally.cases > 0) { /* the next point was left out */
        walk.tally.undecided++;
        walk.tally.too_large++;
    }
    return walk_finish(&walk, description, arena);
}

sweep_result_t sweep_claim(const claim_t *claim, long s_max, arena_t *arena) {
    sweep_result_t total = sweep_small(claim, arena);
    if (!total.failure && claim->sweep != SWEEP_SMALL && sweep_has_s(claim)) {
        long s = 0;
        sweep_result_t swept = {0};
        while (s < s_max && !swept.failure && !swept.obstacle) {
            s++;
            sweep_result_t part = sweep_at_s(claim, claim->sweep, s, arena);
            sweep_merge(&swept, &part, arena);
            if (swept.work > sweep_allowance(s))
                sweep_run_out(&swept);
        }
        swept.description = sweep_description(claim, claim->sweep, 1, s, &swept, arena);
        sweep_merge(&total, &swept, arena);
    }
    if (!total.failure && claim->symbolic_bound > 0) {
        sweep_result_t symbolic = sweep_symbolic(claim, claim->symbolic_bound, arena);
        sweep_merge(&total, &symbolic, arena);
    }
    return total;
}
