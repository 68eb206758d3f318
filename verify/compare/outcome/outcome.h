/* What a comparison comes to.
 *
 *   comparison        goes through the displays of a paper; start here
 *   display_outcome   whether all of a display is ours, and all of ours is in the display
 *   labelled_rows     a chain that runs over several labels
 *   comparison_text   the outcomes in words and as JSON */
#ifndef PADECERT_COMPARE_OUTCOME_H
#define PADECERT_COMPARE_OUTCOME_H
#endif
