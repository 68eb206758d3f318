#include "export/coq/layout.h"

#include <limits.h>
#include <stdbool.h>
#include <string.h>

enum { WIDTH = 100, SHORTEST_LINE = 20, DEEPEST_INDENT = 40 };

void layout_comment(text_t *text, const char *words) {
    text_t plain = {0};
    text_add_escaped(&plain, words, ESCAPE_TERMINAL);
    text_add(text, "(* ");
    /* Coq nests comments, and reads strings inside them. */
    for (const char *next = text_string(&plain); *next; next++) {
        text_add_bytes(text, *next == '"' ? "'" : next, 1);
        if (strncmp(next, "(*", 2) == 0 || strncmp(next, "*)", 2) == 0)
            text_add(text, " ");
    }
    text_add(text, " *)\n");
    text_clear(&plain);
}

static bool opens(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static int depth_change(const char *text) {
    if (opens(text, "‖"))
        return opens(text, "‖²") ? -1 : 1;
    return (*text == '(' || opens(text, "⟨")) - (*text == ')' || opens(text, "⟩"));
}

/* Best are the breaks in few brackets, before a sign that binds loosely. */
static int cost_of_break(const char *space, int depth) {
    static const char *const SIGNS[][4] = {{" /\\ ", " else ", " then "},
                                           {" = ", " <= ", " < "},
                                           {" + ", " - ", " ⊕ "},
                                           {" / ", " * "}};
    enum { RANKS = sizeof SIGNS / sizeof *SIGNS };
    for (int rank = 0; rank < RANKS; rank++)
        for (const char *const *sign = SIGNS[rank]; *sign; sign++)
            if (opens(space, *sign))
                return depth * RANKS + rank;
    const bool after_clause = space[-1] == ',' || space[-1] == '>';
    const bool between_binders = depth == 0 && opens(space - 1, ") (");
    return after_clause || between_binders ? depth * RANKS + 1 : (depth + WIDTH) * RANKS;
}

/* The space or line end at which the line ends, or the end of the text. */
static const char *line_end(const char *line, int room, int depth) {
    const char *best = NULL, *next = line;
    int lowest = INT_MAX;
    for (int column = 0; *next && *next != '\n'; next++) {
        column += (*next & 0xC0) != 0x80;
        if (column > room && best)
            return best;
        depth += depth_change(next);
        if (*next == ' ' && column > SHORTEST_LINE && cost_of_break(next, depth) <= lowest) {
            lowest = cost_of_break(next, depth);
            best = next;
        }
    }
    return next;
}

static void add_lines(text_t *text, const char *line, int margin) {
    for (int depth = 0, indent = margin; *line;) {
        const char *end = line_end(line, WIDTH - indent, depth);
        const int length = (int)(end - line);
        text_printf(text, "%*s%.*s\n", indent, "", length - (length > 0 && end[-1] == ' '), line);
        for (; line < end; line++)
            depth += depth_change(line);
        indent = FLINT_MIN(2 + 2 * depth + (*end == ' ' ? 2 : 0), DEEPEST_INDENT);
        line += *line != '\0';
    }
}

void layout_command(text_t *text, const char *command) {
    add_lines(text, command, 0);
}

void layout_definition(text_t *text, const char *name, const char *binders, const char *type,
                       const char *body, arena_t *arena) {
    layout_command(text, arena_printf(arena, "Definition %s%s : %s :=", name, binders, type));
    add_lines(text, arena_printf(arena, "%s.", body), 2);
}
