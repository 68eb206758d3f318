/* The labels and displays of a paper, read from its LaTeX source without TeX. */
#ifndef PADECERT_PAPER_PAPER_SOURCE_H
#define PADECERT_PAPER_PAPER_SOURCE_H

#include "base/error.h"
#include "paper/tex_macros.h"

typedef enum { LABEL_DISPLAY, LABEL_THEOREM, LABEL_OTHER } label_kind_t;

typedef struct {
    const char *name;
    label_kind_t kind;
    location_t where;
    /* Of a display, and of a theorem that has a display with no label. Otherwise source is NULL. */
    const char *source;    /* its rows, as they were typed */
    tex_formula_t formula; /* the same for math mode, with the paper's macros expanded */
} paper_label_t;

typedef struct {
    const char *name, *options; /* with their brackets, or empty */
} paper_package_t;

typedef struct {
    const char *path;
    LIST(paper_package_t) packages; /* those that add to the vocabulary */
    tex_vocabulary_t *vocabulary;
    tex_macros_t *macros; /* as they are at the paper's end */
    names_t declarations; /* of fonts, symbols and colours, as they were typed */
    LIST(paper_label_t) labels;
    LIST(paper_label_t) unlabelled; /* the first LIMIT_PAPER_LABELS displays with no name */
    const char *digest;             /* the SHA-256 of the files as read, one after another */
    names_t absent;                 /* inputs of the preamble that were not found */
} paper_source_t;

/* NULL, with a fault, if the paper cannot be read or has no labelled display. */
const paper_source_t *paper_source_read(const char *path, fault_t *fault, arena_t *arena);

/* The same, given the text of that file. */
const paper_source_t *paper_source_parse(const char *source, const char *path, fault_t *fault,
                                         arena_t *arena);

#endif
