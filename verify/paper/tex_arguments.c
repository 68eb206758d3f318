#include "paper/tex_machine.h"
#include "paper/tex_tokens.h"

/* Moves a token, or a whole group with its braces, from the input to the list. */
static void move_item(names_t *list, tex_macros_t *macros) {
    int depth = 0;
    do {
        const char *token = tex_take(macros);
        depth += tex_brace_step(token);
        if (!token || depth < 0) {
            tex_fail(macros, "An argument of a macro is missing, or does not end.", NULL);
            return;
        }
        names_add(list, token, macros->scratch);
    } while (depth > 0);
}

/* TeX removes the braces of an argument that is one group. */
static names_t unbraced(names_t list) {
    int depth = 0;
    FOR_EACH (token, list) {
        depth += tex_brace_step(token);
        if (depth == 0 && token_index + 1 < list.count)
            return list;
    }
    return list.count < 2 ? list : (names_t){list.items + 1, list.count - 2};
}

names_t tex_take_argument(tex_macros_t *macros) {
    names_t argument = {0};
    tex_skip_blanks(macros);
    move_item(&argument, macros);
    return unbraced(argument);
}

/* Takes the tokens if they are all next. */
static bool accept_all(tex_macros_t *macros, names_t tokens) {
    FOR_EACH (token, tokens)
        if (!same_text(tex_peek(macros, token_index), token)) {
            tex_charge(macros, token_index);
            return false;
        }
    macros->input.count -= tokens.count;
    return true;
}

static names_t take_delimited(tex_macros_t *macros, names_t delimiter) {
    names_t argument = {0};
    while (!macros->failure && !accept_all(macros, delimiter))
        move_item(&argument, macros);
    return unbraced(argument);
}

/* Takes all up to the closing, and that too. The opening has been taken. */
static names_t take_enclosed(tex_macros_t *macros, const char *opening, const char *closing,
                             bool nests) {
    names_t argument = {0};
    int depth = 0;
    while (!macros->failure) {
        if (depth == 0 && tex_accept(macros, closing))
            break;
        const char *next = tex_peek(macros, 0);
        if (nests && same_text(next, opening))
            depth++;
        if (nests && same_text(next, closing))
            depth--;
        move_item(&argument, macros);
    }
    return unbraced(argument);
}

bool tex_take_option(names_t *option, tex_macros_t *macros) {
    tex_skip_blanks(macros);
    if (!tex_accept(macros, "["))
        return false;
    *option = take_enclosed(macros, "[", "]", false);
    return true;
}

/* Takes the opening of an optional argument, with the blanks before it, if it is there. */
static bool accept_opening(tex_macros_t *macros, const tex_meaning_t *macro,
                           const tex_parameter_t *parameter) {
    if (!macro->is_document_command)
        tex_skip_blanks(macros);
    int blanks = 0;
    while (!parameter->adjacent && same_text(tex_peek(macros, blanks), " "))
        blanks++;
    tex_charge(macros, blanks);
    if (!same_text(tex_peek(macros, blanks), parameter->opening))
        return false;
    macros->input.count -= blanks + 1;
    return true;
}

typedef struct {
    names_t values[TEX_MAX_PARAMETERS];
    bool given[TEX_MAX_PARAMETERS];
    int count;
} tex_arguments_t;

/* Takes any of the embellishments from `first` on, each at most once. */
static void take_embellishments(tex_arguments_t *arguments, tex_macros_t *macros,
                                const tex_meaning_t *macro, int first) {
    const tex_parameter_t *parameters = macro->parameters.items;
    for (int i = first; i < arguments->count && parameters[i].kind == TEX_EMBELLISHMENT; i++)
        if (!arguments->given[i] && accept_opening(macros, macro, &parameters[i])) {
            arguments->values[i] = tex_take_argument(macros);
            arguments->given[i] = true;
            take_embellishments(arguments, macros, macro, first);
            return;
        }
}

static void take_parameter(tex_arguments_t *arguments, tex_macros_t *macros,
                           const tex_meaning_t *macro, int index) {
    const tex_parameter_t *parameter = &macro->parameters.items[index];
    names_t *value = &arguments->values[index];
    switch (parameter->kind) {
    case TEX_PLAIN:
        *value = tex_take_argument(macros);
        break;
    case TEX_DELIMITED:
        *value = take_delimited(macros, parameter->delimiter);
        break;
    case TEX_FLAG:
        names_add(value,
                  accept_opening(macros, macro, parameter) ? "\\BooleanTrue" : "\\BooleanFalse",
                  macros->scratch);
        break;
    case TEX_ENCLOSED:
        if (!accept_opening(macros, macro, parameter))
            return;
        *value = take_enclosed(macros, parameter->opening, parameter->closing,
                               macro->is_document_command);
        break;
    case TEX_EMBELLISHMENT:
        take_embellishments(arguments, macros, macro, index);
        return;
    }
    arguments->given[index] = true;
}

/* The body with its argument for each #1 to #9, and with # for each ##. */
static names_t substituted(names_t body, const tex_arguments_t *arguments, tex_macros_t *macros) {
    names_t result = {0};
    for (int i = 0; i < body.count && tex_charge(macros, 1); i++) {
        if (!same_text(body.items[i], "#")) {
            names_add(&result, body.items[i], macros->scratch);
            continue;
        }
        i++;
        const char *next = i < body.count ? body.items[i] : "";
        int index = *next - '1';
        if (*next == '#') {
            names_add(&result, next, macros->scratch);
        } else if (index < 0 || index >= arguments->count) {
            tex_fail(macros, "A macro uses #%s, which is none of its parameters.", next);
        } else if (tex_charge(macros, arguments->values[index].count)) {
            FOR_EACH (token, arguments->values[index])
                names_add(&result, token, macros->scratch);
        }
    }
    return result;
}

void tex_call(tex_macros_t *macros, const tex_meaning_t *macro) {
    tex_arguments_t arguments = {.count = macro->parameters.count};
    if (!accept_all(macros, macro->prefix))
        tex_fail(macros, "A use of %s does not match its definition.", macro->name);
    for (int i = 0; i < arguments.count; i++)
        take_parameter(&arguments, macros, macro, i);
    /* A default may refer to the other arguments. */
    FOR_EACH (parameter, macro->parameters)
        if (!arguments.given[parameter_index])
            arguments.values[parameter_index] = substituted(parameter.fallback, &arguments, macros);
    tex_push_all(macros, substituted(macro->body, &arguments, macros));
}
