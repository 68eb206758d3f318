/* The side wing `padecert method`: it reads any Runge-Kutta method, and says whether a step of it
 * can gain energy. It is no part of `make verify`, and only cli/command_method.c uses it.
 * docs/method.md describes what it does.
 *
 * A method travels one way: text, scheme, analysis, output. Each folder uses only those above it,
 * and has a map in the header of its own name.
 *
 *   scheme/       the method as data: a tableau, or P and Q, with the rounding of each entry
 *
 * Five folders turn a text into a scheme. They refuse a text where two readings of it are likely.
 *
 *   reader/       the state of one reading, the text, its lexemes, and how a step fails
 *   expression/   the value of a formula, and the names that formulas use
 *   script/       a method that is given by assignments, in MATLAB, Python, Julia, C or plain text
 *   table/        a method that is given as a table
 *   load/         chooses the language and the format, and is the way in to the other four
 *
 * Two folders work on the result, and know nothing of the text.
 *
 *   sharp/        encloses the longest step that gains no energy
 *   analysis/     the energy identity, the verdict, what rounding leaves open, and the output
 *
 * Start at scheme_load in load/load.h, and then at analysis_run in analysis/analysis.h. */
#ifndef PADECERT_METHOD_METHOD_H
#define PADECERT_METHOD_METHOD_H

#endif
