#include "compare/outcome/display_outcome.h"

#include <string.h>

#include "compare/algebra/trees.h"
#include "compare/match/chain_match.h"
#include "compare/outcome/labelled_rows.h"

typedef struct {
    errand_t *errand;
    const paper_source_t *paper;
    counterparts_t counterparts;
    compared_display_t result; /* its texts are in the errand's arena */
    const expr_t *paper_part, *our_part;
} display_case_t;

static void name_counterpart(display_case_t *display, const counterpart_t *counterpart) {
    arena_t *arena = display->errand->arena;
    if (counterpart->housed)
        names_add(&display->result.claims, counterpart->housed->claim->id, arena);
    else
        names_add(&display->result.definitions, counterpart->definition->name, arena);
}

static void set_differs(display_case_t *display, const counterpart_t *counterpart,
                        link_match_t miss) {
    arena_t *arena = display->errand->arena;
    name_counterpart(display, counterpart);
    display->result.ours = counterpart_text(counterpart, arena);
    display->result.parting = (parting_t){miss.paper_words, miss.our_words};
    if (miss.paper)
        display->result.parting =
            (parting_t){tree_text(miss.paper, arena), tree_text(miss.ours, arena)};
    display->paper_part = miss.paper;
    display->our_part = miss.ours;
    display->result.outcome = DISPLAY_DIFFERS;
}

static const counterpart_t *first_owed(const counterparts_t *counterparts) {
    FOR_EACH (counterpart, counterparts->all)
        if (counterpart->is_required && !counterpart->is_stated)
            return counterpart;
    return NULL;
}

/* A statement that is not ours may just be one that we have no claim for. It differs if something
 * shows that it was meant to be ours. */
static bool is_meant_as_ours(const printed_statement_t *statement, const chain_match_t *chain,
                             const counterparts_t *counterparts) {
    const counterpart_t *nearest = chain->nearest;
    if (!nearest || !counterparts->claim || chain->miss.likeness == LINK_UNDECIDED)
        return false;
    if (first_owed(counterparts) || counterparts->note->is_whole)
        return true;
    if (chain->miss.likeness == LINK_UNLIKE)
        return false;
    if (nearest->definition)
        return statement->defines || (nearest->is_required && !chain->has_match);
    return !chain->has_match && chain->miss.likeness == LINK_CONDITIONS;
}

static bool prints_condition(const printed_statement_t *statement, errand_t *errand) {
    bool prints = statement->condition || statement->is_listed;
    FOR_EACH (member, statement->members)
        prints |= formula_cases(member.value, ROWS_AS_PRINTED, errand).count > 1;
    return prints;
}

/* An instance such as a_0 = 1 needs no condition, so only statements with a subject count. */
static bool lacks_declared_range(const printed_statement_t *statement,
                                 const printed_statements_t *statements, errand_t *errand) {
    if (prints_condition(statement, errand))
        return false;
    bool has_any = false;
    FOR_EACH (other, *statements) {
        has_any |= prints_condition(&other, errand);
        FOR_EACH (subject, other.subjects)
            if (expr_mentions(statement->members.items[0].value, subject))
                return true;
    }
    return !has_any;
}

static _Noreturn void refuse_chain(const chain_match_t *chain, const counterparts_t *counterparts) {
    errand_t *errand = counterparts->errand;
    if (chain->nearest && chain->miss.likeness == LINK_UNDECIDED)
        errand_refuse(errand, "%s", chain->miss.doubt);
    if (!counterparts->claim && !chain->has_match)
        errand_refuse(errand, "no claim has its label or its formula");
    if (!chain->loose)
        errand_refuse(errand, "no claim has its conditions");
    errand_refuse(errand, "no claim states the step with %.200s",
                  tree_text(chain->loose, errand->arena));
}

/* Something of ours that the display states, if it states nothing that its label requires. */
static const counterpart_t *stated_instead(const counterparts_t *counterparts) {
    const counterpart_t *other = NULL;
    FOR_EACH (counterpart, counterparts->all) {
        if (counterpart->is_matched && counterpart->is_required)
            return NULL;
        if (counterpart->is_matched)
            other = counterpart;
    }
    return other;
}

/* All that the display states is ours. This asks whether it states all of ours. */
static void judge_coverage(display_case_t *display, const printed_statements_t *statements) {
    errand_t *errand = display->errand;
    const counterparts_t *counterparts = &display->counterparts;
    const counterpart_t *owed = first_owed(counterparts);
    bool is_listed = false;
    FOR_EACH (statement, *statements) {
        is_listed |= statement.is_listed;
        if (counterparts->note->has_range && lacks_declared_range(&statement, statements, errand)) {
            set_differs(
                display, counterparts->all.items[0],
                (link_match_t){.paper_words = "no condition", .our_words = "a declared range"});
            return;
        }
    }
    if (owed && (is_listed || counterparts->note->has_range || counterparts->note->is_whole)) {
        set_differs(display, owed,
                    (link_match_t){.paper_words = "no more", .our_words = "a further case"});
        return;
    }
    /* Another claim may state the display, but the one that bears its label has to. */
    if (owed && owed->housed && owed->housed->claim == counterparts->claim && !owed->is_matched &&
        (owed->miss.likeness == LINK_ONE_SIDE || owed->miss.likeness == LINK_CONDITIONS)) {
        set_differs(display, owed, owed->miss);
        return;
    }
    const counterpart_t *other = stated_instead(counterparts);
    if (owed && other && owed->miss.likeness != LINK_UNDECIDED) {
        const char *words = arena_printf(errand->arena, "the formula of %s",
                                         counterpart_name(other, errand->arena));
        set_differs(display, owed, (link_match_t){.paper_words = words, .our_words = "another"});
        return;
    }
    if (owed)
        errand_refuse(errand, "all that it states is ours, but it lacks %s%s",
                      owed->is_matched ? "a case of " : "", counterpart_name(owed, errand->arena));
    FOR_EACH (counterpart, counterparts->all)
        if (counterpart->is_matched)
            name_counterpart(display, counterpart);
    display->result.outcome = DISPLAY_SAME;
}

static void judge_display(void *context) {
    display_case_t *display = context;
    errand_t *errand = display->errand;
    const paper_label_t *source = display->result.source;
    arena_charge(1, errand->arena);
    display->counterparts = counterparts_of(source->name, errand);
    counterparts_t *counterparts = &display->counterparts;
    const bool has_claim = counterparts->claim != NULL;
    if (counterparts->note->restated)
        errand_refuse(errand, "our claim restates it: %s", counterparts->note->restated);
    if (has_claim && !first_owed(counterparts))
        errand_refuse(errand, "our claim is in words, or is no equation or inequality");
    /* Reading would fail on the paper's sign for the derivative, and blame a symbol. */
    if (has_claim)
        refuse_derivatives(counterparts->claim->statement, errand);
    display_reader_t reader = {errand, counterparts->program, counterparts->letters,
                               .is_labelled = has_claim};
    const printed_statements_t statements = read_labelled_rows(&reader, display->paper, source);
    chain_match_t *chains = ARENA_NEW(chain_match_t, statements.count, errand->arena);
    FOR_EACH (statement, statements)
        chains[statement_index] = chain_match(&statement, counterparts, !has_claim);
    FOR_EACH (statement, statements) {
        const chain_match_t *chain = &chains[statement_index];
        if (!chain->is_same && is_meant_as_ours(&statement, chain, counterparts)) {
            set_differs(display, chain->nearest, chain->miss);
            return;
        }
    }
    /* What the label's own claims leave over may be stated by any other. */
    FOR_EACH (statement, statements) {
        const chain_match_t *chain = &chains[statement_index];
        if (!chain->is_same && (!has_claim || !chain_match(&statement, counterparts, true).is_same))
            refuse_chain(chain, counterparts);
    }
    judge_coverage(display, &statements);
}

static void narrow_parting(void *context) {
    display_case_t *display = context;
    display->result.parting = parting_of(display->paper_part, display->our_part, display->errand);
}

static names_t names_kept(const names_t *names, arena_t *arena) {
    names_t kept = {0};
    FOR_EACH (name, *names)
        names_add(&kept, name, arena);
    return kept;
}

static const char *text_kept(const char *text, arena_t *arena) {
    enum { SHOWN_BYTES = 2000 };
    if (text && strlen(text) > SHOWN_BYTES)
        return arena_printf(arena, "%.*s ...", SHOWN_BYTES, text);
    return copy_text(text, arena);
}

compared_display_t display_outcome(const paper_source_t *paper, const paper_label_t *source,
                                   errand_t *errand, arena_t *arena) {
    display_case_t display = {errand, paper, .result = {.source = source}};
    if (!errand_try(errand, judge_display, &display))
        return (compared_display_t){source, DISPLAY_NOT_COMPARED,
                                    .reason = copy_text(errand->refusal.message, arena)};
    /* If the place cannot be narrowed within the budget, the whole sides stand for it. */
    if (display.paper_part)
        errand_try(errand, narrow_parting, &display);
    const compared_display_t *result = &display.result;
    return (compared_display_t){source,
                                result->outcome,
                                names_kept(&result->claims, arena),
                                names_kept(&result->definitions, arena),
                                .ours = text_kept(result->ours, arena),
                                .parting = {text_kept(result->parting.paper, arena),
                                            text_kept(result->parting.ours, arena)}};
}
