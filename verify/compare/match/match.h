/* Lays a printed statement beside ours. A link is two members of a chain such as a = b = c.
 *
 *   chain_match    whether each link of a statement is accounted for; start here
 *   counterparts   the claims and defs of a label, and how much of each has been stated
 *   link_match     compares one link with one of them: sides, cases, relation and conditions
 *   our_formula    brings a claim or a def into the terms of the link
 *   recurrence_doubt  whether a link that is not a recursive def may still follow from it */
#ifndef PADECERT_COMPARE_MATCH_H
#define PADECERT_COMPARE_MATCH_H
#endif
