/* A paper's LaTeX source as one text: with the files that it reads, and without what TeX skips. */
#ifndef PADECERT_PAPER_PAPER_TEXT_H
#define PADECERT_PAPER_PAPER_TEXT_H

#include "base/error.h"
#include "base/list.h"

/* From this offset on, the joined text comes from this file and line. */
typedef struct {
    size_t offset;
    location_t where;
} origin_t;

typedef struct {
    const char *text;       /* a comment leaves its % behind, and no line is blank */
    LIST(origin_t) origins; /* by rising offset */
    names_t sources;        /* what each file holds, in the order of reading */
    names_t absent;         /* inputs of the preamble that are not in the paper's folder */
} paper_text_t;

/* `source` is what `path` holds. No file outside its folder is read. */
bool paper_text_join(paper_text_t *joined, const char *source, const char *path, fault_t *fault,
                     arena_t *arena);

/* `place` points into joined->text. */
location_t paper_text_locate(const paper_text_t *joined, const char *place);

#endif
