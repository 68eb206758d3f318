/* A pasted session: its prompts are blanked, and the lines that had one are remembered. */
#include "method/reader/reader.h"

#include <string.h>

/* In a form, # stands for a number. A prompt that continues a statement counts only once the text
 * has had another prompt. */
static const struct {
    const char *form;
    bool continues;
} PROMPTS[] = {{">>>", false},    {">>", false},        {"K>>", false},     {"In [#]:", false},
               {"julia>", false}, {"octave:#>", false}, {"octave>", false}, {"sage:", false},
               {"...:", true},    {"....:", true},      {"...", true}};

/* Returns the end of the prompt of this form, or NULL if none begins here. */
static char *skip_prompt(char *at, const char *form) {
    for (; *form; form++) {
        if (*form == '#')
            at += strspn(at, "0123456789 *");
        else if (*at++ != *form)
            return NULL;
    }
    bool is_longer = *at == form[-1]; /* as >>>> is longer than >>> */
    return is_longer ? NULL : at;
}

void session_blank_prompts(char *text, reader_t *reader) {
    reader_set_text(reader, text);
    reader->prompts = NULL;
    for (int line = 0; line < reader->line_count; line++) {
        char *start = text + (reader->lines[line] - text), *end = NULL;
        for (size_t i = 0; !end && i < sizeof PROMPTS / sizeof *PROMPTS; i++)
            if (reader->prompts || !PROMPTS[i].continues)
                end = skip_prompt(start + strspn(start, " \t"), PROMPTS[i].form);
        if (!end)
            continue;
        if (!reader->prompts)
            reader->prompts = ARENA_NEW(bool, reader->line_count, reader->arena);
        reader->prompts[line] = true;
        /* The line moves to the margin, so that only its own indentation is left. */
        if (*end == ' ')
            end++;
        size_t width = (size_t)(end - start), rest = strcspn(start + width, "\n");
        memmove(start, start + width, rest);
        memset(start + rest, ' ', width);
    }
}

bool session_has_prompt(const char *place, const reader_t *reader) {
    return reader->prompts && reader->prompts[reader_line(reader, place) - 1];
}
