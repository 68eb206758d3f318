/* A temporary folder in which pdflatex, pdftocairo and dot run. After the first failure every
 * operation does nothing, so a caller looks at `failed` once, at the end. */
#ifndef PADECERT_DOCUMENT_TOOL_FOLDER_H
#define PADECERT_DOCUMENT_TOOL_FOLDER_H

#include "base/error.h"
#include "document/document.h"

typedef struct {
    arena_t *arena;
    const char *folder;
    names_t pictures, graphs; /* those drawn, and the graphs among them */
    bool failed;
    fault_t fault;
} tool_folder_t;

/* Makes the folder, under $TMPDIR. Even if that fails, the caller must clear `tools`. */
void tool_folder_init(tool_folder_t *tools);

/* Removes the folder and frees the arena. */
void tool_folder_clear(tool_folder_t *tools);

/* Writes NAME.SUFFIX in the folder, and clears the text. */
void tool_folder_put(tool_folder_t *tools, const char *name, const char *suffix, text_t *text);

/* Appends the bytes of NAME.SUFFIX. */
void tool_folder_get(text_t *bytes, tool_folder_t *tools, const char *name, const char *suffix);

/* Copies NAME.SUFFIX into another folder, atomically. */
void tool_folder_deliver(tool_folder_t *tools, const char *name, const char *suffix,
                         const char *folder);

/* The command ends with NULL. Its output goes to the file .output. */
void tool_folder_run(tool_folder_t *tools, const char *const *command);

/* The same, for TeX on a paper's formulas: it is stopped after so much processor time, or when a
 * file grows past LIMIT_PAPER_OUTPUT_BYTES. With 0 seconds there are no limits. */
void tool_folder_run_limited(tool_folder_t *tools, int seconds, const char *const *command);

/* Makes NAME.pdf from NAME.tex. A draft only updates the cross-references. */
void tool_folder_typeset(tool_folder_t *tools, const char *name, bool draft);

/* These draw a tikzpicture, or a graph in Graphviz's language, as NAME.pdf and NAME.svg, and clear
 * the text. An empty one draws nothing. The name must last as long as the folder. */
void tool_folder_draw_plot(tool_folder_t *tools, const char *name, text_t *picture);
void tool_folder_draw_graph(tool_folder_t *tools, const char *name, text_t *graph);

/* Adds the picture to the document. False, with nothing added, if it was not drawn. */
bool tool_folder_add_picture(document_t *document, const char *name, const char *description,
                             tool_folder_t *tools);

#endif
