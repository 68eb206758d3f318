#include "document/document.h"

#include <nettle/base64.h>
#include <string.h>

#include "base/embed.h"
#include "print/shorthand.h"

DECLARE_EMBEDDED(LATEX_PREAMBLE);
EMBED_FILE(LATEX_PREAMBLE, "verify/document/preamble.tex");
DECLARE_EMBEDDED(HTML_HEAD);
EMBED_FILE(HTML_HEAD, "verify/document/head.html");
DECLARE_EMBEDDED(SEARCH_SCRIPT);
EMBED_FILE(SEARCH_SCRIPT, "verify/document/search.js");

static const struct {
    const char *colour, *tint;
} COLOURS[] = {
    [STATUS_PROVED] = {"1B6E2A", "CDEBD0"},     [STATUS_CHECKED] = {"8A6100", "FFF0B3"},
    [STATUS_REFUTED] = {"B71C1C", "F8C4C4"},    [STATUS_ERRATUM] = {"B84A00", "FFD6AD"},
    [STATUS_DEFINITION] = {"555555", "EEEEEE"}, [STATUS_ASSUMED] = {"1A4F9C", "CFE0FA"},
    [STATUS_ERROR] = {"7B1FA2", "E6C8F0"},
};

const char *status_colour(status_t status) {
    return COLOURS[status].colour;
}

const char *status_tint(status_t status) {
    return COLOURS[status].tint;
}

static bool is_latex(const document_t *document) {
    return document->markup == MARKUP_LATEX;
}

void document_markup(document_t *document, const char *latex, const char *html) {
    text_add(&document->text, is_latex(document) ? latex : html);
}

void document_text(document_t *document, const char *text) {
    text_add_escaped(&document->text, text, is_latex(document) ? ESCAPE_LATEX : ESCAPE_XML);
}

void document_prose(document_t *document, const char *text) {
    shorthand_prose(&document->text, text, document->markup);
}

void document_claim_title(document_t *document, const char *number, const char *title) {
    const size_t length = strlen(or_empty(number));
    document_text(document, or_empty(number));
    if (length > 0 && *or_empty(title))
        document_text(document, number[length - 1] == ')' ? " " : ". ");
    document_prose(document, or_empty(title));
}

void document_claim_heading(document_t *document, const char *number, const char *title) {
    document_markup(document, "\\textbf{\\boldmath{}", "<strong>");
    document_claim_title(document, number, title);
    document_markup(document, "}", "</strong>");
}

void document_begin(document_t *document, const char *title) {
    document_markup(document, LATEX_PREAMBLE, HTML_HEAD);
    if (!is_latex(document))
        text_printf(&document->text, "<script>\n%s</script>\n", SEARCH_SCRIPT);
    document_markup(document, "\\hypersetup{pdftitle={", "<title>");
    document_text(document, title);
    document_markup(document, "}}\n\\begin{document}\n{\\LARGE\\bfseries ", "</title>\n<h1>");
    document_text(document, title);
    document_markup(document, "\\par}\n", "</h1>\n");
}

void document_end(document_t *document) {
    document_markup(document, "\\end{document}\n", "</html>\n");
    if (document->contents.length == 0)
        return;
    text_t whole = {0};
    text_add_bytes(&whole, document->text.bytes, document->contents_place);
    text_printf(&whole, "<nav>\n%s</nav>\n", text_string(&document->contents));
    text_add(&whole, document->text.bytes + document->contents_place);
    text_clear(&document->contents);
    text_clear(&document->text);
    document->text = whole;
}

void document_strong(document_t *document, const char *text) {
    document_markup(document, "\\textbf{", "<strong>");
    document_text(document, text);
    document_markup(document, "}", "</strong>");
}

/* LaTeX's own underscore may be a rule, which is lost when the text is copied or searched. */
void document_code(document_t *document, const char *text) {
    document_markup(document, "\\texttt{\\chardef\\_=95{}", "<code>");
    document_text(document, text);
    document_markup(document, "}", "</code>");
}

void document_status(document_t *document, const char *text, status_t status) {
    text_printf(&document->text,
                is_latex(document) ? "\\textcolor[HTML]{%s}{" : "<span style=\"color:#%s\">",
                status_colour(status));
    document_strong(document, text);
    document_markup(document, "}", "</span>");
}

/* Letters and digits stand for themselves, so that any id is a safe and distinct label. */
void document_label(text_t *text, const char *id) {
    for (const unsigned char *byte = (const unsigned char *)id; *byte; byte++) {
        bool plain = (*byte >= '0' && *byte <= '9') || (*byte >= 'a' && *byte <= 'z') ||
                     (*byte >= 'A' && *byte <= 'Z') || *byte == '-';
        text_printf(text, plain ? "%c" : ".%02x", *byte);
    }
}

static void add_reference(document_t *document, const char *latex, const char *html,
                          const char *id) {
    document_markup(document, latex, html);
    document_label(&document->text, id);
    document_markup(document, "}{", "\">");
    document_code(document, id);
    document_markup(document, "}", "</a>");
}

void document_anchor(document_t *document, const char *id) {
    add_reference(document, "\\hypertarget{claim-", "<a id=\"claim-", id);
}

void document_link(document_t *document, const char *id) {
    if (document->brief || document->fragment)
        document_code(document, id);
    else
        add_reference(document, "\\hyperlink{claim-", "<a href=\"#claim-", id);
}

void document_contents(document_t *document) {
    document_markup(document, "\\clearpage{\\parskip=0pt\\tableofcontents}\n",
                    "<h2>Contents</h2>\n");
    document->contents_place = document->text.length;
}

void document_heading(document_t *document, int level, const char *title) {
    if (is_latex(document)) {
        text_add(&document->text, level == 1 ? "\n\\section{" : "\n\\subsection{");
    } else {
        int part = ++document->heading_count;
        text_printf(&document->text, "<h%d id=\"part-%d\">", level + 1, part);
        if (document->contents_place > 0) {
            text_printf(&document->contents, "<a class=\"h%d\" href=\"#part-%d\">", level + 1,
                        part);
            text_add_escaped(&document->contents, title, ESCAPE_XML);
            text_add(&document->contents, "</a>\n");
        }
    }
    document_text(document, title);
    document_markup(document, "}\n", level == 1 ? "</h2>\n" : "</h3>\n");
}

void document_open_paragraph(document_t *document) {
    document_markup(document, "\n", "<p>");
}

void document_close_paragraph(document_t *document) {
    document_markup(document, "\\par\n", "</p>\n");
}

void document_paragraph(document_t *document, const char *text) {
    document_open_paragraph(document);
    document_text(document, text);
    document_close_paragraph(document);
}

void document_open_aside(document_t *document) {
    document_markup(document, "\\begin{details}", "<p class=\"details\">");
}

void document_close_aside(document_t *document) {
    document_markup(document, "\\end{details}\n", "</p>\n");
}

void document_new_page(document_t *document) {
    document_markup(document, "\\clearpage", "");
}

void document_image_attributes(document_t *document, const char *svg, const char *description,
                               arena_t *arena) {
    const size_t length = strlen(svg);
    char *encoded = arena_alloc(BASE64_ENCODE_RAW_LENGTH(length) + 1, 1, arena);
    base64_encode_raw(encoded, length, (const uint8_t *)svg);
    text_printf(&document->text, "src=\"data:image/svg+xml;base64,%s\" alt=\"", encoded);
    document_text(document, description);
    text_add(&document->text, "\"");
}

void document_open_list(document_t *document) {
    document_markup(document, "\\begin{itemize}\\itemsep=0pt\\parskip=1pt", "<ul>");
}

void document_item(document_t *document) {
    document_markup(document, "\n\\item{}", "\n<li>");
}

void document_close_list(document_t *document) {
    document_markup(document, "\n\\end{itemize}\n", "\n</ul>\n");
}

/* A number such as 1.5e-7 is set with a power of 10, and anything else as text. */
static void add_number(document_t *document, const char *number) {
    const size_t length = strspn(number, "0123456789.");
    const char *exponent = length > 0 && number[length] == 'e' ? number + length + 1 : NULL;
    if (!exponent || strspn(exponent, "-0123456789") < strlen(exponent)) {
        document_text(document, number);
        return;
    }
    text_add_bytes(&document->text, number, length);
    document_markup(document, "${}\\times10^{", " &times; 10<sup>");
    if (*exponent == '-') {
        document_markup(document, "-", "&minus;");
        exponent++;
    }
    text_add(&document->text, exponent);
    document_markup(document, "}$", "</sup>");
}

static void add_status_cell(document_t *document, const char *cell) {
    for (int status = 0; status <= STATUS_ERROR; status++)
        if (strstr(cell, status_name((status_t)status))) {
            document_status(document, cell, (status_t)status);
            return;
        }
    if (strstr(cell, "errata"))
        document_status(document, cell, STATUS_ERRATUM);
    else
        document_text(document, cell);
}

static void add_cell(document_t *document, char kind, const char *cell) {
    if (kind == 's' && !document->fragment)
        add_status_cell(document, cell);
    else if (kind == 'r' || kind == 'R')
        add_number(document, cell);
    else if (kind == 'p' || kind == 'm')
        document_prose(document, cell);
    else if (kind == 'c')
        document_code(document, cell);
    else
        document_text(document, cell);
}

static const char *html_class_of(char kind) {
    if (kind == 'R')
        return " class=\"r rule\"";
    return kind == 'r' ? " class=\"r\"" : "";
}

/* Adds the head if `row` is NULL. */
static void add_row(document_t *document, const char *layout, const char *const *head,
                    const names_t *row) {
    const char *joint = "";
    document_markup(document, "", "<tr>");
    for (int i = 0; layout[i]; i++) {
        if (!head[i])
            continue;
        document_markup(document, joint, row ? "<td" : "<th");
        document_markup(document, "", html_class_of(layout[i]));
        document_markup(document, "", ">");
        if (row)
            add_cell(document, layout[i], i < row->count ? row->items[i] : "");
        else
            document_text(document, head[i]);
        joint = " & ";
    }
    document_markup(document, " \\\\\n", "\n");
}

/* A heading is kept as a row whose first cell is NULL. */
static bool is_heading(const names_t *row) {
    return row->count > 0 && !row->items[0];
}

static void add_spanning_row(document_t *document, const char *layout, const char *const *head,
                             const char *heading) {
    int count = 0;
    for (int i = 0; layout[i]; i++)
        if (head[i])
            count++;
    if (is_latex(document))
        text_printf(&document->text, "\\addlinespace\\multicolumn{%d}{l}{\\emph{", count);
    else
        text_printf(&document->text, "<tr><td colspan=\"%d\"><em>", count);
    document_text(document, heading);
    document_markup(document, "}} \\\\\n", "</em>\n");
}

/* A column of prose is only as wide as it must be. */
static const char *latex_column_of(const char *layout, int column, const rows_t *rows) {
    enum { LONGEST_UNWRAPPED = 44 };
    if (layout[column] == 'r')
        return "r";
    if (layout[column] == 'R')
        return "|r";
    if (layout[column] != 'p')
        return "l";
    FOR_EACH (row, *rows)
        if (!is_heading(&row) && column < row.count &&
            strlen(row.items[column]) > LONGEST_UNWRAPPED)
            return "p{.42\\linewidth}";
    return "l";
}

static void open_table(document_t *document, const char *layout, const char *const *head,
                       const rows_t *rows) {
    const char *opening = "{\\small\\begin{longtable}{";
    if (document->fragment)
        opening =
            "{\\par\\footnotesize\\setlength{\\tabcolsep}{3.5pt}\\noindent\n\\begin{tabular}{";
    document_markup(document, opening, "<div class=\"wide\"><table>\n");
    for (int i = 0; layout[i]; i++)
        if (head[i])
            document_markup(document, latex_column_of(layout, i, rows), "");
    document_markup(document, "}\n\\toprule\n", "");
    add_row(document, layout, head, NULL);
    document_markup(document, document->fragment ? "\\midrule\n" : "\\midrule\\endhead\n", "");
}

static void close_table(document_t *document) {
    const char *closing = "\\bottomrule\n\\end{longtable}}\n";
    if (document->fragment)
        closing = "\\bottomrule\n\\end{tabular}\\par\\medskip}\n";
    document_markup(document, closing, "</table></div>\n");
}

void rows_add(rows_t *rows, const char *const *cells, arena_t *arena) {
    names_t row = {0};
    for (; *cells; cells++)
        names_add(&row, *cells, arena);
    LIST_ADD(*rows, row, arena);
}

void rows_add_heading(rows_t *rows, const char *heading, arena_t *arena) {
    names_t row = {0};
    names_add(&row, NULL, arena);
    names_add(&row, heading, arena);
    LIST_ADD(*rows, row, arena);
}

void document_table(document_t *document, const char *layout, const char *const *head,
                    const rows_t *rows) {
    enum { ROWS_PER_TABULAR = 40 };
    open_table(document, layout, head, rows);
    FOR_EACH (row, *rows) {
        if (document->fragment && row_index > 0 && row_index % ROWS_PER_TABULAR == 0) {
            close_table(document);
            open_table(document, layout, head, rows);
        }
        if (is_heading(&row))
            add_spanning_row(document, layout, head, row.items[1]);
        else
            add_row(document, layout, head, &row);
    }
    close_table(document);
}
