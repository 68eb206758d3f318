#include "compare/symbols/lexicon.h"

#include "compare/algebra/trees.h"
#include "compare/algebra/vectors.h"
#include "compare/symbols/without_layout.h"
#include "paper/tex_tokens.h"
#include "print/plain.h"
#include "print/shorthand.h"

enum { ADDRESS_BYTES = 32 };

const definition_t *lexicon_original(const lexicon_t *lexicon, const definition_t *definition) {
    char address[ADDRESS_BYTES];
    (void)snprintf(address, sizeof address, "%p", (const void *)definition);
    const definition_t *original = map_get(lexicon->originals, address);
    return original ? original : definition;
}

const definition_t *lexicon_definition(const lexicon_t *lexicon, const char *name,
                                       const program_t *program) {
    if (program && program_definition(program, name))
        return lexicon_original(lexicon, program_definition(program, name));
    FOR_EACH (definition, lexicon->definitions)
        if (same_text(definition->name, name))
            return definition;
    return NULL;
}

static const definition_t *namesake_of(const lexicon_t *lexicon, const variable_t *function,
                                       const program_t *program) {
    const definition_t *definition = lexicon_definition(lexicon, function->name, program);
    if (!definition || definition->parameter_count != function->arity)
        return NULL;
    for (int i = 0; i < definition->parameter_count; i++)
        if (definition->parameters[i]->arity > 0)
            return NULL;
    return definition;
}

const expr_t *lexicon_function(errand_t *errand, const variable_t *function,
                               const program_t *program) {
    const definition_t *definition = namesake_of(errand->lexicon, function, program);
    if (!definition)
        return expr_variable(errand_variable(errand, function->name, function->arity),
                             errand->arena);
    expr_t *passed = expr_new(EXPR_FUNCTION, 0, errand->arena);
    passed->definition = definition;
    return passed;
}

const definition_t *lexicon_wrapped(const lexicon_t *lexicon, const definition_t *definition) {
    const expr_t *body = definition->body;
    if (!definition->notation || !expr_is_call(body) ||
        !same_text(body->definition->notation, definition->notation))
        return definition;
    for (int i = 0; i < body->count; i++) {
        const expr_t *argument = body->args[i];
        if (argument->kind != EXPR_VARIABLE && argument->kind != EXPR_FUNCTION)
            return definition;
        const char *name =
            argument->variable ? argument->variable->name : argument->definition->name;
        if (!same_text(name, body->definition->parameters[i]->name))
            return definition;
    }
    return lexicon_original(lexicon, body->definition);
}

const label_note_t *lexicon_note(const lexicon_t *lexicon, const char *label) {
    static const label_note_t NONE;
    const label_note_t *note = map_get(lexicon->notes, label);
    return note ? note : &NONE;
}

/* The defs that the reader made for a `diff` are in no program's list, so theirs count instead. */
static void add_listed_callees(text_t *text, const lexicon_t *lexicon,
                               const definition_t *definition) {
    while (definition->derivative_of)
        definition = definition->derivative_of;
    if (definition->index >= 0) {
        text_printf(text, " %p", (const void *)lexicon_original(lexicon, definition));
        return;
    }
    definition_list_t callees = {0};
    tree_definitions(&callees, definition->body, lexicon->keeper->arena);
    FOR_EACH (callee, callees)
        add_listed_callees(text, lexicon, callee);
}

/* Two defs are copies if they read alike and call the same defs. */
static void enter_definition(lexicon_t *lexicon, const definition_t *definition, map_t *by_text) {
    arena_t *arena = lexicon->keeper->arena;
    definition_list_t callees = {0};
    tree_definitions(&callees, definition->body, arena);
    text_t text = {0};
    print_definition(&text, definition);
    FOR_EACH (callee, callees)
        add_listed_callees(&text, lexicon, callee);
    if (!map_get(by_text, text_string(&text))) {
        map_put(by_text, text_string(&text), definition);
        LIST_ADD(lexicon->definitions, definition, arena);
    }
    map_put(lexicon->originals, arena_printf(arena, "%p", (const void *)definition),
            map_get(by_text, text_string(&text)));
    text_clear(&text);
}

static void enter_claim(lexicon_t *lexicon, const claim_t *claim, const program_t *program) {
    housed_claim_t *housed = map_get(lexicon->claims_by_id, claim->id);
    if (!housed) {
        housed = ARENA_NEW(housed_claim_t, 1, lexicon->keeper->arena);
        map_put(lexicon->claims_by_id, claim->id, housed);
        LIST_ADD(lexicon->claims, housed, lexicon->keeper->arena);
    }
    if (!housed->program || program->claim_count < housed->program->claim_count)
        *housed = (housed_claim_t){claim, program};
}

typedef struct {
    lexicon_t *lexicon;
    const char *latex;
    paper_symbol_t symbol;
    bool lists_parameters; /* they follow in a bracket, as for a name with no notation */
} symbol_draft_t;

static void finish_symbol(void *context) {
    symbol_draft_t *draft = context;
    errand_t *keeper = draft->lexicon->keeper;
    arena_t *arena = keeper->arena;
    paper_symbol_t *symbol = &draft->symbol;
    if (!glyph_of(&symbol->pattern, without_layout(tex_split(draft->latex, false, arena), keeper)))
        return;
    names_t bracket = {0};
    for (int i = 0; draft->lists_parameters && i < symbol->meaning->count; i++) {
        if (i > 0)
            names_add(&bracket, ",", arena);
        names_add(&bracket, token_of_name(symbol->meaning->args[i]->variable->name, arena), arena);
    }
    if (bracket.count > 0)
        symbol->pattern.arguments = (tex_phrase_t){bracket.items, bracket.count};
    tree_free_variables(&symbol->parameters, symbol->meaning, arena);
    LIST_ADD(draft->lexicon->symbols, *symbol, arena);
}

static bool is_set_by_name(const definition_t *definition) {
    return !definition->notation && !definition->unfolded;
}

/* The pattern is read from what the printer sets, so the two cannot disagree. A notation that is
 * more than one glyph gives no symbol. */
static void enter_symbol(lexicon_t *lexicon, const char *name, const char *notation,
                         const expr_t *meaning) {
    text_t text = {0};
    const page_t page = {&text, MARKUP_LATEX, NULL};
    if (notation)
        shorthand_set(page, notation, NULL);
    else
        markup_name(page, name, meaning->kind != EXPR_VARIABLE);
    symbol_draft_t draft = {lexicon,
                            text_finish(&text, lexicon->keeper->arena),
                            {SYMBOL_VALUE, .meaning = meaning, .definition = meaning->definition},
                            !notation};
    if (meaning->definition && !notation && !is_set_by_name(meaning->definition))
        draft.symbol.kind = SYMBOL_PASSED;
    errand_try(lexicon->keeper, finish_symbol, &draft);
}

static void enter_notation(lexicon_t *lexicon, const definition_t *definition) {
    arena_t *arena = lexicon->keeper->arena;
    /* The reader has the Gamma function itself, under whatever name a claim calls it. */
    const bool is_gamma = word_among(definition->name, "gamma Gamma") && !definition->notation &&
                          definition->body->kind == EXPR_FACTORIAL;
    if (is_gamma)
        return;
    const expr_t *call = expr_general_call(definition, arena);
    enter_symbol(lexicon, definition->name, NULL, call);
    if (definition->notation && lexicon_wrapped(lexicon, definition) == definition)
        enter_symbol(lexicon, definition->name, definition->notation, call);
}

static void enter_variable(lexicon_t *lexicon, const variable_t *variable, map_t *seen) {
    arena_t *arena = lexicon->keeper->arena;
    if (variable->kind == VARIABLE_OPERATOR)
        names_add_once(&lexicon->letters, STEP_NAME, arena);
    if (!map_mark(seen, arena_printf(arena, "%s/%d", variable->name, variable->arity)))
        return;
    if (variable->arity == 0) {
        bool needs_symbol =
            variable->name[markup_stem_length(variable->name)] && !markup_is_word(variable->name);
        FOR_EACH (letter, lexicon->letters)
            needs_symbol = needs_symbol && !markup_names_alike(letter, variable->name);
        names_add(&lexicon->letters, variable->name, arena);
        if (needs_symbol)
            enter_symbol(lexicon, variable->name, NULL, expr_variable(variable, arena));
        return;
    }
    LIST_ADD(lexicon->functions, variable, arena);
    const definition_t *namesake = namesake_of(lexicon, variable, NULL);
    if (namesake && is_set_by_name(namesake))
        return;
    expr_t *call = expr_new(EXPR_APPLY, variable->arity, arena);
    call->variable = variable;
    for (int i = 0; i < call->count; i++) {
        const char *name = arena_printf(arena, "place%d", i);
        call->args[i] = expr_variable(variable_new(name, VARIABLE_PARAMETER, arena), arena);
    }
    enter_symbol(lexicon, variable->name, NULL, call);
}

static void release_keeper(void *keeper) {
    errand_end(keeper);
}

lexicon_t *lexicon_new(const program_list_t *programs, arena_t *arena) {
    lexicon_t *lexicon = ARENA_NEW(lexicon_t, 1, arena);
    *lexicon = (lexicon_t){ARENA_NEW(errand_t, 1, arena), .claims_by_id = map_new(arena),
                           .originals = map_new(arena), .notes = map_new(arena)};
    errand_begin(lexicon->keeper, lexicon, SIZE_MAX);
    arena_defer(release_keeper, lexicon->keeper, arena);
    map_t *by_text = map_new(arena), *seen = map_new(arena);
    FOR_EACH (program, *programs) {
        for (int i = 0; i < program->definition_count; i++)
            enter_definition(lexicon, program->definitions[i], by_text);
        for (int i = 0; i < program->claim_count; i++)
            enter_claim(lexicon, program->claims[i], program);
    }
    FOR_EACH (definition, lexicon->definitions) {
        enter_notation(lexicon, definition);
        for (int i = 0; i < definition->parameter_count; i++)
            enter_variable(lexicon, definition->parameters[i], seen);
    }
    FOR_EACH (housed, lexicon->claims)
        for (int i = 0; i < housed->claim->variable_count; i++)
            enter_variable(lexicon, housed->claim->variables[i], seen);
    return lexicon;
}
