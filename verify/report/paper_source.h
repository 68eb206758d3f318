/* The labels, displays and macros of a paper, read from its LaTeX source without running it. */
#ifndef PADECERT_REPORT_PAPER_SOURCE_H
#define PADECERT_REPORT_PAPER_SOURCE_H

#include "base/error.h"
#include "base/list.h"

typedef enum { LABEL_DISPLAY, LABEL_THEOREM, LABEL_OTHER } label_kind_t;

typedef struct {
    const char *name;
    label_kind_t kind;
    location_t where;
    /* Of a display. */
    const char *source; /* its rows, as they were typed */
    const char *math;   /* the same for math mode, after the macros that are local to it */
    int macro_count;    /* how many of the paper's macros precede it */
} paper_label_t;

typedef struct {
    const char *name, *options; /* with their brackets, or empty */
} paper_package_t;

typedef struct {
    const char *path;
    LIST(paper_package_t) packages;
    names_t macros; /* whole definitions */
    LIST(paper_label_t) labels;
    names_t absent; /* inputs of the preamble that were not found */
} paper_source_t;

/* NULL, with a fault, also if it has no labelled display. */
const paper_source_t *paper_source_read(const char *path, fault_t *fault, arena_t *arena);

/* The same, given the text of that file. */
const paper_source_t *paper_source_parse(const char *source, const char *path, fault_t *fault,
                                         arena_t *arena);

#endif
