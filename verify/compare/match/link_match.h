/* Whether two members of a printed chain are the two sides of one claim or def.
 *
 * Each side is compared for itself, so that two true statements are not the same for being true. It
 * is compared first as a tree, and then by the algebra of formal.h. That second step is left out if
 * the algebra would also make our own two sides equal. */
#ifndef PADECERT_COMPARE_LINK_MATCH_H
#define PADECERT_COMPARE_LINK_MATCH_H

#include "compare/match/our_formula.h"

/* From the farthest to the nearest. */
typedef enum {
    LINK_UNLIKE,
    LINK_ONE_SIDE,   /* one side is ours */
    LINK_CONDITIONS, /* both are, but not the relation or the conditions */
    LINK_UNDECIDED,  /* whether it is ours depends on what the display does not say */
    LINK_SAME,
} link_likeness_t;

typedef struct {
    link_likeness_t likeness;
    /* Where it is neither undecided nor the same: formulas that differ, or else words for them. */
    const expr_t *paper, *ours;
    const char *paper_words, *our_words;
    const char *doubt; /* why it is undecided */
    /* Where it is the same: */
    bool is_general;     /* it states whole cases of ours, and is no mere instance of one */
    const expr_t *cases; /* the condition of those, in our variables */
} link_match_t;

typedef enum {
    DOMAIN_OF_CLAIM, /* a condition on a variable that the display does not bound is in the prose */
    DOMAIN_DECLARED, /* all of it is to be compared */
    DOMAIN_UNKNOWN,  /* it is a def with no declared range */
} domain_source_t;

link_match_t link_match(const printed_link_t *link, const our_formula_t *ours,
                        domain_source_t source, errand_t *errand);

/* Whether two members are equal by algebra alone, in which one double sum may change its order. */
bool members_agree(const expr_t *left, const expr_t *right, errand_t *errand);

#endif
