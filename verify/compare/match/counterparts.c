#include "compare/match/counterparts.h"

#include <string.h>

#include "compare/algebra/possible.h"
#include "compare/algebra/trees.h"
#include "compare/algebra/vectors.h"
#include "compare/match/recurrence_doubt.h"
#include "print/parity_cases.h"

static counterpart_t *counterpart_for(counterparts_t *counterparts, counterpart_t wanted) {
    arena_t *arena = counterparts->errand->arena;
    arena_charge((size_t)counterparts->all.count, arena);
    FOR_EACH (known, counterparts->all)
        if (known->housed == wanted.housed && known->definition == wanted.definition)
            return known;
    counterpart_t *added = ARENA_NEW(counterpart_t, 1, arena);
    *added = wanted;
    LIST_ADD(counterparts->all, added, arena);
    return added;
}

counterpart_t *counterpart_for_claim(counterparts_t *counterparts, const housed_claim_t *housed) {
    return counterpart_for(counterparts, (counterpart_t){.housed = housed});
}

counterpart_t *counterpart_for_definition(counterparts_t *counterparts,
                                          const definition_t *definition) {
    return counterpart_for(counterparts, (counterpart_t){.definition = definition});
}

static void add_letters(counterparts_t *counterparts, const variable_t *const *variables,
                        int count) {
    for (int i = 0; i < count; i++) {
        const char *name = variables[i]->kind == VARIABLE_OPERATOR ? STEP_NAME : variables[i]->name;
        if (variables[i]->arity == 0)
            names_add_once(&counterparts->letters, name, counterparts->errand->arena);
    }
}

static int count_definers(const lexicon_t *lexicon, const definition_t *definition) {
    int count = 0;
    FOR_EACH (housed, lexicon->claims)
        for (int i = 0; i < housed->claim->defined_count; i++)
            count += lexicon_original(lexicon, housed->claim->defined[i]) == definition;
    return count;
}

static void add_defined(counterparts_t *counterparts, const definition_t *given, bool is_required) {
    errand_t *errand = counterparts->errand;
    const definition_t *original = lexicon_original(errand->lexicon, given);
    const definition_t *definition = lexicon_wrapped(errand->lexicon, original);
    counterpart_t *counterpart = counterpart_for_definition(counterparts, definition);
    counterpart->is_required |= is_required;
    counterpart->is_shared = count_definers(errand->lexicon, original) > 1;
    arena_charge((size_t)errand->lexicon->claims.count, errand->arena);
    if (is_required)
        LIST_ADD(counterparts->defined, definition, errand->arena);
    add_letters(counterparts, definition->parameters, definition->parameter_count);
}

static void add_family(counterparts_t *counterparts, const claim_t *claim, bool is_required,
                       map_t *seen) {
    if (!map_mark(seen, claim->id))
        return;
    if (claim->statement && expr_is_comparison(claim->statement)) {
        const housed_claim_t *housed =
            map_get(counterparts->errand->lexicon->claims_by_id, claim->id);
        counterpart_for_claim(counterparts, housed)->is_required = is_required;
        add_letters(counterparts, claim->variables, claim->variable_count);
    }
    for (int i = 0; i < claim->defined_count; i++)
        add_defined(counterparts, claim->defined[i], is_required);
    for (int i = 0; i < claim->part_count; i++)
        add_family(counterparts, claim->parts[i], is_required, seen);
}

counterparts_t counterparts_of(const char *label, errand_t *errand) {
    const lexicon_t *lexicon = errand->lexicon;
    counterparts_t counterparts = {errand, .note = lexicon_note(lexicon, label)};
    if (!label)
        return counterparts;
    map_t *seen = map_new(errand->arena);
    const housed_claim_t *own = map_get(lexicon->claims_by_id, label), *first = own;
    if (own)
        add_family(&counterparts, own->claim, counterparts.note->shows.count == 0, seen);
    FOR_EACH (definition, counterparts.note->shows)
        add_defined(&counterparts, definition, true);
    const size_t length = strlen(label);
    arena_charge((size_t)lexicon->claims.count, errand->arena);
    FOR_EACH (housed, lexicon->claims) {
        const claim_t *claim = housed->claim;
        if (strncmp(claim->id, label, length) != 0 || claim->id[length] != '/')
            continue;
        if (!first)
            first = housed;
        if (same_text(claim->number, first->claim->number))
            add_family(&counterparts, claim, !own, seen);
    }
    if (first) {
        counterparts.program = first->program;
        counterparts.claim = first->claim;
    }
    variable_list_t bounded = {0};
    tree_free_variables(&bounded, counterparts.note->range, errand->arena);
    add_letters(&counterparts, bounded.items, bounded.count);
    return counterparts;
}

static const expr_t *call_within(const expr_t *expr, const definition_t *definition) {
    if (expr_is_call(expr))
        return expr->definition == definition ? expr : NULL;
    const expr_t *call = NULL;
    for (int i = 0; i < expr->count && !call; i++)
        call = call_within(expr->args[i], definition);
    return call;
}

/* Each statement may name the parameters of a def anew, so its cases are kept under the def's own
 * names. */
static const expr_t *in_own_names(const expr_t *condition, const counterpart_t *counterpart,
                                  const our_formula_t *ours, errand_t *errand) {
    const definition_t *definition = counterpart->definition;
    if (!definition || !condition)
        return condition;
    expr_list_t namesakes = {0};
    for (int i = 0; i < definition->parameter_count; i++)
        if (definition->parameters[i]->arity == 0)
            LIST_ADD(namesakes, errand_letter(errand, definition->parameters[i]->name),
                     errand->arena);
    FOR_EACH (variable, ours->variables)
        if (tree_is_integer(expr_variable(variable, errand->arena), errand))
            names_add(&errand->integers, namesakes.items[variable_index]->variable->name,
                      errand->arena);
    return expr_substitute(condition, namesakes.count, ours->variables.items, namesakes.items,
                           errand->arena);
}

static void record_match(counterparts_t *counterparts, counterpart_t *counterpart,
                         const our_formula_t *ours, const link_match_t *match) {
    errand_t *errand = counterparts->errand;
    counterpart->is_matched = true;
    if (counterpart->is_required)
        counterparts->assumed = tree_and(counterparts->assumed, ours->domain, errand->arena);
    counterpart->is_stated |= counterpart->is_shared;
    FOR_EACH (other, counterparts->all)
        if (counterpart->definition && definition_listed(&ours->unfolded, other->definition))
            other->is_matched = other->is_stated = true;
    if (counterpart->is_stated || !counterpart->is_required)
        return;
    /* Instances add up: F_0 = 0 and F_1 = 1 together state the case 0 <= n < 2. */
    const expr_t *instance = match->is_general ? NULL : our_instance(ours, errand->arena);
    const expr_t *stated =
        in_own_names(tree_and(match->cases, instance, errand->arena), counterpart, ours, errand);
    if (counterpart->cases)
        stated = tree_or(stated, counterpart->cases, errand->arena);
    counterpart->cases = stated;
    counterpart->is_stated =
        condition_implies(in_own_names(ours->domain, counterpart, ours, errand), stated, errand);
}

/* The variables of `variables` that `others` lacks, leaving out functions and operators. */
static variable_list_t letters_beyond(const variable_list_t *variables,
                                      const variable_list_t *others, arena_t *arena) {
    variable_list_t letters = {0};
    FOR_EACH (variable, *variables)
        if (variable->kind == VARIABLE_PARAMETER && !variable_listed(others, variable))
            LIST_ADD(letters, variable, arena);
    return letters;
}

/* A claim may just use other letters than the paper. That is no difference, but only a declaration
 * can say which letter is which. */
static link_match_t match_renamed(const housed_claim_t *housed, const our_formula_t *ours,
                                  printed_link_t link, link_match_t miss, errand_t *errand) {
    arena_t *arena = errand->arena;
    variable_list_t own = {0};
    tree_free_variables(&own, expr_binary(EXPR_EQ, ours->left, ours->right, arena), arena);
    const variable_list_t foreign = letters_beyond(&link.variables, &own, arena);
    const variable_list_t unused = letters_beyond(&own, &link.variables, arena);
    if (foreign.count == 0 || foreign.count != unused.count)
        return miss;
    FOR_EACH (letter, foreign) {
        const expr_t *ours_for_it = expr_variable(unused.items[letter_index], arena);
        link.left = expr_replace(link.left, letter, ours_for_it, arena);
        link.right = expr_replace(link.right, letter, ours_for_it, arena);
    }
    link.condition = NULL;
    link.variables = own;
    const our_formula_t again = our_claim(housed, &link, errand);
    if (link_match(&link, &again, DOMAIN_OF_CLAIM, errand).likeness != LINK_SAME)
        return miss;
    const char *doubt = arena_printf(arena, "it has the letter %s where we have %s; declare it",
                                     foreign.items[0]->name, unused.items[0]->name);
    return (link_match_t){LINK_UNDECIDED, .doubt = doubt};
}

/* The symbol a_{2i} is read as a call of the def that chooses by parity. A claim may call the
 * chosen def instead, which only the values of the two defs show to be the same. */
static bool calls_parity_case(const our_formula_t *ours, const printed_link_t *link,
                              errand_t *errand) {
    FOR_EACH (chooser, link->definitions) {
        const definitions_t cases = parity_cases_of(chooser, errand->arena);
        FOR_EACH (chosen, cases)
            if (definition_listed(&ours->unfolded, lexicon_original(errand->lexicon, chosen)))
                return true;
    }
    return false;
}

static link_match_t match_as_printed(counterparts_t *counterparts, counterpart_t *counterpart,
                                     const printed_link_t *link) {
    errand_t *errand = counterparts->errand;
    our_formula_t ours;
    domain_source_t source = DOMAIN_OF_CLAIM;
    if (counterpart->housed) {
        ours = our_claim(counterpart->housed, link, errand);
    } else {
        const expr_t *call = call_within(link->left, counterpart->definition);
        if (!call || !link->left_is_symbol)
            return (link_match_t){LINK_UNLIKE, .paper_words = tree_text(link->left, errand->arena),
                                  .our_words = counterpart->definition->name};
        const expr_t *range = counterpart->is_required ? counterparts->note->range : NULL;
        const definition_list_t cases =
            counterpart->is_shared ? counterparts->defined : (definition_list_t){0};
        ours = our_definition(call, range, link, &cases, errand);
        source = range ? DOMAIN_DECLARED : DOMAIN_UNKNOWN;
    }
    const link_match_t match = link_match(link, &ours, source, errand);
    /* The prose of a labelled display gives the domain of its own claim, and not of any other. */
    if (match.likeness == LINK_SAME && counterpart->is_borrowed &&
        !condition_implies(tree_and(counterparts->assumed, link->condition, errand->arena),
                           ours.domain, errand))
        return (link_match_t){LINK_UNDECIDED, .doubt = "another claim states it on another domain"};
    if (match.likeness == LINK_SAME)
        record_match(counterparts, counterpart, &ours, &match);
    if (match.likeness >= LINK_CONDITIONS || !counterpart->housed)
        return match;
    if (calls_parity_case(&ours, link, errand))
        return (link_match_t){LINK_UNDECIDED,
                              .doubt = "our claim calls the def for one parity, not its symbol's"};
    return match_renamed(counterpart->housed, &ours, *link, match, errand);
}

link_match_t counterpart_match(counterparts_t *counterparts, counterpart_t *counterpart,
                               const printed_link_t *link) {
    const link_match_t match = match_as_printed(counterparts, counterpart, link);
    const definition_t *definition = counterpart->definition;
    if (match.likeness >= LINK_CONDITIONS || !definition || !definition->self ||
        !counterpart->is_required)
        return match;
    const char *doubt = recurrence_doubt(definition, link, counterparts->errand);
    return doubt ? (link_match_t){LINK_UNDECIDED, .doubt = doubt} : match;
}

static bool has_variable_named(const claim_t *claim, const char *name) {
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        if (same_text(variable->kind == VARIABLE_OPERATOR ? STEP_NAME : variable->name, name))
            return true;
    }
    return false;
}

/* Whether each def with a notation that the formula shows is among `printed`, and which of those it
 * does show. */
static bool shows_only(const expr_t *expr, const definition_list_t *printed, bool *shown,
                       errand_t *errand) {
    arena_charge(1, errand->arena);
    for (int i = 0; i < expr->count; i++)
        if (!shows_only(expr->args[i], printed, shown, errand))
            return false;
    const definition_t *definition = expr->definition;
    if (!definition)
        return true;
    FOR_EACH (other, *printed)
        if (same_text(other->name, definition->name)) {
            shown[other_index] = true;
            return true;
        }
    if (definition->self || definition->derivative_of ||
        (definition->notation && lexicon_wrapped(errand->lexicon, definition) == definition))
        return false;
    return shows_only(definition->body, printed, shown, errand);
}

bool claim_may_fit(const claim_t *claim, const printed_link_t *link, errand_t *errand) {
    if (!claim->statement || !expr_is_comparison(claim->statement))
        return false;
    FOR_EACH (variable, link->variables)
        if (variable->kind != VARIABLE_OPERATOR && !has_variable_named(claim, variable->name))
            return false;
    bool *shown = ARENA_NEW(bool, link->definitions.count, errand->arena);
    if (!shows_only(claim->statement, &link->definitions, shown, errand))
        return false;
    FOR_EACH (definition, link->definitions)
        if (!shown[definition_index] && !has_variable_named(claim, definition->name))
            return false;
    return true;
}

const char *counterpart_name(const counterpart_t *counterpart, arena_t *arena) {
    if (counterpart->housed)
        return arena_printf(arena, "the claim \"%s\"", counterpart->housed->claim->id);
    return arena_printf(arena, "the def %s", counterpart->definition->name);
}

const char *counterpart_text(const counterpart_t *counterpart, arena_t *arena) {
    const definition_t *definition = counterpart->definition;
    if (!definition) {
        const claim_t *claim = counterpart->housed->claim;
        const char *text = tree_text(claim->statement, arena);
        if (!claim->domain)
            return text;
        return arena_printf(arena, "%s where %s", text, tree_text(claim->domain, arena));
    }
    const expr_t *call = expr_general_call(definition, arena);
    return arena_printf(arena, "%s = %s", tree_text(call, arena),
                        tree_text(definition->body, arena));
}
