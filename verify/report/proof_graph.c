#include "report/proof_graph.h"

#include <string.h>

#include "document/document.h"
#include "print/shorthand.h"
#include "results/account.h"

enum { LINE_BYTES = 18, LABEL_BYTES = 100 }; /* of the text in a node */
enum { LEVELS_ACROSS = 7 };                  /* the longest path that lies across a page */

/* No one could read a larger graph, and the work of drawing one grows faster than a cube. */
enum { MOST_NODES = 200 };

/* A path is as strong as its weakest arrow. */
typedef enum { ARROW_NONE, ARROW_DECLARED, ARROW_CITED } arrow_t;

typedef struct {
    const graph_t *graph;
    map_t *nodes; /* from a claim's id to the number of the node that stands for it */
    int count;
    const record_t **claims;
    arrow_t *arrows; /* [from * count + to] */
    arena_t *arena;
} drawing_t;

static drawing_t drawing_new(const overview_t *overview) {
    return (drawing_t){&overview->graph, map_new(overview->arena), .arena = overview->arena};
}

/* Returns -1 if the claim is not drawn. */
static int node_of(const drawing_t *drawing, const char *id) {
    const int *node = map_get(drawing->nodes, id);
    return node ? *node : -1;
}

static void add_node(drawing_t *drawing, const record_t *claim) {
    int *node = ARENA_NEW(int, 1, drawing->arena);
    *node = drawing->count;
    map_put(drawing->nodes, claim->id, node);
    *ARENA_PUSH(const record_t *, drawing->claims, drawing->count, drawing->arena) = claim;
}

static arrow_t *arrow_between(const drawing_t *drawing, int from, int to) {
    return drawing->arrows + (size_t)from * (size_t)drawing->count + to;
}

/* Goes down from the node, by arrows at least this strong and through the claims that are not
 * drawn, to the nodes that it rests on. The way to its own parts counts as no arrow. */
static void connect_node(drawing_t *drawing, int node, arrow_t strength, bool through_hidden) {
    map_t *seen = map_new(drawing->arena);
    LIST(const record_t *) waiting = {0};
    LIST_ADD(waiting, drawing->claims[node], drawing->arena);
    FOR_EACH (claim, waiting)
        FOR_EACH (id, claim->depends) {
            int other = node_of(drawing, id);
            const record_t *below = graph_find(drawing->graph, id);
            bool strong = names_contain(&claim->cites, id) ||
                          (other == node && names_contain(&claim->parts, id));
            if (!below || (strength == ARROW_CITED && !strong))
                continue;
            if (!map_mark(seen, id))
                continue;
            if (other >= 0 && other != node)
                *arrow_between(drawing, other, node) = strength;
            else if (through_hidden)
                LIST_ADD(waiting, below, drawing->arena);
        }
}

static void mark_reachable(bool *reached, const drawing_t *drawing, int from, arrow_t strength) {
    reached[from] = true;
    for (int next = 0; next < drawing->count; next++)
        if (*arrow_between(drawing, from, next) >= strength && !reached[next])
            mark_reachable(reached, drawing, next, strength);
}

/* Removes each arrow for which other arrows, no weaker, make a path. */
static void remove_implied_arrows(drawing_t *drawing) {
    const size_t count = (size_t)drawing->count;
    bool *reached = ARENA_NEW(bool, count, drawing->arena);
    for (int from = 0; from < drawing->count; from++) {
        for (int to = 0; to < drawing->count; to++) {
            arrow_t arrow = *arrow_between(drawing, from, to);
            if (!arrow)
                continue;
            *arrow_between(drawing, from, to) = ARROW_NONE;
            memset(reached, 0, count * sizeof *reached);
            mark_reachable(reached, drawing, from, arrow);
            if (!reached[to])
                *arrow_between(drawing, from, to) = arrow;
        }
    }
}

static void connect_nodes(drawing_t *drawing, bool through_hidden) {
    const int pairs = drawing->count * drawing->count;
    drawing->arrows = ARENA_NEW(arrow_t, pairs, drawing->arena);
    for (int node = 0; node < drawing->count; node++) {
        connect_node(drawing, node, ARROW_DECLARED, through_hidden);
        connect_node(drawing, node, ARROW_CITED, through_hidden);
    }
    remove_implied_arrows(drawing);
}

static bool has_arrow(const drawing_t *drawing) {
    for (int from = 0; from < drawing->count; from++)
        for (int to = 0; to < drawing->count; to++)
            if (*arrow_between(drawing, from, to))
                return true;
    return false;
}

/* Whether some path is too long to lie across a page. */
static bool is_deep(const drawing_t *drawing) {
    int *depths = ARENA_NEW(int, drawing->count, drawing->arena);
    for (int depth = 0; depth < LEVELS_ACROSS; depth++) {
        bool deeper = false;
        for (int from = 0; from < drawing->count; from++) {
            for (int to = 0; depths[from] >= depth && to < drawing->count; to++) {
                if (*arrow_between(drawing, from, to)) {
                    depths[to] = depth + 1;
                    deeper = true;
                }
            }
        }
        if (!deeper)
            return false;
    }
    return true;
}

/* Graphviz expands \N and the like even in an HTML label, so each backslash is doubled. */
static void add_label_text(text_t *text, const char *words, size_t length, arena_t *arena) {
    text_t doubled = {0};
    for (size_t i = 0; i < length; i++) {
        if (words[i] == '\\')
            text_add(&doubled, "\\");
        text_add_bytes(&doubled, words + i, 1);
    }
    text_add_escaped(text, text_finish(&doubled, arena), ESCAPE_XML);
}

/* Adds the words to an HTML label, broken into lines at spaces or, for an id, after / and -. */
static void add_wrapped(text_t *text, const char *words, arena_t *arena) {
    size_t line = 0, total = 0;
    const char *breaks = strchr(words, ' ') ? " " : "/-";
    while (*words) {
        size_t length = strcspn(words, breaks);
        if (words[length])
            length++;
        total += length;
        if (total > LABEL_BYTES) {
            text_add(text, "...");
            return;
        }
        if (line > 0 && line + length > LINE_BYTES) {
            text_add(text, "<br/>");
            line = 0;
        }
        add_label_text(text, words, length, arena);
        line += length;
        words += length;
    }
}

static void print_node(text_t *text, const drawing_t *drawing, int node, const char *heading,
                       const char *words) {
    status_t status = drawing->claims[node]->standing.status;
    text_printf(text, "  n%d [tooltip=\" \", href=\"#claim-", node);
    document_label(text, drawing->claims[node]->id);
    text_printf(text, "\", color=\"#%s\", fillcolor=\"#%s\", label=<", status_colour(status),
                status_tint(status));
    if (*heading) {
        text_add(text, "<b>");
        add_wrapped(text, heading, drawing->arena);
        text_add(text, " </b><br/>");
    }
    add_wrapped(text, words, drawing->arena);
    if (status != STATUS_PROVED)
        text_printf(text, "<br/><i>%s</i>", status_name(status));
    text_add(text, ">];\n");
}

/* TeX cannot take a picture of more than 226 inches, so `size` shrinks a very large one. */
static void print_opening(text_t *text, const char *layout) {
    text_printf(text,
                "digraph proof {\n"
                "  graph [%s, margin=0, pad=0.05, size=100];\n"
                "  node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fontsize=9,\n"
                "        margin=\"0.07,0.04\", height=0.2];\n"
                "  edge [color=\"#555555\", arrowsize=0.6, fontname=Helvetica, fontsize=10];\n",
                layout);
}

static void print_arrows_and_close(text_t *text, const drawing_t *drawing) {
    for (int from = 0; from < drawing->count; from++) {
        for (int to = 0; to < drawing->count; to++) {
            const arrow_t arrow = *arrow_between(drawing, from, to);
            if (arrow == ARROW_CITED)
                text_printf(text, "  n%d -> n%d;\n", from, to);
            else if (arrow == ARROW_DECLARED)
                text_printf(text, "  n%d -> n%d [style=dotted, arrowhead=empty];\n", from, to);
        }
    }
    text_add(text, "}\n");
}

static bool is_headline(const record_t *claim, const pair_t *headlines, const graph_t *graph) {
    for (; headlines && headlines->key; headlines++)
        if (same_text(claim->id, headlines->key))
            return true;
    return is_named_result(claim, graph) || claim->kind == CLAIM_ASSUMPTION;
}

/* Later proofs cite a lemma's parts rather than the lemma, so its node stands for them too. */
static void absorb_parts(drawing_t *drawing, const record_t *claim) {
    FOR_EACH (id, claim->parts) {
        const record_t *part = graph_find(drawing->graph, id);
        if (!part || node_of(drawing, id) >= 0)
            continue;
        map_put(drawing->nodes, id, map_get(drawing->nodes, claim->id));
        absorb_parts(drawing, part);
    }
}

void proof_graph_overview(text_t *text, const overview_t *overview, const pair_t *headlines) {
    drawing_t drawing = drawing_new(overview);
    FOR_EACH (claim, overview->graph.records)
        if (is_headline(claim, headlines, &overview->graph))
            add_node(&drawing, claim);
    if (drawing.count == 0 || drawing.count > MOST_NODES)
        return;
    for (int node = 0; node < drawing.count; node++)
        absorb_parts(&drawing, drawing.claims[node]);
    connect_nodes(&drawing, true);
    if (!has_arrow(&drawing))
        return;
    print_opening(text, "rankdir=LR, ranksep=0.25, nodesep=0.15");
    for (int node = 0; node < drawing.count; node++)
        print_node(text, &drawing, node, name_in_words(drawing.claims[node]),
                   shorthand_plain(or_empty(drawing.claims[node]->title), overview->arena));
    for (; headlines && headlines->key; headlines++) {
        const int proof = node_of(&drawing, headlines->key);
        const int theorem = node_of(&drawing, headlines->value);
        if (proof >= 0 && theorem >= 0)
            text_printf(text, "  n%d -> n%d [style=dashed, penwidth=1.5];\n", proof, theorem);
    }
    print_arrows_and_close(text, &drawing);
}

void proof_graph_checker(text_t *text, const certificate_t *certificate,
                         const overview_t *overview) {
    map_t *own = map_new(overview->arena), *linked = map_new(overview->arena);
    FOR_EACH (claim, certificate->claims)
        map_mark(own, claim->id);
    FOR_EACH (claim, certificate->claims)
        FOR_EACH (id, claim->depends)
            if (map_get(own, id)) {
                map_mark(linked, id);
                map_mark(linked, claim->id);
            }
    drawing_t drawing = drawing_new(overview);
    FOR_EACH (claim, certificate->claims)
        if (map_get(linked, claim->id))
            add_node(&drawing, claim);
    if (drawing.count == 0 || drawing.count > MOST_NODES)
        return;
    connect_nodes(&drawing, false);
    print_opening(text, is_deep(&drawing) ? "rankdir=TB, ranksep=0.2, nodesep=0.1"
                                          : "rankdir=LR, ranksep=0.25, nodesep=0.1");
    for (int node = 0; node < drawing.count; node++)
        print_node(text, &drawing, node, "", drawing.claims[node]->id);
    print_arrows_and_close(text, &drawing);
}
