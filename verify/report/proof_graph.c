#include "report/proof_graph.h"

#include <string.h>

#include "report/document.h"

enum { LINE_BYTES = 18, LABEL_BYTES = 100, LEVELS_ACROSS = 7 };

/* A claim that proves a theorem's statement again, by another route. */
static const char *const SECOND_PROOFS[][2] = {
    {"ladder/cholesky", "thm:main-cholesky"},
    {"ladder/beta", "thm:beta"},
};

/* Main results whose ids do not say so. */
static const char *const HEADLINES[] = {
    "ladder/recurrence",
    "ladder/summation",
    "ladder/cholesky",
    "ladder/beta",
};

typedef struct {
    const json_t *index;
    json_t *places; /* from a claim's id to the node that stands for it */
    int count;
    const json_t **claims;
    bool *edges; /* [from * count + to] */
    arena_t *arena;
} drawing_t;

static drawing_t drawing_new(const overview_t *overview) {
    return (drawing_t){.index = overview->index, .places = json_object(), .arena = overview->arena};
}

/* -1 if the claim is not drawn. */
static int place_of(const drawing_t *drawing, const char *id) {
    const json_t *place = json_object_get(drawing->places, id);
    return place ? (int)json_integer_value(place) : -1;
}

static void add_node(drawing_t *drawing, const json_t *claim) {
    field_set_integer(drawing->places, field_text(claim, "id"), drawing->count);
    *ARENA_PUSH(const json_t *, drawing->claims, drawing->count, drawing->arena) = claim;
}

static bool *edge(const drawing_t *drawing, int from, int to) {
    return drawing->edges + (size_t)from * (size_t)drawing->count + to;
}

/* Goes down from the claim through those that are not drawn, to the nodes that `node` rests on. */
static void connect_node(drawing_t *drawing, int node, const json_t *claim, bool through_hidden) {
    json_t *seen = json_object(), *waiting = json_array();
    json_array_extend(waiting, json_object_get(claim, "depends"));
    FOR_EACH (id, waiting) {
        if (json_object_get(seen, item_text(id)))
            continue;
        json_object_set_new(seen, item_text(id), json_true());
        int place = place_of(drawing, item_text(id));
        if (place >= 0 && place != node)
            *edge(drawing, place, node) = true;
        else if (through_hidden)
            json_array_extend(
                waiting,
                json_object_get(json_object_get(drawing->index, item_text(id)), "depends"));
    }
    json_decref(seen);
    json_decref(waiting);
}

static void mark_reachable(bool *reached, const drawing_t *drawing, int from) {
    reached[from] = true;
    for (int next = 0; next < drawing->count; next++)
        if (*edge(drawing, from, next) && !reached[next])
            mark_reachable(reached, drawing, next);
}

static void connect_nodes(drawing_t *drawing, bool through_hidden) {
    size_t count = (size_t)drawing->count;
    bool *reached = ARENA_NEW(bool, count, drawing->arena);
    drawing->edges = ARENA_NEW(bool, count *count, drawing->arena);
    for (int node = 0; node < drawing->count; node++)
        connect_node(drawing, node, drawing->claims[node], through_hidden);
    for (int from = 0; from < drawing->count; from++) {
        for (int to = 0; to < drawing->count; to++) {
            if (!*edge(drawing, from, to))
                continue;
            *edge(drawing, from, to) = false;
            memset(reached, 0, count * sizeof *reached);
            mark_reachable(reached, drawing, from);
            *edge(drawing, from, to) = !reached[to];
        }
    }
}

/* Whether some path is too long to lie across a page. */
static bool is_deep(const drawing_t *drawing) {
    int *depths = ARENA_NEW(int, drawing->count, drawing->arena);
    for (int depth = 0; depth < LEVELS_ACROSS; depth++) {
        bool deeper = false;
        for (int from = 0; from < drawing->count; from++) {
            for (int to = 0; depths[from] >= depth && to < drawing->count; to++) {
                if (*edge(drawing, from, to)) {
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

/* For a label in angle brackets, broken into lines: words at spaces, an id at / and -. */
static void add_wrapped(text_t *text, const char *words, arena_t *arena) {
    size_t line = 0, total = 0;
    const char *breaks = strchr(words, ' ') ? " " : "/-";
    while (*words) {
        size_t length = strcspn(words, breaks);
        length += words[length] != '\0';
        if ((total += length) > LABEL_BYTES) {
            text_add(text, "...");
            return;
        }
        if (line > 0 && line + length > LINE_BYTES) {
            text_add(text, "<br/>");
            line = 0;
        }
        /* Graphviz expands \N and the like even here. */
        for (const char *piece = words; piece < words + length;) {
            size_t plain = FLINT_MIN(strcspn(piece, "\\"), (size_t)(words + length - piece));
            text_add_escaped(text, arena_printf(arena, "%.*s", (int)plain, piece), ESCAPE_XML);
            text_add(text, plain ? "" : "\\\\");
            piece += plain ? plain : 1;
        }
        line += length;
        words += length;
    }
}

static void print_node(text_t *text, const drawing_t *drawing, int node, const char *heading,
                       const char *words) {
    status_t status = field_status(drawing->claims[node], "status");
    text_printf(text, "  n%d [color=\"#%s\", fillcolor=\"#%s\", label=<", node,
                status_colour(status), status_tint(status));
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

static void print_opening(text_t *text, const char *layout) {
    text_printf(text,
                "digraph proof {\n"
                "  graph [%s, margin=0, pad=0.05];\n"
                "  node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fontsize=9,\n"
                "        margin=\"0.07,0.04\", height=0.2];\n"
                "  edge [color=\"#555555\", arrowsize=0.6, fontname=Helvetica, fontsize=10];\n",
                layout);
}

static void print_closing(text_t *text, drawing_t *drawing) {
    for (int from = 0; from < drawing->count; from++)
        for (int to = 0; to < drawing->count; to++)
            if (*edge(drawing, from, to))
                text_printf(text, "  n%d -> n%d;\n", from, to);
    text_add(text, "}\n");
    json_decref(drawing->places);
}

static bool is_headline(const json_t *claim) {
    static const char *const PREFIXES[] = {"thm:", "lem:", "prop:", "cor:"};
    const char *id = field_text(claim, "id");
    for (size_t i = 0; i < sizeof PREFIXES / sizeof *PREFIXES; i++)
        if (strncmp(id, PREFIXES[i], strlen(PREFIXES[i])) == 0 && !strchr(id, '/'))
            return true;
    for (size_t i = 0; i < sizeof HEADLINES / sizeof *HEADLINES; i++)
        if (strcmp(id, HEADLINES[i]) == 0)
            return true;
    return field_is(claim, "kind", "assumption");
}

/* Later proofs cite a lemma's parts rather than the lemma, so its node stands for them too. */
static void absorb_parts(drawing_t *drawing, int node, const json_t *claim) {
    FOR_EACH (part, json_object_get(claim, "parts")) {
        if (place_of(drawing, item_text(part)) >= 0)
            continue;
        field_set_integer(drawing->places, item_text(part), node);
        absorb_parts(drawing, node, json_object_get(drawing->index, item_text(part)));
    }
}

void proof_graph_overview(text_t *text, const overview_t *overview) {
    drawing_t drawing = drawing_new(overview);
    FOR_EACH (certificate, overview->certificates)
        FOR_EACH (claim, json_object_get(certificate, "claims"))
            if (is_headline(claim))
                add_node(&drawing, claim);
    for (int node = 0; node < drawing.count; node++)
        absorb_parts(&drawing, node, drawing.claims[node]);
    connect_nodes(&drawing, true);
    print_opening(text, "rankdir=LR, ranksep=0.25, nodesep=0.15");
    for (int node = 0; node < drawing.count; node++) {
        const json_t *claim = drawing.claims[node];
        const char *number = field_text(claim, "number");
        print_node(text, &drawing, node, *number ? number : field_text(claim, "id"),
                   field_text(claim, "title"));
    }
    for (size_t i = 0; i < sizeof SECOND_PROOFS / sizeof *SECOND_PROOFS; i++) {
        int proof = place_of(&drawing, SECOND_PROOFS[i][0]);
        int theorem = place_of(&drawing, SECOND_PROOFS[i][1]);
        if (proof >= 0 && theorem >= 0)
            text_printf(text, "  n%d -> n%d [style=dashed, penwidth=1.5];\n", proof, theorem);
    }
    print_closing(text, &drawing);
}

void proof_graph_checker(text_t *text, const json_t *certificate, const overview_t *overview) {
    const json_t *claims = json_object_get(certificate, "claims");
    json_t *own = json_object(), *linked = json_object();
    FOR_EACH (claim, claims)
        json_object_set(own, field_text(claim, "id"), claim);
    FOR_EACH (claim, claims) {
        FOR_EACH (id, json_object_get(claim, "depends")) {
            if (json_object_get(own, item_text(id))) {
                json_object_set_new(linked, item_text(id), json_true());
                json_object_set_new(linked, field_text(claim, "id"), json_true());
            }
        }
    }
    if (json_object_size(linked) > 0) {
        drawing_t drawing = drawing_new(overview);
        FOR_EACH (claim, claims)
            if (json_object_get(linked, field_text(claim, "id")))
                add_node(&drawing, claim);
        connect_nodes(&drawing, false);
        print_opening(text, is_deep(&drawing) ? "rankdir=TB, ranksep=0.2, nodesep=0.1"
                                              : "rankdir=LR, ranksep=0.25, nodesep=0.1");
        for (int node = 0; node < drawing.count; node++)
            print_node(text, &drawing, node, "", field_text(drawing.claims[node], "id"));
        print_closing(text, &drawing);
    }
    json_decref(own);
    json_decref(linked);
}
