/* The brief, the report and the web page for a referee, from certificates alone.
 *
 * Start with `compose` in report.c, which lists the sections. Each section is written once, to a
 * document of document/, and is set both as LaTeX and as HTML.
 *
 *   report             draws the pictures, composes the documents, and runs TeX on them
 *   brief              the verdict, what is trusted, and how to reproduce it; opens the report too
 *   brief_statements   the rest of the brief: the main results in full, the errata and the notes
 *   legend             sentences on the notation that the formulas on a page use
 *   proof_graph        what rests on what, for Graphviz
 *   report_claims      an entry for each claim, and the list of symbols
 *   report_proof       the proof within an entry, from the next two, which `explain` uses too
 *   proof_steps        a plan in sentences
 *   conditions         the side conditions, simplified
 *
 * These three serve only a report with the paper's source, which paper/ has read.
 *
 *   paper_displays     runs TeX on the paper's displays, and lays each error to its display
 *   compared           the outcomes of compare/, for the brief and for the next
 *   beside             sets each display beside our statement of it
 *
 * The first and the last have a .tex file of their name, which is built into the program.
 *
 * The report needs pdflatex and dot, and a figure needs pgfplots and pdftocairo. A fault names the
 * package that is missing. */
#ifndef PADECERT_REPORT_REPORT_H
#define PADECERT_REPORT_REPORT_H

#include "paper/paper_source.h"
#include "results/overview.h"

/* Writes brief.pdf, report.pdf and report.html in RESULTS, once all three have been made. The
 * report has a section beside the paper unless that is NULL. */
bool report_write_beside(const overview_t *overview, const paper_source_t *paper,
                         const char *results, fault_t *fault);

/* The same, where the comparison with the paper also reads the declarations in that folder, unless
 * that is NULL. */
bool report_write_declared(const overview_t *overview, const paper_source_t *paper,
                           const char *lemmas, const char *results, fault_t *fault);

/* Writes RESULTS/figures/NAME.svg for each figure that has data; a fault if none has. */
bool report_write_figures(const overview_t *overview, const char *results, fault_t *fault);

#endif
