/* What sweeps and the search for counterexamples share: a claim checked at one point after
 * another, with a tally, up to the first failure. */
#ifndef PADECERT_POINTS_WALK_H
#define PADECERT_POINTS_WALK_H

#include "points/grid.h"
#include "points/sweep_result.h"

enum { SWEEP_SEED = 1892 };

/* The grid's work in all the outward walks of one walk_t. Where a domain has many variables and no
 * point nearby, this is all the work that there is. */
enum { WALK_GRID_WORK = 1000000000 };

typedef struct {
    const claim_t *claim;
    grid_t grid;
    evaluator_t *evaluator;
    bool symbolic;   /* points go to point_check_symbolic */
    fmpq *values;    /* the last point, and so the failing one */
    int probe_count; /* as in point_t */
    const fmpq *probes;
    bool failed;
    sweep_result_t tally;
    slong boxes;      /* looked into, which counts as work */
    arena_t *scratch; /* freed by walk_finish */
} walk_t;

/* A point may take `point_steps` of work on each side. */
void walk_init(walk_t *walk, const claim_t *claim, slong point_steps);

/* Clears the walk, and returns its tally with this description. If the walk failed, the
 * counterexample is made in the arena, which may otherwise be NULL. */
sweep_result_t walk_finish(walk_t *walk, const char *description, arena_t *arena);

/* Moves the origin to 0 for the integers, and to sample number `sample` for the other variables.
 * The first generic variable takes 1/3, -2/3 and 1/4 in samples 0, 1 and 2. */
void walk_use_sample(walk_t *walk, long sample);

/* Whether walks move the variable: it is an integer, or is generic and the domain mentions it. */
bool walk_moves(const claim_t *claim, const variable_t *variable);

/* The box in which the integers move freely; so do the generic variables, by whole numbers, if
 * `move_generic` or if the domain mentions them. */
box_t walk_box(const walk_t *walk, bool move_generic);

/* Checks the low corner of a box, and adds the verdict to the tally. */
point_verdict_t walk_check_corner(walk_t *walk, const box_t *box);

/* The limits of one outward walk: its points, its work, and its largest offset. */
typedef struct {
    long points;
    slong steps, radius;
} reach_t;

typedef struct {
    slong radius; /* each point with offsets up to this was visited; -1 if there is none such */
    bool whole;   /* so was each point of the box, which ends at GRID_FAR */
} covered_t;

/* Visits the box until one limit of the reach, or WALK_GRID_WORK, is met. Points are ordered by
 * their largest offset, then by each variable in turn as 0, 1, -1, 2, -2, ... */
covered_t walk_outward(walk_t *walk, box_t box, reach_t reach);

/* Walks outward on a new walk, and adds what it covered to the text: "the 40 smallest points, ...".
 * Returns whether that was every point of the domain at this sample. */
bool walk_smallest(text_t *text, walk_t *walk, reach_t reach);

/* Adds ", at s = 1/3 + integers", for each generic variable or only those that the domain
 * restricts. */
void walk_describe_generic(text_t *text, const walk_t *walk, bool only_restricted);

/* Adds "; 3 of these could not be decided", if there are such points. */
void describe_undecided(text_t *text, const sweep_result_t *result);

/* Adds ", with x, f sampled at rationals (seed 1892)", if the claim has symbols or functions. */
void describe_seeded_variables(text_t *text, const claim_t *claim);

#endif
