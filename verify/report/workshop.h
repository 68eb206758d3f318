/* A temporary folder in which pdflatex, pdftocairo and dot run. After the first failure every
 * operation does nothing, so a caller looks at `failed` once, at the end. */
#ifndef PADECERT_REPORT_WORKSHOP_H
#define PADECERT_REPORT_WORKSHOP_H

#include "base/error.h"
#include "report/document.h"

typedef struct {
    arena_t *arena;
    const char *folder;
    names_t pictures, graphs; /* those drawn, and the graphs among them */
    bool failed;
    fault_t fault;
} workshop_t;

void workshop_init(workshop_t *workshop);
void workshop_clear(workshop_t *workshop); /* removes the folder */

/* Writes NAME.SUFFIX in the folder, and clears the text. */
void workshop_put(workshop_t *workshop, const char *name, const char *suffix, text_t *text);

/* Appends the bytes of NAME.SUFFIX. */
void workshop_get(text_t *bytes, workshop_t *workshop, const char *name, const char *suffix);

/* Copies NAME.SUFFIX into another folder, atomically. */
void workshop_deliver(workshop_t *workshop, const char *name, const char *suffix,
                      const char *folder);

/* The command ends with NULL. Its output goes to the file .output. */
void workshop_run(workshop_t *workshop, const char *const *command);

/* The same, for TeX on a paper's formulas: it is stopped after so much processor time, or when a
 * file grows past LIMIT_PAPER_OUTPUT_BYTES. With 0 seconds there are no limits. */
void workshop_run_limited(workshop_t *workshop, int seconds, const char *const *command);

/* NAME.tex to NAME.pdf. A draft only updates the cross-references. */
void workshop_typeset(workshop_t *workshop, const char *name, bool draft);

/* A tikzpicture, or a graph in Graphviz's language, as NAME.pdf and NAME.svg. Clears the text.
 * An empty one draws nothing. */
void workshop_draw_plot(workshop_t *workshop, const char *name, text_t *picture);
void workshop_draw_graph(workshop_t *workshop, const char *name, text_t *graph);

/* False, with nothing added, if it was not drawn. */
bool workshop_add_picture(document_t *document, const char *name, const char *description,
                          workshop_t *workshop);

#endif
