/* The members that = joins form runs, and an inequality stands between two runs. A statement is
 * accounted for if counterparts and algebra join the members of each run, and if a counterpart
 * states each inequality for some member of either run. */
#include "compare/match/chain_match.h"

#include "base/limits.h"
#include "compare/algebra/trees.h"

typedef struct {
    int first, last;
    const counterpart_t *counterpart;
    link_match_t match;
} chain_miss_t;

typedef struct {
    const printed_statement_t *statement;
    counterparts_t *counterparts;
    int groups[LIMIT_COMPARE_MEMBERS];     /* members that are known to be equal share one */
    bool is_stated[LIMIT_COMPARE_MEMBERS]; /* for each inequality */
    bool has_match, has_compared_condition;
    LIST(chain_miss_t) misses;
} chain_state_t;

enum { NO_INEQUALITY = -1, SEVERAL_INEQUALITIES = -2 };

/* The place of the one inequality between two members, or else one of the above. */
static int inequality_between(const printed_statement_t *statement, int first, int last) {
    int place = NO_INEQUALITY;
    for (int i = first; i < last; i++)
        if (statement->relations.items[i] != EXPR_EQ)
            place = place == NO_INEQUALITY ? i : SEVERAL_INEQUALITIES;
    return place;
}

static bool is_joined(const chain_state_t *chain, int first, int last) {
    const int inequality = inequality_between(chain->statement, first, last);
    if (inequality >= 0)
        return chain->is_stated[inequality];
    return chain->groups[first] == chain->groups[last];
}

static void join_members(chain_state_t *chain, int first, int last) {
    const int inequality = inequality_between(chain->statement, first, last);
    if (inequality >= 0) {
        chain->is_stated[inequality] = true;
        return;
    }
    const int absorbed = chain->groups[last];
    for (int i = 0; i < chain->statement->members.count; i++)
        if (chain->groups[i] == absorbed)
            chain->groups[i] = chain->groups[first];
}

/* `left` may be the later member, and the relation is then mirrored. */
static printed_link_t link_between(const printed_statement_t *statement, int left, int right,
                                   arena_t *arena) {
    const int inequality =
        inequality_between(statement, FLINT_MIN(left, right), FLINT_MAX(left, right));
    const chain_member_t *members = statement->members.items;
    printed_link_t link = {EXPR_EQ,
                           members[left].value,
                           members[right].value,
                           members[left].is_symbol,
                           statement->condition,
                           .subjects = statement->subjects};
    if (inequality >= 0)
        link.relation = statement->relations.items[inequality];
    if (left > right)
        link.relation = relation_mirrored(link.relation);
    const expr_t *both = expr_binary(EXPR_EQ, link.left, link.right, arena);
    tree_free_variables(&link.variables, both, arena);
    tree_definitions(&link.definitions, both, arena);
    return link;
}

static bool try_counterpart(chain_state_t *chain, counterpart_t *counterpart, printed_link_t link,
                            int first, int last) {
    /* A def that only opens a chain leaves the conditions to the claim that the chain states. */
    const bool only_opens =
        counterpart->definition && !counterpart->is_required && chain->statement->members.count > 2;
    if (only_opens)
        link.condition = NULL;
    const link_match_t match = counterpart_match(chain->counterparts, counterpart, &link);
    if (match.likeness != LINK_SAME) {
        if (match.likeness > counterpart->miss.likeness)
            counterpart->miss = match;
        LIST_ADD(chain->misses, ((chain_miss_t){first, last, counterpart, match}),
                 chain->counterparts->errand->arena);
        return false;
    }
    chain->has_match = true;
    chain->has_compared_condition |= !only_opens;
    join_members(chain, first, last);
    return true;
}

/* Such a def cannot be written out, and the attempt would end the comparison with the claims. */
static bool reaches_derivative(const expr_t *call, arena_t *arena) {
    definition_list_t reached = {0};
    LIST_ADD(reached, call->definition, arena);
    for (int i = 0; i < reached.count; i++) {
        if (reached.items[i]->derivative_of)
            return true;
        arena_charge((size_t)reached.count, arena);
        tree_definitions(&reached, reached.items[i]->body, arena);
    }
    return false;
}

static void try_pair(chain_state_t *chain, int first, int last, bool searches) {
    counterparts_t *counterparts = chain->counterparts;
    errand_t *errand = counterparts->errand;
    const printed_link_t links[2] = {link_between(chain->statement, first, last, errand->arena),
                                     link_between(chain->statement, last, first, errand->arena)};
    for (int i = 0; i < 2; i++)
        if (links[i].left_is_symbol && expr_is_call(links[i].left) &&
            !reaches_derivative(links[i].left, errand->arena))
            counterpart_for_definition(counterparts, links[i].left->definition);
    FOR_EACH (counterpart, counterparts->all) {
        /* What is required is tried even for joined members, since several may say the same. */
        if ((searches && counterpart->housed && !counterpart->is_required) ||
            (!counterpart->is_required && is_joined(chain, first, last) &&
             chain->has_compared_condition))
            continue;
        if (!try_counterpart(chain, counterpart, links[0], first, last))
            try_counterpart(chain, counterpart, links[1], first, last);
    }
    for (int i = 0; searches && i < errand->lexicon->claims.count; i++) {
        const housed_claim_t *housed = errand->lexicon->claims.items[i];
        if (is_joined(chain, first, last) && chain->has_compared_condition)
            return;
        if (!claim_may_fit(housed->claim, &links[0], errand))
            continue;
        const int known = counterparts->all.count;
        counterpart_t *counterpart = counterpart_for_claim(counterparts, housed);
        counterpart->is_borrowed |= counterparts->claim && counterparts->all.count > known;
        if (!try_counterpart(chain, counterpart, links[0], first, last))
            try_counterpart(chain, counterpart, links[1], first, last);
    }
}

static void join_by_algebra(chain_state_t *chain) {
    const printed_statement_t *statement = chain->statement;
    FOR_EACH (first, statement->members)
        for (int last = first_index + 1; last < statement->members.count; last++)
            if (inequality_between(statement, first_index, last) == NO_INEQUALITY &&
                !is_joined(chain, first_index, last) &&
                members_agree(first.value, statement->members.items[last].value,
                              chain->counterparts->errand))
                join_members(chain, first_index, last);
}

/* A counterpart that the display must state, and has not, is the likeliest to be meant. */
static int miss_rank(const chain_miss_t *miss) {
    const counterpart_t *counterpart = miss->counterpart;
    const bool is_owed = counterpart->is_required && !counterpart->is_stated;
    const int likeness = (int)miss->match.likeness;
    return 4 * likeness + (counterpart->is_required ? 2 : 0) + (is_owed ? 3 : 0);
}

static bool is_group_of_one(const chain_state_t *chain, int member) {
    int size = 0;
    for (int i = 0; i < chain->statement->members.count; i++)
        size += chain->groups[i] == chain->groups[member];
    return size == 1;
}

chain_match_t chain_match(const printed_statement_t *statement, counterparts_t *counterparts,
                          bool searches) {
    const int count = statement->members.count;
    chain_state_t chain = {statement, .counterparts = counterparts};
    for (int i = 0; i < count; i++)
        chain.groups[i] = i;
    for (int i = 1; i < statement->given; i++)
        join_members(&chain, i - 1, i);
    for (int distance = 1; distance < count; distance++)
        for (int first = 0; first + distance < count; first++)
            if (first + distance >= statement->given &&
                inequality_between(statement, first, first + distance) != SEVERAL_INEQUALITIES)
                try_pair(&chain, first, first + distance, searches);
    if (chain.has_match)
        join_by_algebra(&chain);
    chain_match_t result = {.has_match = chain.has_match};
    for (int i = count - 2; i >= 0; i--)
        if (!is_joined(&chain, i, i + 1))
            result.loose = statement->members.items[is_group_of_one(&chain, i) ? i : i + 1].value;
    const bool has_open_condition = statement->condition && !chain.has_compared_condition;
    result.is_same = chain.has_match && !result.loose && !has_open_condition;
    int best = -1;
    FOR_EACH (miss, chain.misses)
        if ((has_open_condition || !is_joined(&chain, miss.first, miss.last)) &&
            miss_rank(&miss) > best) {
            best = miss_rank(&miss);
            result.nearest = miss.counterpart;
            result.miss = miss.match;
        }
    return result;
}
