#include "export/coq/layout.h"

#include <limits.h>
#include <stdbool.h>
#include <string.h>

#include "export/coq/coq_words.h"

enum { WIDTH = 100, SHORTEST_LINE = 20, DEEPEST_INDENT = 40 };

/* The signs before which a line may end, from the loosest to the tightest. */
static const char *const BREAKING_SIGNS[][5] = {{" /\\ ", " \\/ ", " else ", " : "},
                                                {" then ", " = ", " <= ", " < "},
                                                {" + ", " - ", " ⊕ ", " ⊖ "},
                                                {" / ", " * ", " && ", " || "},
                                                {" <> ", " >= ", " > ", " · "}};

/* What a break costs, beyond the rank of its sign. */
enum {
    SIGN_RANKS = sizeof BREAKING_SIGNS / sizeof *BREAKING_SIGNS,
    COST_OF_BRACKET = SIGN_RANKS,
    COST_OF_SHORT_LINE = COST_OF_BRACKET + 2,
    COST_IN_CALL = 1 << 20,
};

/* A place in a command. */
typedef struct {
    const char *start, *at;
    int depth;          /* the brackets that are open before it */
    int argument_depth; /* that within the outermost of them that is an argument; or 0 */
} layout_cursor_t;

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
    if (*text == ')' || opens(text, "⟩") || opens(text, "‖²"))
        return -1;
    if (*text == '(' || opens(text, "⟨") || opens(text, "‖"))
        return 1;
    return 0;
}

static bool comes_after(const layout_cursor_t *cursor, const char *ending) {
    const size_t length = strlen(ending);
    return (size_t)(cursor->at - cursor->start) >= length && opens(cursor->at - length, ending);
}

/* Whether the cursor is at a bracket that follows a function or another argument. A `fun` does not
 * count, since its body reads as a formula of its own. */
static bool opens_argument(const layout_cursor_t *cursor) {
    const char *at = cursor->at;
    if (*at != '(' || opens(at, "(fun ") || at - cursor->start < 2 || at[-1] != ' ')
        return false;
    if (comes_after(cursor, "if ") || comes_after(cursor, "then ") || comes_after(cursor, "else "))
        return false;
    return at[-2] == ')' || coq_is_word_letter(at[-2]);
}

static void advance(layout_cursor_t *cursor) {
    cursor->depth += depth_change(cursor->at);
    if (cursor->depth < cursor->argument_depth)
        cursor->argument_depth = 0;
    if (cursor->argument_depth == 0 && opens_argument(cursor))
        cursor->argument_depth = cursor->depth;
    cursor->at++;
}

/* Of the space at the cursor. Any space that is not beside a sign is one between arguments. */
static int rank_of_break(const layout_cursor_t *cursor) {
    for (int rank = 0; rank < SIGN_RANKS; rank++)
        for (const char *const *sign = BREAKING_SIGNS[rank]; *sign; sign++)
            if (opens(cursor->at, *sign))
                return rank;
    if (comes_after(cursor, ",") || comes_after(cursor, "->") || comes_after(cursor, "=>"))
        return 1;
    return COST_IN_CALL;
}

/* Best are the breaks in few brackets, before a sign that binds loosely. */
static int cost_of_break(const layout_cursor_t *cursor, int column) {
    int cost = cursor->depth * COST_OF_BRACKET + rank_of_break(cursor);
    if (cursor->argument_depth > 0)
        cost += COST_IN_CALL;
    if (column <= SHORTEST_LINE)
        cost += COST_OF_SHORT_LINE;
    return cost;
}

static bool starts_character(char byte) {
    return (byte & 0xC0) != 0x80;
}

/* Where the line that starts at the cursor ends: at a space, a line end or the end of the text. */
static layout_cursor_t line_end(layout_cursor_t cursor, int room) {
    layout_cursor_t best = {0};
    int lowest = INT_MAX;
    for (int column = 0; *cursor.at && *cursor.at != '\n'; advance(&cursor)) {
        if (*cursor.at == ' ' && column > 0 && cost_of_break(&cursor, column) <= lowest) {
            lowest = cost_of_break(&cursor, column);
            best = cursor;
        }
        if (starts_character(*cursor.at))
            column++;
        if (column > room && best.at)
            return best;
    }
    return cursor;
}

static void add_lines(text_t *text, const char *command, int margin) {
    layout_cursor_t cursor = {.start = command, .at = command};
    for (int indent = margin; *cursor.at;) {
        const char *line = cursor.at;
        cursor = line_end(cursor, WIDTH - indent);
        int length = (int)(cursor.at - line);
        if (comes_after(&cursor, " "))
            length = FLINT_MAX(length - 1, 0);
        text_printf(text, "%*s%.*s\n", indent, "", length, line);
        const int continued = *cursor.at == ' ' ? 2 : 0;
        indent = FLINT_MIN(2 + 2 * cursor.depth + continued, DEEPEST_INDENT);
        if (*cursor.at)
            advance(&cursor);
    }
}

void layout_command(text_t *text, const char *command) {
    add_lines(text, command, 0);
}

const char *layout_definition(const char *name, const char *binders, const char *type,
                              const char *body, arena_t *arena) {
    text_t text = {0};
    layout_command(&text, arena_printf(arena, "Definition %s%s : %s :=", name, binders, type));
    add_lines(&text, arena_printf(arena, "%s.", body), 2);
    return text_finish(&text, arena);
}
