/* The program padecert: the engine of verify/, with all that it adds for this paper.
 *
 *   main            joins the two, by one more command and the extras of results/extras.h
 *   command_show    that command, `padecert show`
 *   paper_extras    those extras: tables, figures and sections of the report; start here
 *
 * These do the work.
 *
 *   factors         computes D, U, Upsilon and beta for one s, from the defs of the claims
 *   factors_print   prints them as text, JSON or LaTeX
 *   figures         tables and plots of the data that the numeric checks leave in certificates
 *   prose           sets a page of the docs as a section of the report
 *   prose_math      turns the TeX of that page into MathML
 *
 * From s = 6 on, the LaTeX that `show` prints is wider than the text of the class `article`. */
#ifndef PADECERT_LEMMAS_PADECERT_PADECERT_H
#define PADECERT_LEMMAS_PADECERT_PADECERT_H
#endif
