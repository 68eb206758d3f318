/* TeX to MathML, for the few constructions that the built-in page uses. */
#include "padecert/prose.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *command, *mathml;
} SYMBOLS[] = {
    {"beta", "<mi>&beta;</mi>"},
    {"gamma", "<mi>&gamma;</mi>"},
    {"tau", "<mi>&tau;</mi>"},
    {"Upsilon", "<mi mathvariant=\"normal\">&Upsilon;</mi>"},
    {"le", "<mo>&le;</mo>"},
    {"ge", "<mo>&ge;</mo>"},
    {"ne", "<mo>&ne;</mo>"},
    {"pm", "<mo>&plusmn;</mo>"},
    {"cdots", "<mo>&ctdot;</mo>"},
    {"sum", "<mo movablelimits=\"true\">&sum;</mo>"},
    {"prod", "<mo movablelimits=\"true\">&prod;</mo>"},
    {"langle", "<mo stretchy=\"false\">&lang;</mo>"},
    {"rangle", "<mo stretchy=\"false\">&rang;</mo>"},
    {"|", "<mi>&Vert;</mi>"},
    {"quad", "<mspace width=\"1em\"></mspace>"},
    {"qquad", "<mspace width=\"2em\"></mspace>"},
};

/* Commands with arguments. */
static const struct {
    const char *command, *before, *after;
    int argument_count;
} SHAPES[] = {
    {"frac", "<mfrac>", "</mfrac>", 2},
    {"binom", "<mrow><mo>(</mo><mfrac linethickness=\"0\">", "</mfrac><mo>)</mo></mrow>", 2},
    {"bar", "<mover accent=\"true\">", "<mo>&macr;</mo></mover>", 1},
};

static void add_mrow(text_t *text, const char **tex, const char *end);
static void add_atom(text_t *text, const char **tex);

/* Moves past the command if it stands here. One of letters must not run on into another letter. */
static bool skip_command(const char **tex, const char *command) {
    size_t length = strlen(command);
    bool found = strncmp(*tex, command, length) == 0 &&
                 !(isalpha((unsigned char)*command) && isalpha((unsigned char)(*tex)[length]));
    if (found)
        *tex += length;
    return found;
}

static void add_command(text_t *text, const char **tex) {
    for (size_t i = 0; i < sizeof SYMBOLS / sizeof *SYMBOLS; i++) {
        if (skip_command(tex, SYMBOLS[i].command)) {
            text_add(text, SYMBOLS[i].mathml);
            return;
        }
    }
    for (size_t i = 0; i < sizeof SHAPES / sizeof *SHAPES; i++) {
        if (skip_command(tex, SHAPES[i].command)) {
            text_add(text, SHAPES[i].before);
            for (int k = 0; k < SHAPES[i].argument_count; k++)
                add_atom(text, tex);
            text_add(text, SHAPES[i].after);
            return;
        }
    }
    if (strncmp(*tex, "left(", strlen("left(")) == 0) {
        *tex += strlen("left(");
        text_add(text, "<mrow><mo>(</mo>");
        add_mrow(text, tex, "\\right)");
        text_add(text, "<mo>)</mo></mrow>");
    } else {
        text_add(text, "<merror><mtext>?</mtext></merror>");
    }
}

static void add_character(text_t *text, char character) {
    if (isalpha((unsigned char)character) || strchr("|/!.", character)) {
        text_printf(text, "<mi>%c</mi>", character);
    } else if (character == '-') {
        text_add(text, "<mo>&minus;</mo>");
    } else {
        text_add(text, "<mo>");
        text_add_escaped(text, (const char[]){character, '\0'}, ESCAPE_XML);
        text_add(text, "</mo>");
    }
}

/* Adds exactly one element. */
static void add_atom(text_t *text, const char **tex) {
    size_t digits = strspn(*tex, "0123456789");
    if (digits > 0 || **tex == '\0') {
        text_printf(text, "<mn>%.*s</mn>", (int)digits, *tex);
        *tex += digits;
        return;
    }
    const char first = **tex;
    (*tex)++;
    if (first == '\\') {
        add_command(text, tex);
    } else if (first == '{') {
        add_mrow(text, tex, "}");
    } else if (first == '(') {
        text_add(text, "<mrow><mo stretchy=\"false\">(</mo>");
        add_mrow(text, tex, ")");
        text_add(text, "<mo stretchy=\"false\">)</mo></mrow>");
    } else {
        add_character(text, first);
    }
}

/* The element that holds an atom and its scripts, of which there is at least one. */
static const char *script_tag(bool as_limits, bool below, bool above) {
    if (below && above)
        return as_limits ? "munderover" : "msubsup";
    if (below)
        return as_limits ? "munder" : "msub";
    return as_limits ? "mover" : "msup";
}

/* Adds an atom, which a subscript may follow, and then a superscript or a prime. */
static void add_scripted(text_t *text, const char **tex) {
    static const char LARGE_OPERATOR[] = "<mo movablelimits";
    text_t parts = {0};
    add_atom(&parts, tex);
    const bool as_limits =
        strncmp(text_string(&parts), LARGE_OPERATOR, strlen(LARGE_OPERATOR)) == 0;
    const bool below = skip_command(tex, "_");
    if (below)
        add_atom(&parts, tex);
    bool above = true;
    if (skip_command(tex, "^"))
        add_atom(&parts, tex);
    else if (skip_command(tex, "'"))
        text_add(&parts, "<mo>&prime;</mo>");
    else
        above = false;
    if (below || above) {
        const char *tag = script_tag(as_limits, below, above);
        text_printf(text, "<%s>%s</%s>", tag, text_string(&parts), tag);
    } else {
        text_add(text, text_string(&parts));
    }
    text_clear(&parts);
}

/* Whether a minus here is a sign. Browsers take it for one only at the start of a row. */
static bool awaits_operand(const text_t *text) {
    const char *last = strrchr(text_string(text), '<');
    return strcmp(last, "</mo>") == 0 || strcmp(last, "</mspace>") == 0;
}

/* Reads up to and past `end` or, if that is NULL, to the end of the text. */
static void add_mrow(text_t *text, const char **tex, const char *end) {
    text_add(text, "<mrow>");
    while (**tex && !(end && skip_command(tex, end))) {
        if (isspace((unsigned char)**tex))
            (*tex)++;
        else if (awaits_operand(text) && skip_command(tex, "-"))
            text_add(text, "<mo form=\"prefix\">&minus;</mo>");
        else
            add_scripted(text, tex);
    }
    text_add(text, "</mrow>");
}

void prose_add_mathml(text_t *text, const char *tex, bool display) {
    text_add(text, display ? "<math display=\"block\">" : "<math>");
    add_mrow(text, &tex, NULL);
    text_add(text, "</math>");
}
