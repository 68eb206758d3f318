/* Joins the claims that mention each other, once all are read. */
#include "formula/parser.h"

#include "base/invariant.h"
#include "base/limits.h"
#include "base/text.h"

/* A group is cited through its first part, so that a claim can gain parts and keep its users. */
static const claim_t *first_part(const parser_t *parser, const claim_t *group) {
    const draft_t *draft = &parser->drafts[group->index];
    int i = 0;
    while (i < draft->reference_count && draft->references[i].role != REFERENCE_PART)
        i++;
    INVARIANT(i < draft->reference_count);
    const claim_t *part = program_claim(parser->program, draft->references[i].id->text);
    return part && part->kind == CLAIM_FORMULA ? part : group;
}

static const claim_t *resolve_reference(parser_t *parser, const claim_t *from,
                                        const reference_t *reference) {
    const program_t *program = parser->program;
    const token_t *id = reference->id;
    const claim_t *claim = program_claim(program, id->text);
    if (!claim) {
        suggestion_t suggestion = {.typed = id->text};
        for (int i = 0; i < program->claim_count; i++)
            suggestion_offer(&suggestion, program->claims[i]->id);
        PARSE_FAIL(parser, id->where, "no claim has the id \"%.200s\"%s", id->text,
                   suggestion_hint(&suggestion));
    }
    if (reference->fact && claim->kind == CLAIM_GROUP)
        claim = first_part(parser, claim);
    if (claim == from && (!reference->fact || from->plan.method != METHOD_INDUCTION))
        PARSE_FAIL(parser, id->where, "a cycle: \"%s\" -> \"%s\"%s", id->text, id->text,
                   reference->fact ? "; only a proof `by induction` may cite its own claim" : "");
    if (reference->fact) {
        if (claim->kind != CLAIM_FORMULA)
            PARSE_FAIL(parser, id->where, "\"%s\" has no `show` to cite; list it in `needs`",
                       id->text);
        check_arguments(parser, reference->fact, claim->id, claim->variable_count,
                        claim->variables);
        reference->fact->claim = claim;
    }
    return claim;
}

/* listed_by[i] is the last claim whose `depends` took in claim i. */
static void link_claim(parser_t *parser, const draft_t *draft, const claim_t **listed_by) {
    claim_t *claim = draft->claim;
    const claim_t **parts = NULL, **needs = NULL, **depends = NULL;
    /* The references are taken role by role, so the order of the clauses does not show. */
    for (reference_role_t role = REFERENCE_PART; role <= REFERENCE_FACT; role++)
        for (int i = 0; i < draft->reference_count; i++) {
            if (draft->references[i].role != role)
                continue;
            const claim_t *other = resolve_reference(parser, claim, &draft->references[i]);
            if (role == REFERENCE_PART)
                *ARENA_PUSH(const claim_t *, parts, claim->part_count, parser->arena) = other;
            if (role == REFERENCE_NEED)
                *ARENA_PUSH(const claim_t *, needs, claim->need_count, parser->arena) = other;
            if (role == REFERENCE_CORRECTED) {
                claim->corrected = other;
            } else if (other != claim && listed_by[other->index] != claim) {
                listed_by[other->index] = claim;
                *ARENA_PUSH(const claim_t *, depends, claim->depend_count, parser->arena) = other;
            }
        }
    claim->parts = parts;
    claim->needs = needs;
    claim->depends = depends;
}

enum { ON_PATH = -1 };

typedef struct {
    parser_t *parser;
    int *heights; /* of each claim's longest chain; 0 before its visit, and ON_PATH during it */
    const claim_t **path;
} dependency_walk_t;

static _Noreturn void refuse_cycle(const dependency_walk_t *walk, int length,
                                   const claim_t *claim) {
    int start = 0;
    while (start < length && walk->path[start] != claim)
        start++;
    text_t cycle = {0};
    for (int i = start; i < length; i++)
        text_printf(&cycle, "\"%s\" -> ", walk->path[i]->id);
    PARSE_FAIL(walk->parser, claim->where, "a cycle: %s\"%s\"",
               text_finish(&cycle, walk->parser->scratch), claim->id);
}

/* Returns the height of the claim, which follows `length` others on the path. */
static int visit(const dependency_walk_t *walk, int length, const claim_t *claim) {
    int *height = &walk->heights[claim->index];
    if (*height == ON_PATH)
        refuse_cycle(walk, length, claim);
    if (length + FLINT_MAX(*height, 1) > LIMIT_DEPENDENCY_DEPTH)
        PARSE_FAIL(walk->parser, walk->path[0]->where,
                   "\"%s\" rests on a chain that is over the limit of %d claims", walk->path[0]->id,
                   LIMIT_DEPENDENCY_DEPTH);
    if (*height > 0)
        return *height;
    *height = ON_PATH;
    walk->path[length] = claim;
    int below = 0;
    for (int i = 0; i < claim->depend_count; i++) {
        const int other = visit(walk, length + 1, claim->depends[i]);
        below = FLINT_MAX(below, other);
    }
    *height = below + 1;
    return *height;
}

void link_claims(parser_t *parser) {
    const int count = parser->draft_count;
    const claim_t **listed_by = ARENA_NEW(const claim_t *, count, parser->scratch);
    for (int i = 0; i < count; i++)
        link_claim(parser, &parser->drafts[i], listed_by);
    const dependency_walk_t walk = {parser, ARENA_NEW(int, count, parser->scratch),
                                    ARENA_NEW(const claim_t *, count, parser->scratch)};
    for (int i = 0; i < count; i++)
        visit(&walk, 0, parser->drafts[i].claim);
}
