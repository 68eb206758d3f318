/* Pages, and the outside tools that set them. Nothing here knows about certificates.
 *
 *   document        headings, paragraphs, lists and tables, written once and set as LaTeX or HTML
 *   journal_table   a LaTeX table for an author to paste, fitted to a narrow line
 *   tool_folder     a temporary folder in which pdflatex, pdftocairo and dot run
 *
 * A LaTeX document opens with preamble.tex, and a web page with head.html and search.js; all three
 * are built into the program. Start with this header.
 *
 * Each function below appends to the document's text. Every string is plain text and is escaped,
 * except those given to document_markup. */
#ifndef PADECERT_DOCUMENT_DOCUMENT_H
#define PADECERT_DOCUMENT_DOCUMENT_H

#include "base/list.h"
#include "print/typeset.h"

/* A new one needs only its `markup`. The caller clears or takes `text` at the end. */
typedef struct {
    text_t text;
    markup_t markup;
    bool brief;    /* it is the brief alone, which has no entries to link to */
    bool fragment; /* LaTeX to \input: no links, no colours, and tables as runs of tabulars */
    /* The rest serves the table of contents of a web page. */
    text_t contents;       /* the links to the headings so far */
    size_t contents_place; /* where in `text` they go; 0 before document_contents */
    int heading_count;
} document_t;

/* The colour of a status, as in "1B6E2A", and a pale tint of it for a background. */
const char *status_colour(status_t status);
const char *status_tint(status_t status);

/* A whole document stands between these two. A fragment needs neither. */
void document_begin(document_t *document, const char *title);
void document_end(document_t *document);

/* Adds the string for the document's language, as it is. */
void document_markup(document_t *document, const char *latex, const char *html);
void document_text(document_t *document, const char *text);
/* Text in which mathematics may stand between backticks; see print/shorthand.h. */
void document_prose(document_t *document, const char *text);
void document_strong(document_t *document, const char *text);
void document_code(document_t *document, const char *text);
void document_status(document_t *document, const char *text, status_t status);

/* "Lemma 1. Its title", plain or in bold. The title is prose. Either string may be NULL. */
void document_claim_title(document_t *document, const char *number, const char *title);
void document_claim_heading(document_t *document, const char *number, const char *title);

/* A claim's id as code: the place to link to, and a link there. */
void document_anchor(document_t *document, const char *id);
void document_link(document_t *document, const char *id);

/* Adds what follows "claim-" in the name of that place. */
void document_label(text_t *text, const char *id);

/* The list of all headings goes here; at most once, between document_begin and document_end. */
void document_contents(document_t *document);

/* The level is 1 or 2. */
void document_heading(document_t *document, int level, const char *title);

void document_open_paragraph(document_t *document);
void document_close_paragraph(document_t *document);
void document_paragraph(document_t *document, const char *text);

/* An aside is an indented paragraph in small type. */
void document_open_aside(document_t *document);
void document_close_aside(document_t *document);

/* Adds nothing to a web page. */
void document_new_page(document_t *document);

/* Adds the attributes `src` and `alt` of an <img> that holds the SVG, to a web page only. */
void document_image_attributes(document_t *document, const char *svg, const char *description,
                               arena_t *arena);

void document_open_list(document_t *document);
void document_item(document_t *document);
void document_close_list(document_t *document);

typedef LIST(names_t) rows_t;

/* Adds a row of the strings up to a NULL. It borrows the strings. */
void rows_add(rows_t *rows, const char *const *cells, arena_t *arena);

/* Adds a row that spans the table. */
void rows_add_heading(rows_t *rows, const char *heading, arena_t *arena);

/* `layout` has a letter for each column, and `head` a string. A column whose head is NULL is left
 * out. A row may have fewer cells.
 *
 *   l   text                  r   a number, flush right; 1.5e-7 is typeset
 *   m   prose on one line     R   the same after a vertical rule
 *   p   prose that may wrap   s   words, in the colour of the status that they name
 *   c   code */
void document_table(document_t *document, const char *layout, const char *const *head,
                    const rows_t *rows);

#endif
