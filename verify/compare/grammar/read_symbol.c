#include "compare/grammar/display_reader.h"

#include <ctype.h>

#include "compare/algebra/trees.h"
#include "print/markup.h"

static const variable_t *index_named(const display_reader_t *reader, const char *name) {
    for (int i = reader->indices.count - 1; i >= 0; i--)
        if (same_text(reader->indices.items[i]->name, name))
            return reader->indices.items[i];
    return NULL;
}

static bool is_own_letter(const display_reader_t *reader, const char *name) {
    return name && (index_named(reader, name) || names_contain(&reader->letters, name));
}

static const expr_t *variable_named(display_reader_t *reader, const char *name) {
    const variable_t *index = index_named(reader, name);
    if (index)
        return expr_variable(index, reader->errand->arena);
    if (same_text(name, reader->family))
        return expr_integer(reader->member[0] - '0', reader->errand->arena);
    return errand_letter(reader->errand, name);
}

const char *read_name(tex_phrase_t phrase, arena_t *arena) {
    const glyph_t glyph = glyph_at(phrase);
    const char *name = token_name(glyph.head, arena);
    if (glyph.below.count == 0 || !name)
        return name;
    for (int i = 0; i < glyph.below.count; i++)
        if (!token_is_digit(glyph.below.items[i]))
            return NULL;
    return arena_printf(arena, "%s_{%s}", name, phrase_text(glyph.below, arena));
}

/* The index or the label's variable that is set as x_1, whether its name is that or x1; or NULL. */
static const char *numbered_letter(const display_reader_t *reader, tex_phrase_t place) {
    arena_t *arena = reader->errand->arena;
    const glyph_t glyph = glyph_at(place);
    const char *name = read_name(place, arena);
    if (!name || glyph.below.count == 0 || !token_is_letter(glyph.head))
        return NULL;
    if (index_named(reader, name))
        return name;
    name =
        arena_printf(arena, "%s%s", token_name(glyph.head, arena), phrase_text(glyph.below, arena));
    FOR_EACH (letter, reader->letters)
        if (markup_names_alike(letter, name))
            return letter;
    return NULL;
}

/* The name of the def that is set in this way before its arguments, or else of the one token. */
static const char *function_name(const display_reader_t *reader, tex_phrase_t written) {
    if (written.count == 1)
        return token_name(written.items[0], reader->errand->arena);
    const glyph_t glyph = glyph_at(written);
    FOR_EACH (symbol, reader->errand->lexicon->symbols)
        if (symbol.definition && (symbol.kind == SYMBOL_PASSED || !symbol.definition->notation) &&
            glyph.length == written.count && same_text(symbol.pattern.head, glyph.head) &&
            phrase_equal(symbol.pattern.below, glyph.below) &&
            phrase_equal(symbol.pattern.above, glyph.above))
            return symbol.definition->name;
    return NULL;
}

static const expr_t *function_written(display_reader_t *reader, tex_phrase_t written,
                                      const variable_t *parameter) {
    const char *name = function_name(reader, written);
    if (!name)
        display_stop(reader, "this is not the name of a function", written);
    const variable_t function = {name, VARIABLE_FUNCTION, parameter->arity, -1};
    return lexicon_function(reader->errand, &function, reader->program);
}

/* `written` has a phrase for each parameter, which is empty if the parameter is its namesake. */
static const expr_t *meaning_at(display_reader_t *reader, const paper_symbol_t *symbol,
                                const tex_phrase_t *written) {
    arena_t *arena = reader->errand->arena;
    const expr_t **values = ARENA_NEW(const expr_t *, symbol->parameters.count, arena);
    FOR_EACH (parameter, symbol->parameters) {
        const tex_phrase_t phrase = written[parameter_index];
        if (parameter->arity > 0 && phrase.count > 0)
            values[parameter_index] = function_written(reader, phrase, parameter);
        else if (parameter->arity > 0)
            values[parameter_index] = lexicon_function(reader->errand, parameter, reader->program);
        else if (phrase.count > 0)
            values[parameter_index] = read_value(reader, phrase);
        else
            values[parameter_index] = variable_named(reader, parameter->name);
    }
    const expr_t *meaning = expr_substitute(symbol->meaning, symbol->parameters.count,
                                            symbol->parameters.items, values, arena);
    return tree_unshared(meaning, arena);
}

/* Takes the [s \mapsto s - 1] with which the printer gives a parameter that has no place. */
static void take_other_values(display_reader_t *reader, tex_phrase_t *phrase,
                              const paper_symbol_t *symbol, tex_phrase_t *values) {
    arena_t *arena = reader->errand->arena;
    if (!phrase_has_at(*phrase, 0, "[") || !phrase_has_at(*phrase, 2, "\\mapsto"))
        return;
    const int close = phrase_closing(*phrase, 0);
    if (!phrase_has_at(*phrase, close, "]"))
        display_stop(reader, "a bracket is not closed", *phrase);
    const tex_phrases_t entries = phrase_split(phrase_part(*phrase, 1, close), ",", arena);
    FOR_EACH (entry, entries) {
        tex_phrase_t *value = NULL;
        FOR_EACH (parameter, symbol->parameters)
            if (same_text(parameter->name, token_name(phrase_at(entry, 0), arena)))
                value = &values[parameter_index];
        if (!value || value->count > 0 || entry.count < 3 || !phrase_has_at(entry, 1, "\\mapsto"))
            display_stop(reader, "this gives no hidden parameter of the symbol", entry);
        *value = phrase_from(entry, 2);
    }
    *phrase = phrase_from(*phrase, close + 1);
}

/* Among equally close symbols, a declared one wins, and then one of the claim's own program. */
static int symbol_rank(const display_reader_t *reader, const paper_symbol_t *symbol,
                       const glyph_fit_t *fit) {
    const definition_t *definition = symbol->definition;
    const bool is_at_home =
        definition && reader->program && program_definition(reader->program, definition->name) &&
        lexicon_definition(reader->errand->lexicon, definition->name, reader->program) ==
            definition;
    return 4 * fit->closeness + 2 * symbol->is_declared + is_at_home;
}

/* NULL if none fits. */
static const paper_symbol_t *closest_symbol(display_reader_t *reader, glyph_fit_t *best_fit,
                                            const glyph_t *glyph, tex_phrase_t place) {
    const lexicon_t *lexicon = reader->errand->lexicon;
    arena_t *arena = reader->errand->arena;
    const bool is_hidden = is_own_letter(reader, token_name(glyph->head, arena));
    const paper_symbol_t *best = NULL;
    int best_rank = 0;
    bool is_tied = false;
    arena_charge((size_t)lexicon->symbols.count, arena);
    for (int i = 0; i < lexicon->symbols.count; i++) {
        const paper_symbol_t *symbol = &lexicon->symbols.items[i];
        const bool is_bare = symbol->pattern.below.count + symbol->pattern.above.count == 0;
        glyph_fit_t fit;
        if (symbol->kind != SYMBOL_VALUE || (is_hidden && is_bare) ||
            !glyph_fits(&fit, glyph, &symbol->pattern, &symbol->parameters, arena))
            continue;
        const int rank = symbol_rank(reader, symbol, &fit);
        if (best && rank == best_rank)
            is_tied = true;
        if (!best || rank > best_rank) {
            best = symbol;
            best_rank = rank;
            *best_fit = fit;
            is_tied = false;
        }
    }
    if (is_tied)
        display_stop(reader, "two notations fit", place);
    return best;
}

static bool heads_a_symbol(const lexicon_t *lexicon, const char *head) {
    FOR_EACH (symbol, lexicon->symbols)
        if (symbol.kind == SYMBOL_VALUE && same_text(symbol.pattern.head, head))
            return true;
    return false;
}

/* A letter that the suite lacks is a variable only if nothing else is likely: a capital, a
 * word or an e may be any object, and a letter before a bracket may be a function. */
static bool is_variable_glyph(const display_reader_t *reader, const glyph_t *glyph,
                              const char *name) {
    const lexicon_t *lexicon = reader->errand->lexicon;
    if (!name || glyph->below.count > 0 || phrase_is_bracketed(glyph->above))
        return false;
    if (is_own_letter(reader, name) || same_text(name, reader->family))
        return true;
    if (glyph->above.count > 0 && heads_a_symbol(lexicon, glyph->head) && reader->is_labelled)
        return false;
    if (!reader->is_labelled)
        return names_contain(&lexicon->letters, name);
    const bool is_small_latin = islower((unsigned char)name[0]) && !name[1] && name[0] != 'e';
    return (is_small_latin || names_contain(&lexicon->letters, name)) &&
           glyph->arguments.count == 0;
}

/* Puts the digit in place of the family's letter in a superscript such as (r). */
static void put_member(display_reader_t *reader, glyph_t *glyph) {
    if (glyph->above.count != 3 || !phrase_is_bracketed(glyph->above) ||
        !same_text(glyph->above.items[1], reader->family))
        return;
    const char **above = ARENA_NEW(const char *, 3, reader->errand->arena);
    above[0] = "(";
    above[1] = reader->member;
    above[2] = ")";
    glyph->above.items = above;
}

static const expr_t *read_letter(display_reader_t *reader, const glyph_t *glyph,
                                 tex_phrase_t place) {
    const char *name = token_name(glyph->head, reader->errand->arena);
    if (same_text(name, "ell") && !is_own_letter(reader, name))
        name = "l";
    if (!is_variable_glyph(reader, glyph, name)) {
        const char *letter = phrase_at(glyph->above, 1);
        if (glyph->above.count == 3 && phrase_is_bracketed(glyph->above) && !letter[1] &&
            token_is_letter(letter) && !is_own_letter(reader, letter))
            reader->family_wanted = letter;
        display_stop(reader, "no notation or declaration has the symbol", place);
    }
    if (!is_own_letter(reader, name) && names_contain(&reader->closed, name))
        display_stop(reader, "a sum has two readings, since its index stands after its term",
                     place);
    return variable_named(reader, name);
}

const expr_t *read_symbol(display_reader_t *reader, tex_phrase_t *phrase, tex_phrase_t *power) {
    glyph_t glyph = glyph_at(*phrase);
    put_member(reader, &glyph);
    const tex_phrase_t place = phrase_part(*phrase, 0, glyph.length);
    *phrase = phrase_from(*phrase, glyph.length);
    *power = glyph.above;
    const char *numbered = numbered_letter(reader, place);
    if (numbered && !phrase_is_bracketed(glyph.above))
        return variable_named(reader, numbered);
    glyph_fit_t fit = {0};
    const paper_symbol_t *symbol = closest_symbol(reader, &fit, &glyph, place);
    if (!symbol)
        return read_letter(reader, &glyph, place);
    if (fit.takes_above)
        *power = (tex_phrase_t){0};
    if (fit.takes_arguments && power->count > 0)
        display_stop(reader, "a power of a function has two readings", place);
    if (fit.takes_arguments)
        *phrase = phrase_from(*phrase, glyph.arguments.count + 2);
    take_other_values(reader, phrase, symbol, fit.values);
    const expr_t *meaning = meaning_at(reader, symbol, fit.values);
    reader->last_symbol = meaning;
    return meaning;
}

const expr_t *read_product_mark(display_reader_t *reader, tex_phrase_t subscript) {
    const lexicon_t *lexicon = reader->errand->lexicon;
    glyph_t glyph;
    glyph_fit_t fit;
    if (glyph_of(&glyph, subscript) && glyph.above.count + glyph.arguments.count == 0)
        FOR_EACH (symbol, lexicon->symbols)
            if (symbol.kind == SYMBOL_PRODUCT &&
                glyph_fits(&fit, &glyph, &symbol.pattern, &symbol.parameters,
                           reader->errand->arena))
                return meaning_at(reader, &symbol, fit.values);
    display_stop(reader, "no product is declared with the subscript", subscript);
}
