/* Headings, paragraphs and tables, written once and set as LaTeX or as HTML. Every string is plain
 * text and is escaped, except those given to document_markup. */
#ifndef PADECERT_DOCUMENT_DOCUMENT_H
#define PADECERT_DOCUMENT_DOCUMENT_H

#include "base/list.h"
#include "print/typeset.h"

typedef struct {
    text_t text;
    markup_t markup;
    bool brief;      /* it has no entries to link to */
    bool fragment;   /* LaTeX to \input: no links, no colours, and tables as runs of tabulars */
    text_t contents; /* HTML: the links to the headings so far, and where they go */
    size_t contents_place;
    int heading_count;
} document_t;

/* "2E7D32" and a pale tint of it. */
const char *status_colour(status_t status);
const char *status_tint(status_t status);

void document_begin(document_t *document, const char *title);
void document_end(document_t *document);

void document_markup(document_t *document, const char *latex, const char *html);
void document_text(document_t *document, const char *text);
/* Text in which mathematics may stand between backticks; see print/shorthand.h. */
void document_prose(document_t *document, const char *text);
void document_strong(document_t *document, const char *text);
void document_code(document_t *document, const char *text);
void document_status(document_t *document, const char *text, status_t status);

/* Either may be NULL. */
void document_claim_title(document_t *document, const char *number, const char *title);
void document_claim_heading(document_t *document, const char *number, const char *title);

/* A claim's id as code: the place to link to, and a link there. */
void document_anchor(document_t *document, const char *id);
void document_link(document_t *document, const char *id);

/* What follows "claim-" in the name of that place. */
void document_label(text_t *text, const char *id);

/* The list of all headings goes here; at most once, between document_begin and document_end. */
void document_contents(document_t *document);

/* Level 1 or 2. */
void document_heading(document_t *document, int level, const char *title);

void document_open_paragraph(document_t *document);
void document_close_paragraph(document_t *document);
void document_paragraph(document_t *document, const char *text);

void document_open_list(document_t *document);
void document_item(document_t *document);
void document_close_list(document_t *document);

typedef LIST(names_t) rows_t;

/* Adds a row of the strings up to a NULL. */
void rows_add(rows_t *rows, const char *const *cells, arena_t *arena);

/* Adds a row that spans the table. */
void rows_add_heading(rows_t *rows, const char *heading, arena_t *arena);

/* `layout` has a letter for each column: l text, m prose on one line, p prose that may wrap, c
 * code, r a number (1.5e-7 is typeset), R the same after a rule, s words that are coloured by the
 * status in them. `head` has as many strings, and a column whose head is NULL is left out. A row
 * may have fewer. */
void document_table(document_t *document, const char *layout, const char *const *head,
                    const rows_t *rows);

#endif
