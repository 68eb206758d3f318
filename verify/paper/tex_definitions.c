#include "paper/tex_machine.h"
#include "paper/tex_tokens.h"

/* A copy that outlives the present formula. */
static names_t kept(names_t tokens, tex_macros_t *macros) {
    names_t copy = {ARENA_NEW(const char *, tokens.count, macros->arena), tokens.count};
    FOR_EACH (token, tokens)
        copy.items[token_index] = token;
    return copy;
}

static void add_parameter(tex_meaning_t *macro, tex_parameter_t parameter, tex_macros_t *macros) {
    if (macro->parameters.count == TEX_MAX_PARAMETERS)
        tex_fail(macros, "A macro has more than nine parameters.", NULL);
    else
        LIST_ADD(macro->parameters, parameter, macros->arena);
}

/* Takes the parameter text of a \def, such as "(#1,#2)". Returns whether it ends with #. */
static bool take_pattern(tex_meaning_t *macro, tex_macros_t *macros) {
    names_t *literal = &macro->prefix; /* receives the tokens that are no parameter */
    bool ends_at_brace = false;
    while (tex_peek(macros, 0) && tex_brace_step(tex_peek(macros, 0)) == 0) {
        if (!tex_accept(macros, "#")) {
            names_add(literal, tex_take(macros), macros->arena);
        } else if (same_text(tex_peek(macros, 0), "{")) {
            names_add(literal, "{", macros->arena);
            ends_at_brace = true;
        } else if (*or_empty(tex_take(macros)) == '1' + macro->parameters.count) {
            add_parameter(macro, (tex_parameter_t){.kind = TEX_PLAIN}, macros);
            literal = &macro->parameters.items[macro->parameters.count - 1].delimiter;
        } else {
            tex_fail(macros, "The parameters of %s are not numbered in order.", macro->name);
        }
    }
    FOR_EACH (parameter, macro->parameters)
        if (parameter.delimiter.count > 0)
            macro->parameters.items[parameter_index].kind = TEX_DELIMITED;
    return ends_at_brace;
}

static names_t take_expanded_body(tex_macros_t *macros) {
    names_t body = {0};
    for (int depth = tex_brace_step(tex_take(macros)); depth > 0;) {
        const char *token = tex_take_expanded(macros);
        if (!token) {
            tex_fail(macros, "A definition does not end.", NULL);
            break;
        }
        depth += tex_brace_step(token);
        if (depth > 0)
            names_add(&body, token, macros->scratch);
    }
    return body;
}

static void define_by_pattern(tex_macros_t *macros, bool expands) {
    bool global = macros->global;
    macros->global = false; /* It is not meant for what the body's expansion binds. */
    tex_skip_blanks(macros);
    tex_meaning_t macro = {TEX_MACRO, .name = or_empty(tex_take(macros))};
    bool ends_at_brace = take_pattern(&macro, macros);
    names_t body = expands ? take_expanded_body(macros) : tex_take_argument(macros);
    FOR_EACH (token, body)
        names_add(&macro.body, token, macros->arena);
    if (ends_at_brace)
        names_add(&macro.body, "{", macros->arena);
    macros->global = global;
    tex_bind(macros, macro.name, macro);
}

static void define_plainly(tex_macros_t *macros) {
    define_by_pattern(macros, false);
}

static void define_expanded(tex_macros_t *macros) {
    define_by_pattern(macros, true);
}

static void make_global(tex_macros_t *macros) {
    macros->global = true;
}

static void define_by_let(tex_macros_t *macros) {
    tex_skip_blanks(macros);
    const char *command = tex_take(macros);
    tex_skip_blanks(macros);
    if (tex_accept(macros, "="))
        tex_accept(macros, " ");
    const char *value = tex_take(macros);
    if (!value)
        tex_fail(macros, "A definition does not end.", NULL);
    const tex_meaning_t *meaning = tex_meaning(macros, value);
    tex_bind(macros, command, meaning ? *meaning : (tex_meaning_t){TEX_OUTSIDE, .name = value});
}

/* The one token of the list, blanks aside, or "" if there is not exactly one. */
static const char *only_token(names_t tokens) {
    const char *only = "";
    FOR_EACH (token, tokens) {
        if (*token == ' ')
            continue;
        if (*only)
            return "";
        only = token;
    }
    return only;
}

/* Takes "*{\name}[count][default]{body}". */
static tex_meaning_t take_new_command(tex_macros_t *macros) {
    tex_skip_blanks(macros);
    tex_accept(macros, "*");
    tex_meaning_t macro = {TEX_MACRO, .name = only_token(tex_take_argument(macros))};
    names_t option = {0};
    int count = tex_take_option(&option, macros) ? *only_token(option) - '0' : 0;
    if (count < 0 || count > TEX_MAX_PARAMETERS)
        tex_fail(macros, "The number of parameters of %s is not a digit.", macro.name);
    if (count > 0 && tex_take_option(&option, macros))
        add_parameter(&macro,
                      (tex_parameter_t){TEX_ENCLOSED, "[", "]", .fallback = kept(option, macros)},
                      macros);
    while (!macros->failure && macro.parameters.count < count)
        add_parameter(&macro, (tex_parameter_t){.kind = TEX_PLAIN}, macros);
    macro.body = kept(tex_take_argument(macros), macros);
    return macro;
}

/* Takes the rest of the type e{_^}, or of E{_^}{{a}{b}}, which has defaults. */
static void take_embellishment_types(tex_meaning_t *macro, tex_parameter_t parameter,
                                     bool has_defaults, tex_macros_t *macros) {
    names_t openings = tex_take_argument(macros), no_value = parameter.fallback;
    names_t defaults = has_defaults ? tex_take_argument(macros) : (names_t){0};
    /* The defaults go back to the input, from which they are taken one argument at a time. */
    int end = macros->input.count;
    tex_push_all(macros, defaults);
    parameter.kind = TEX_EMBELLISHMENT;
    FOR_EACH (opening, openings) {
        if (*opening == ' ')
            continue;
        parameter.opening = opening;
        parameter.fallback = no_value;
        if (macros->input.count > end)
            parameter.fallback = kept(tex_take_argument(macros), macros);
        add_parameter(macro, parameter, macros);
    }
}

/* Takes one argument type of \NewDocumentCommand, such as m or O{default}. */
static void take_argument_type(tex_meaning_t *macro, tex_macros_t *macros) {
    static const char *NO_VALUE[] = {"\\NoValue"};
    tex_parameter_t parameter = {TEX_ENCLOSED, "[", "]", .fallback = {NO_VALUE, 1}};
    tex_accept(macros, "+");
    parameter.adjacent = tex_accept(macros, "!");
    tex_accept(macros, "+");
    const char *type = or_empty(tex_take(macros));
    if (tex_is_among(type, "e E")) {
        take_embellishment_types(macro, parameter, *type == 'E', macros);
        return;
    }
    if (tex_is_among(type, "d D r R")) {
        parameter.opening = only_token(tex_take_argument(macros));
        parameter.closing = only_token(tex_take_argument(macros));
    } else if (tex_is_among(type, "g G")) {
        parameter.opening = "{";
        parameter.closing = "}";
    } else if (tex_is_among(type, "s t")) {
        parameter.kind = TEX_FLAG;
        parameter.opening = *type == 's' ? "*" : only_token(tex_take_argument(macros));
    } else if (*type == 'm') {
        parameter.kind = TEX_PLAIN;
    } else if (!tex_is_among(type, "o O")) {
        tex_fail(macros, "The argument type %s is not read.", type);
    }
    if (tex_is_among(type, "O D R G"))
        parameter.fallback = kept(tex_take_argument(macros), macros);
    add_parameter(macro, parameter, macros);
}

/* Takes "{\name}{argument types}{body}". */
static tex_meaning_t take_document_command(tex_macros_t *macros) {
    tex_meaning_t macro = {TEX_MACRO, .name = only_token(tex_take_argument(macros)),
                           .is_document_command = true};
    tex_skip_blanks(macros);
    if (!tex_accept(macros, "{")) {
        take_argument_type(&macro, macros);
    } else {
        tex_skip_blanks(macros);
        while (!macros->failure && !tex_accept(macros, "}")) {
            take_argument_type(&macro, macros);
            tex_skip_blanks(macros);
        }
    }
    macro.body = kept(tex_take_argument(macros), macros);
    return macro;
}

/* Without the paper's class, a name may be free that was taken, or the reverse. So "new" and
 * "renew" both just define. */
static void define_command(tex_macros_t *macros) {
    tex_meaning_t macro = take_new_command(macros);
    tex_bind(macros, macro.name, macro);
}

static void define_document_command(tex_macros_t *macros) {
    tex_meaning_t macro = take_document_command(macros);
    tex_bind(macros, macro.name, macro);
}

static void provide(tex_macros_t *macros, tex_meaning_t macro) {
    if (!tex_is_defined(macros, macro.name))
        tex_bind(macros, macro.name, macro);
}

static void provide_command(tex_macros_t *macros) {
    provide(macros, take_new_command(macros));
}

static void provide_document_command(tex_macros_t *macros) {
    provide(macros, take_document_command(macros));
}

const tex_meaning_t TEX_DEFINITION_PRIMITIVES[] = {
    {TEX_EXECUTED, "\\def", .act = define_plainly},
    {TEX_EXECUTED, "\\edef", .act = define_expanded},
    {TEX_EXECUTED, "\\let", .act = define_by_let},
    {TEX_EXECUTED, "\\global", .act = make_global},
    {TEX_EXECUTED, "\\newcommand", .act = define_command},
    {TEX_EXECUTED, "\\providecommand", .act = provide_command},
    {TEX_EXECUTED, "\\NewDocumentCommand", .act = define_document_command},
    {TEX_EXECUTED, "\\ProvideDocumentCommand", .act = provide_document_command},
    {0},
};
