/* The main table of a run, as rows of prose: for each result, whether it is proved, how far it was
 * tested, and what Coq says. The LaTeX table, the dashboard and the brief each set it their way.
 *
 * It has one line for each main result, and one for each other statement that is not proved. If
 * the paper has at most 30 numbers and titles, each of those has a line. All claims with one
 * number share a line, which shows the weakest status among them. The titles are left out if
 * they do not all fit. "Largest test" is about the part of a result that was tested on the most
 * cases. */
#ifndef PADECERT_RESULTS_MAIN_TABLE_H
#define PADECERT_RESULTS_MAIN_TABLE_H

#include "document/document.h"
#include "results/overview.h"

typedef enum {
    COLUMN_RESULT,
    COLUMN_SUBJECT,
    COLUMN_STATUS,
    COLUMN_TEST,
    COLUMN_COQ,
    COLUMN_COUNT
} main_column_t;

typedef struct {
    const char *heading; /* to stand above the row, if it opens one of several sections; or NULL */
    const char *cells[COLUMN_COUNT];
    status_t status;
    bool assumes; /* its status is to bear the star that the caption explains */
} main_row_t;

typedef struct {
    const char *head[COLUMN_COUNT]; /* NULL for a column in which nothing stands */
    LIST(main_row_t) rows;
    const char *caption;
} main_table_t;

/* It lives in the overview's arena. */
main_table_t main_table_of(const overview_t *overview);

/* The row's status as prose, with its star if it has one. */
const char *main_row_starred_status(const main_row_t *row, arena_t *arena);

/* Gives up the column of subjects. A row with no number then has its subject for a name. */
void main_table_drop_subjects(main_table_t *table);

typedef enum {
    CHECKER_NAME,
    CHECKER_SUBJECT,
    CHECKER_STATUS,
    CHECKER_CLAIMS,
    CHECKER_TEST,
    CHECKER_COMPARED,
    CHECKER_IMPLIED,
    CHECKER_COLUMNS
} checker_column_t;

/* The same run file by file, as the terminal shows it. */
typedef struct {
    const char *head[CHECKER_COLUMNS]; /* NULL for a column in which nothing stands */
    rows_t rows;                       /* each has a cell of prose for every column */
} checker_table_t;

checker_table_t checker_table_of(const overview_t *overview);

#endif
