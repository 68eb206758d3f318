/* A table to paste into a paper: booktabs, small type, and one plain row on each line of source. */
#ifndef PADECERT_DOCUMENT_JOURNAL_TABLE_H
#define PADECERT_DOCUMENT_JOURNAL_TABLE_H

#include "base/list.h"

/* The first line of each file of tables. */
extern const char TABLE_PREAMBLE[];

enum { JOURNAL_COLUMNS = 5 };

typedef struct {
    const char *latex;
    const char *plain; /* about what it shows, from which its width is estimated */
} journal_cell_t;

/* The cell for text with mathematics between backticks; see print/shorthand.h. */
journal_cell_t journal_prose(const char *prose, arena_t *arena);

typedef struct {
    const char *head; /* prose; NULL leaves the column out */
    bool is_number;   /* it is set flush right */
    bool may_wrap;    /* it wraps if the table is too wide otherwise */
    int percent;      /* its fixed share of the line, in which it wraps; or 0 */
} journal_column_t;

typedef struct {
    const char *heading; /* prose that stands above the row, or NULL */
    journal_cell_t cells[JOURNAL_COLUMNS];
} journal_row_t;

typedef struct {
    journal_column_t columns[JOURNAL_COLUMNS];
    LIST(journal_row_t) rows;
    const char *caption; /* prose, or NULL */
    bool is_dense;       /* it is set in \footnotesize, and in shorter pieces */
} journal_table_t;

/* Whether no cell needs to wrap at a text width of 4.75 inches, in the type of `article`. */
bool journal_table_fits(const journal_table_t *table);

/* A long table is a run of short ones, so that it breaks over pages with booktabs alone. */
void journal_table_print(text_t *text, const journal_table_t *table);

#endif
