/* The claims and defs with which a display is compared, and how much of each it has stated. */
#ifndef PADECERT_COMPARE_COUNTERPARTS_H
#define PADECERT_COMPARE_COUNTERPARTS_H

#include "compare/match/link_match.h"

typedef struct {
    const housed_claim_t *housed;   /* of a claim, or else NULL */
    const definition_t *definition; /* of a def, or else NULL */
    bool is_required;               /* the display must state all of it */
    bool is_shared;                 /* a def of several labels, each of which states a part */
    bool is_borrowed;               /* a claim that has nothing to do with the label */
    bool is_matched, is_stated;     /* in some instance; in all its cases */
    const expr_t *cases;            /* the condition of those stated so far; NULL if none is */
    link_match_t miss;              /* the nearest that a link has come without matching */
} counterpart_t;

typedef struct {
    errand_t *errand;
    const label_note_t *note;
    const program_t *program; /* of the label's claim; NULL if it has none */
    const claim_t *claim;
    LIST(counterpart_t *) all;
    definition_list_t defined; /* the required defs */
    names_t letters;           /* the variables of all of them */
    const expr_t *assumed;     /* the domains of the required ones that have matched */
} counterparts_t;

/* The claim whose id is the label is required, with its parts and the defs that they define. Claims
 * whose id starts with the label and a slash, and that have its number, may be matched too. The
 * label may be NULL. */
counterparts_t counterparts_of(const char *label, errand_t *errand);

/* Adds one that is not required, unless it is there. */
counterpart_t *counterpart_for_claim(counterparts_t *counterparts, const housed_claim_t *housed);
counterpart_t *counterpart_for_definition(counterparts_t *counterparts,
                                          const definition_t *definition);

/* Compares the link, as it stands, with the counterpart, and records a match. */
link_match_t counterpart_match(counterparts_t *counterparts, counterpart_t *counterpart,
                               const printed_link_t *link);

/* A quick test that is passed by each claim which has the link's symbols and variables. */
bool claim_may_fit(const claim_t *claim, const printed_link_t *link, errand_t *errand);

/* The claim's id in quotes, or the def's name; and its formula. */
const char *counterpart_name(const counterpart_t *counterpart, arena_t *arena);
const char *counterpart_text(const counterpart_t *counterpart, arena_t *arena);

#endif
