/* The rows of a tableau as they stand in the file, before their parts are known. */
#ifndef PADECERT_METHOD_TABLE_TABLE_H
#define PADECERT_METHOD_TABLE_TABLE_H

#include "method/reader/reader.h"

/* Room for titles, labels and padding beside the largest tableau. */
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

cell_t cell_read(const char *start, const char *end, reader_t *reader);

/* Fails if it is text. */
void cell_check(const cell_t *cell, reader_t *reader);

/* The first lexeme of a cell of text, after any quote. */
lexeme_t cell_word(const cell_t *cell);

/* Text such as b, b* or \hat{b} in front of a row. */
bool cell_is_label(const cell_t *cell);

/* Such as "(order 3)", "<- 5th order" or "p = 4" after a row of weights. */
bool cell_is_order_tag(const cell_t *cell);

/* Without the blanks at its end. */
slong row_width(const table_row_t *row);

void row_add(table_row_t *row, cell_t cell, reader_t *reader);

/* Adds the cells of a stretch in which white space or commas separate them. From the first that
 * is not a number, the rest is one cell of text. */
void row_add_spaced(table_row_t *row, const char *start, const char *end, reader_t *reader);

void table_add(table_t *table, table_row_t row, reader_t *reader);

/* Drops each row that a spreadsheet has added up, which its label "Total" or "Sum" shows. */
void table_drop_totals(table_t *table, reader_t *reader);

bool line_is_rule(const char *start, const char *end);

/* Whether each comma of the data stands in a numeral, as in "0,5  0,25"; and with `spaced`,
 * whether two numerals also follow each other with only a space between. */
bool table_has_decimal_commas(const reader_t *reader, bool spaced);

/* Reads a grid whose blocks of rows are headed A, b and c, if it is one. */
bool table_read_labelled(const table_t *table, reader_t *reader);

/* Finds c, A and b in a grid that may have titles, headers and labels around it. */
bool table_interpret(table_t *table, reader_t *reader);

/* Reads the lines that are no rules as cells between separators; ' ' stands for white space. */
bool table_read_separated(char separator, reader_t *reader);

bool read_latex_table(reader_t *reader);
bool read_bar_table(reader_t *reader);
bool read_delimited_table(reader_t *reader);

#endif
