#include "padecert/prose.h"

#include <string.h>

/* One text serves the docs and the report. */
EMBED_FILE(SECOND_SUBDIAGONAL_PAGE, "docs/second-subdiagonal.md");

static bool skip_prefix(const char **cursor, const char *prefix) {
    bool found = strncmp(*cursor, prefix, strlen(prefix)) == 0;
    if (found)
        *cursor += strlen(prefix);
    return found;
}

/* The text up to `end` or to its own end; the cursor moves past both. */
static const char *take_until(const char **cursor, const char *end, arena_t *arena) {
    const char *start = *cursor, *stop = strstr(start, end);
    size_t length = stop ? (size_t)(stop - start) : strlen(start);
    *cursor = start + length + (stop ? strlen(end) : 0);
    return arena_printf(arena, "%.*s", (int)length, start);
}

static void add_math(document_t *document, const char *tex, bool display) {
    if (document->markup == MARKUP_LATEX)
        text_add(&document->text, tex);
    else
        prose_add_mathml(&document->text, tex, display);
}

static void add_inline(document_t *document, const char *text, arena_t *arena) {
    while (*text) {
        if (skip_prefix(&text, "$")) {
            document_markup(document, "$", "");
            add_math(document, take_until(&text, "$", arena), false);
            document_markup(document, "$", "");
        } else if (skip_prefix(&text, "`")) {
            document_code(document, take_until(&text, "`", arena));
        } else if (skip_prefix(&text, "**")) {
            document_strong(document, take_until(&text, "**", arena));
        } else {
            size_t length = 1 + strcspn(text + 1, "$`*");
            document_text(document, arena_printf(arena, "%.*s", (int)length, text));
            text += length;
        }
    }
}

void prose_add(document_t *document, const char *page, arena_t *arena) {
    while (*page) {
        const char *block = take_until(&page, "\n\n", arena);
        if (skip_prefix(&block, "# ")) {
            document_heading(document, 1, block);
        } else if (skip_prefix(&block, "## ")) {
            document_heading(document, 2, block);
        } else if (skip_prefix(&block, "```math\n")) {
            document_markup(document, "\\[", "<div class=\"formula\">");
            add_math(document, take_until(&block, "\n```", arena), true);
            document_markup(document, "\\]\n", "</div>\n");
        } else {
            /* In LaTeX a display continues the paragraph before it. */
            document_open_paragraph(document);
            add_inline(document, block, arena);
            document_markup(document, "\n", "</p>\n");
        }
    }
}
