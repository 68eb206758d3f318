/* A page of the docs as a section of the report. It reads only the Markdown and TeX that such a
 * page uses, and passes TeX on as it is: never give it a user's text. */
#ifndef PADECERT_LEMMAS_PADECERT_PROSE_H
#define PADECERT_LEMMAS_PADECERT_PROSE_H

#include "base/embed.h"
#include "document/document.h"

/* docs/second-subdiagonal.md, built into the program. */
DECLARE_EMBEDDED(SECOND_SUBDIAGONAL_PAGE);

/* It reads two levels of headings, paragraphs, **strong**, `code`, $math$, and fenced math of one
 * line. */
void prose_add(document_t *document, const char *page, arena_t *arena);

/* Appends a <math> element. An unknown command becomes <merror>. */
void prose_add_mathml(text_t *text, const char *tex, bool display);

#endif
