/* Reads a method that is given as a table. There are three formats, each with its own way in.
 *
 *   table_bars.c       a tableau drawn with a bar, whose entries are placed by their screen columns
 *   table_cells.c      tables whose cells are marked off: CSV and its kin, and LaTeX's arrays
 *
 * The bar shows which cells are nodes. The other formats only give a grid, to be taken apart.
 *
 *   table_labelled.c   a grid in blocks that are headed A, b and c, which script/ reads as lists
 *   table_layout.c     any other grid: finds c, A and b amid titles, headers and labels
 *
 * All of them use these.
 *
 *   table.c            cells and rows as they stand in the file, before their parts are known
 *   constants.c        the numbers that are named around a table
 *
 * Start at table_read_delimited, and then at table_interpret. The rules of reader/reader.h hold: a
 * function fails by a jump, and results live in the arena.
 *
 * A tableau with a bar may be drawn in ASCII or in box characters. It may have a title, a frame,
 * a comment prefix on each line, and tags such as (order 4) after the weights. Blank zeros are
 * placed by their column, counted from the bar, and . or - may mark one. Where the bar is
 * crooked, rows must be full or triangular. If spaces were collapsed, columns can line up by
 * chance.
 *
 * A grid may come with or without c, a header and labels, or in blocks or columns that are
 * headed as in a script. Semicolons and tabs allow decimal commas, and a row labelled "Total" or
 * "Sum" is skipped. LaTeX may have \frac12, \tfrac, \dfrac, \sqrt[3]{2}, \\[2pt], -- for a
 * minus, blank cells, booktabs rules, and numbers named by \newcommand. Constants may be defined
 * before their use, after it, or failing that in a comment.
 *
 * These are refused:
 *
 * - A node that is not the sum of its row, within any rounding. The one that is furthest off is
 *   named.
 * - A short row whose columns are unclear, numbers that belong to no row, and a second method.
 * - A blank or missing weight, unless the others sum to 1.
 * - A further row of weights that sums to neither 1 nor 0, unless a bar, a label or a blank
 *   first cell marks it as weights. One that sums to 0 estimates an error, and gets no verdict.
 * - What looks like an explicit tableau without its first row of zeros: a triangle whose last
 *   row sums to 0 or 1, and which has order 1 as it stands but order 2 with its rows moved down.
 *   If such an implicit method is meant, it needs the zeros above the diagonal and the nodes. */
#ifndef PADECERT_METHOD_TABLE_TABLE_H
#define PADECERT_METHOD_TABLE_TABLE_H

#include "method/expression/expression.h"

/* Each reads the reader's text into its scheme. It returns false if the text is not in its format,
 * and fails if it is, but has a fault. */
bool table_read_latex(reader_t *reader);
bool table_read_bars(reader_t *reader);
bool table_read_delimited(reader_t *reader);

/* Only this folder uses the rest. */

/* These leave room for titles, labels and padding beside the largest tableau. */
enum { TABLE_MAX_ROWS = 4 * LIMIT_STAGES, TABLE_MAX_CELLS = 4 * LIMIT_STAGES };

typedef enum { CELL_BLANK, CELL_NUMBER, CELL_TEXT } cell_kind_t;

typedef struct {
    cell_kind_t kind;
    entry_t entry; /* blank unless it is a number */
    const char *start, *end;
    const char *problem; /* why text is not a number */
} cell_t;

typedef struct {
    cell_t *cells;
    slong count;
    const char *place;
    bool after_rule;
} table_row_t;

typedef struct {
    table_row_t *rows;
    slong count;
    const char *blank_start; /* a blank row that was dropped above the numbers */
    bool keeps_blanks;       /* false if only white space separates the cells */
    bool has_wide_cells;     /* a single space does not end a cell */
} table_t;

/* table.c */

/* Reads one cell. If it is no number and not blank, it is text, and keeps the reason. */
cell_t cell_read(const char *start, const char *end, reader_t *reader);
/* Fails with that reason if the cell is text. */
void cell_check(const cell_t *cell, reader_t *reader);
/* The first lexeme of a cell of text, after any quote or markup. Other cells give LEXEME_END. */
lexeme_t cell_word(const cell_t *cell);
/* Whether it is text that may name a row, such as b, b* or \hat{b}. */
bool cell_is_label(const cell_t *cell);
/* Whether it is text that may follow weights, such as "(order 3)", "<- 5th order" or "p = 4". */
bool cell_is_order_tag(const cell_t *cell);

/* The number of its cells, without the blanks at its end. */
slong row_width(const table_row_t *row);
/* Past the limit, this drops a blank cell and fails on any other. */
void row_add(table_row_t *row, cell_t cell, reader_t *reader);
/* Adds the cells of a piece of text in which white space, commas or semicolons separate them. From
 * the first that is not a number, the rest is one cell of text. */
void row_add_spaced(table_row_t *row, const char *start, const char *end, reader_t *reader);

/* Fails past the limit on rows. */
void table_add(table_t *table, table_row_t row, reader_t *reader);
/* Drops each row that a spreadsheet has added up, which its label "Total" or "Sum" shows. */
void table_drop_totals(table_t *table, reader_t *reader);

/* Whether the line is a horizontal rule, such as "--+----". */
bool line_is_rule(const char *start, const char *end);
/* Whether the data have commas and no points, and each comma stands in a numeral, as in
 * "0,5  0,25". With `spaced`, two numerals must also follow each other with only space between. */
bool table_has_decimal_commas(const reader_t *reader, bool spaced);

/* constants.c */

/* Binds each "name = formula" of the reader's text, in any order. */
void constants_read(reader_t *reader);

/* These three return and fail as the formats do. */

/* Reads the lines that are no rules as cells between separators; ' ' stands for white space. */
bool table_read_separated(char separator, reader_t *reader);
/* Reads a grid whose blocks of rows are headed A, b and c. */
bool table_read_labelled(const table_t *table, reader_t *reader);
/* Reads any grid, from which it drops the titles, headers and labels. */
bool table_interpret(table_t *table, reader_t *reader);

#endif
