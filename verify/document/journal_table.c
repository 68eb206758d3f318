#include "document/journal_table.h"

#include <string.h>

#include "base/unicode.h"
#include "print/shorthand.h"

const char TABLE_PREAMBLE[] = "% Written by padecert. Needs booktabs, amsmath and amssymb.\n";

/* These are in points. The gap between two columns is twice \tabcolsep, which is at most LaTeX's
 * usual. A table is measured with the least. */
enum { LINE_POINTS = 343, NARROWEST_WRAP_POINTS = 60, LEAST_TABCOLSEP = 3, USUAL_TABCOLSEP = 6 };

journal_cell_t journal_prose(const char *prose, arena_t *arena) {
    text_t text = {0};
    shorthand_prose(&text, prose, MARKUP_LATEX);
    return (journal_cell_t){text_finish(&text, arena), shorthand_plain(prose, arena)};
}

/* The width is in thousandths of an em of Computer Modern, rounded up within each class. */
static int character_width(uint32_t code) {
    static const struct {
        const char *characters;
        int width;
    } CLASSES[] = {
        {"il.,;:!'[]|", 278}, {"fj", 306},      {" -I", 361},
        {"()rst", 394},       {"cez", 445},     {"ago/*0123456789", 500},
        {"kqvxyJ", 528},      {"bdhnpuS", 556}, {"EFLPZ_", 690},
        {"m", 834},           {"M", 917},       {"W", 1028},
    };
    enum { OTHER_WIDTH = 778 };
    for (size_t i = 0; code < 0x80 && i < sizeof CLASSES / sizeof *CLASSES; i++)
        if (strchr(CLASSES[i].characters, (int)code))
            return CLASSES[i].width;
    return OTHER_WIDTH;
}

/* Estimates the width of the text, which may be NULL. */
static int points_of(const char *plain) {
    enum { EM_HUNDREDTHS_OF_A_POINT = 925 }; /* of \small at 10 points */
    long thousandths = 0;
    while (plain && *plain) {
        uint32_t code = 0;
        const size_t length = utf8_read(&code, plain);
        plain += FLINT_MAX(length, 1);
        thousandths += character_width(code);
    }
    return (int)(thousandths * EM_HUNDREDTHS_OF_A_POINT / 100000) + 1;
}

static int column_points(const journal_table_t *table, int column) {
    int points = points_of(table->columns[column].head);
    FOR_EACH (row, table->rows)
        points = FLINT_MAX(points, points_of(row.cells[column].plain));
    return points;
}

static int count_columns(const journal_table_t *table) {
    int count = 0;
    for (int column = 0; column < JOURNAL_COLUMNS; column++)
        if (table->columns[column].head)
            count++;
    return count;
}

/* The width of the columns that may wrap, when they do not. */
static int wrapping_points(const journal_table_t *table) {
    int points = 0;
    for (int column = 0; column < JOURNAL_COLUMNS; column++)
        if (table->columns[column].head && table->columns[column].may_wrap)
            points += column_points(table, column);
    return points;
}

/* The width of all columns and the gaps between them, when nothing wraps. */
static int table_points(const journal_table_t *table) {
    int points = 2 * LEAST_TABCOLSEP * (count_columns(table) - 1);
    for (int column = 0; column < JOURNAL_COLUMNS; column++)
        if (table->columns[column].head)
            points += column_points(table, column);
    return points;
}

bool journal_table_fits(const journal_table_t *table) {
    return table_points(table) <= LINE_POINTS;
}

/* It is as near to LaTeX's own as the line allows. */
static int tabcolsep_of(const journal_table_t *table) {
    const int gaps = FLINT_MAX(count_columns(table) - 1, 1);
    const int spare = table->is_dense ? 0 : FLINT_MAX(LINE_POINTS - table_points(table), 0);
    return FLINT_MIN(LEAST_TABCOLSEP + spare / (2 * gaps), (int)USUAL_TABCOLSEP);
}

/* The columns that may wrap share the rest of the line, in proportion to their text. */
static void add_wrapping_column(text_t *text, const journal_table_t *table, int column) {
    const int wrapping = wrapping_points(table);
    const int fixed = table_points(table) - wrapping;
    const int taken = FLINT_MIN(fixed, LINE_POINTS - NARROWEST_WRAP_POINTS);
    const int percent = 100 * column_points(table, column) / wrapping;
    if (percent == 100)
        text_printf(text, "p{\\dimexpr\\linewidth-%dpt}", taken);
    else
        text_printf(text, "p{\\dimexpr(\\linewidth-%dpt)*%d/100}", taken, FLINT_MAX(percent, 1));
}

static void add_column_types(text_t *text, const journal_table_t *table) {
    const bool fits = journal_table_fits(table);
    for (int i = 0; i < JOURNAL_COLUMNS; i++) {
        const journal_column_t *column = &table->columns[i];
        if (!column->head)
            continue;
        if (column->percent)
            text_printf(text, "p{.%02d\\linewidth}", column->percent);
        else if (column->may_wrap && !fits)
            add_wrapping_column(text, table, i);
        else
            text_add(text, column->is_number ? "r" : "l");
    }
}

static void open_tabular(text_t *text, const journal_table_t *table, const char *types) {
    text_printf(text, "\\begin{tabular}{@{}%s@{}}\n\\toprule\n", types);
    const char *joint = "";
    for (int column = 0; column < JOURNAL_COLUMNS; column++) {
        if (!table->columns[column].head)
            continue;
        text_add(text, joint);
        shorthand_prose(text, table->columns[column].head, MARKUP_LATEX);
        joint = " & ";
    }
    text_add(text, " \\\\\n\\midrule\n");
}

static void add_heading_row(text_t *text, const journal_table_t *table, const char *heading) {
    const bool wraps = points_of(heading) > LINE_POINTS;
    text_printf(text, "\\multicolumn{%d}{@{}%s@{}}{\\emph{", count_columns(table),
                wraps ? "p{\\linewidth}" : "l");
    shorthand_prose(text, heading, MARKUP_LATEX);
    text_add(text, "}} \\\\\n");
}

static void add_cells_row(text_t *text, const journal_table_t *table, const journal_row_t *row) {
    const char *joint = "";
    for (int column = 0; column < JOURNAL_COLUMNS; column++) {
        if (!table->columns[column].head)
            continue;
        text_printf(text, "%s%s", joint, or_empty(row->cells[column].latex));
        joint = " & ";
    }
    text_add(text, " \\\\\n");
}

/* Each piece is a tabular of its own, and repeats the heading that is in force. */
static void add_rows(text_t *text, const journal_table_t *table, const char *types) {
    enum { ROWS_A_PIECE = 36, DENSE_ROWS_A_PIECE = 14 };
    const int most = table->is_dense ? DENSE_ROWS_A_PIECE : ROWS_A_PIECE;
    const char *heading = NULL;
    open_tabular(text, table, types);
    FOR_EACH (row, table->rows) {
        const bool opens_piece = row_index % most == 0;
        if (opens_piece && row_index > 0) {
            text_add(text, "\\bottomrule\n\\end{tabular}\\par\\medskip\n");
            open_tabular(text, table, types);
        }
        if (row.heading) {
            heading = row.heading;
            if (!opens_piece)
                text_add(text, "\\addlinespace\n");
        }
        if (heading && (row.heading || opens_piece))
            add_heading_row(text, table, heading);
        add_cells_row(text, table, &row);
    }
    text_add(text, "\\bottomrule\n\\end{tabular}\n");
}

/* Without the package `array`, this is the one way to set all cells ragged right at once. */
static const char RAGGED_CELLS[] =
    "% Cells that wrap are set ragged right.\n"
    "\\expandafter\\let\\expandafter\\justifiedcell\\csname @arrayparboxrestore\\endcsname\n"
    "\\expandafter\\def\\csname @arrayparboxrestore\\endcsname"
    "{\\justifiedcell\\rightskip=0pt plus 1fil\\relax}\n";

void journal_table_print(text_t *text, const journal_table_t *table) {
    text_t types = {0};
    add_column_types(&types, table);
    text_printf(text, "%s\\begin{center}\\%s\\setlength{\\tabcolsep}{%dpt}\n", TABLE_PREAMBLE,
                table->is_dense ? "footnotesize" : "small", tabcolsep_of(table));
    const bool some_column_wraps = strchr(text_string(&types), 'p') != NULL;
    if (some_column_wraps)
        text_add(text, RAGGED_CELLS);
    add_rows(text, table, text_string(&types));
    text_clear(&types);
    if (table->caption) {
        text_add(text, "\\par\\medskip % This sentence can serve as the caption.\n");
        shorthand_prose(text, table->caption, MARKUP_LATEX);
        text_add(text, "\n");
    }
    text_add(text, "\\end{center}\n");
}
