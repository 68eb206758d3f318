/* How far claims were tested in exact arithmetic, in the words that all outputs share. Each string
 * is prose, with its mathematics between backticks, and lives in the arena. */
#ifndef PADECERT_RESULTS_TESTING_H
#define PADECERT_RESULTS_TESTING_H

#include "certificate/graph.h"

/* The cases of a claim that were evaluated one by one. */
long compared_cases(const standing_t *standing);

/* Of the claims and their parts, the one whose sweep has the most cases; NULL if none has one. */
const record_t *most_swept(const records_t *claims, const graph_t *graph);

/* "200", or "601/3" where each s is 1/3 more than an integer. */
const char *last_value_of_s(const span_t *swept, arena_t *arena);

/* "every case for `s = 1, 2, ..., 200`", or "sample indices for `s = 4/3, 7/3, ..., 601/3`". */
const char *sweep_in_words(const span_t *swept, arena_t *arena);

/* The same with its counts, or "40 cases" if there was no sweep. Empty if nothing was tested. */
const char *test_in_words(const standing_t *standing, arena_t *arena);

/* For a narrow column: "all cases, `s <= 200`", or the same with "samples" or "implied". The claim
 * must have a sweep. */
const char *sweep_in_brief(const standing_t *standing, arena_t *arena);

/* The sweep of the most swept claim in brief, or else the cases of the most tested, as in "40
 * cases". Empty if nothing was tested. */
const char *largest_test(const records_t *claims, const graph_t *graph);

#endif
