/* A paper's displays, set by TeX. It is given only what tex_vocabulary.h has written.
 *
 * The paper's class is not used. A package counts if the vocabulary names it, the paper loads it
 * and it is installed, and its options count only if all are plain words. A reference shows its
 * label, and the lines of a multline or multlined are centred. A display in which TeX finds an
 * error is shown as source. The displays of a labelled theorem are set too, if one of them has
 * no label of its own. */
#ifndef PADECERT_REPORT_PAPER_DISPLAYS_H
#define PADECERT_REPORT_PAPER_DISPLAYS_H

#include "document/tool_folder.h"
#include "paper/paper_source.h"

/* The name in the tool folder of a PDF with one cropped page for each display that was set. */
#define DISPLAYS_NAME "displays"

typedef struct {
    const char *failure; /* why it was not set, or NULL */
    int page;            /* in that PDF, from 1 */
    double width;        /* in points, at a type size of 10 */
    const char *svg;
} set_display_t;

/* Returns one for each label, in the arena of `tools`. Only those of the labels that have a source
 * are filled in, and none may be used if `tools` has failed. */
const set_display_t *paper_displays_set(const paper_source_t *paper, tool_folder_t *tools);

#endif
