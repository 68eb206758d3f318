/* Which points of a claim's domain are tried, and in what order. The reference evaluator decides
 * each one (exact/point.h). Every run is deterministic, stops at its first failure, and ends in a
 * sweep_result_t, whose texts and counterexample live in the caller's arena.
 *
 * Other folders call these. Start with sweep.h.
 *
 *   sweep           the smallest points, the symbolic check, and all that one claim asks for
 *   points_at_s     the rest of sweep.h: all points with one value of s, or a sample of them
 *   refute          the wider search for a counterexample to a claim that is not proved
 *   integer_point   a counterexample in small integers, for a reader to check by hand
 *
 * The first three stand on these. A point is an origin plus integer offsets. The origin holds the
 * sample values of the variables that are not integers, and a box bounds the offsets.
 *
 *   turning_points  for that search, the far points at which a recurrence may break
 *   walk            checks one point after another and keeps the tally; walks outward in a box
 *   grid            narrows a box by the domain's linear conditions, which is quick but rough
 *   slice           asks isl whether the domain is finite, and covers it with small boxes */
#ifndef PADECERT_POINTS_POINTS_H
#define PADECERT_POINTS_POINTS_H

#endif
