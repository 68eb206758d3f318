/* Whether each link of a printed statement is accounted for. */
#ifndef PADECERT_COMPARE_CHAIN_MATCH_H
#define PADECERT_COMPARE_CHAIN_MATCH_H

#include "compare/grammar/display_reader.h"
#include "compare/match/counterparts.h"

typedef struct {
    bool is_same;
    bool has_match; /* some link is a counterpart */
    /* Of the comparisons that would have joined a loose member, the one that came nearest. */
    const counterpart_t *nearest; /* or NULL */
    link_match_t miss;
    const expr_t *loose; /* such a member */
} chain_match_t;

/* With `searches`, each claim of the suite is a candidate, and not only the counterparts. */
chain_match_t chain_match(const printed_statement_t *statement, counterparts_t *counterparts,
                          bool searches);

#endif
