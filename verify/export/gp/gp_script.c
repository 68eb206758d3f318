#include "export/gp/gp_script.h"

#include <string.h>

#include "base/map.h"
#include "export/gp/gp_formula.h"
#include "formula/series.h"
#include "formula/syntax.h"
#include "search/question.h"
#include "suite/counterexample.h"
#include "suite/decide.h"

/* A point within this distance is left to the search that the script makes around the origin. */
enum { NEAR_ORIGIN = 3 };

static const char SCRIPT_OPENING[] =
    "\\\\ Written by `padecert export`. Run it with `gp -q -f FILE`: it "
    "checks each claim at small\n"
    "\\\\ points and expands each final identity of the proofs. It exits "
    "with 0 only if all agree.\n"
    "default(recover, 0); \\\\ any error of GP's own ends the run\n"
    "default(debugmem, 0); default(parisizemax, 2^30);\n\n";

static const char SCRIPT_POINTS[] =
    "\n\\\\ The points: the integers move outward from each centre, one shell at a time; the "
    "other\n"
    "\\\\ variables are drawn afresh, from a fixed seed.\n"
    "enough_points = 100; last_radius = 8; last_candidate = 20000;\n"
    "scattered() = (random(2 * 10^6) - 10^6) / (random(10^6) + 1);\n"
    "drawn = Map();\n"
    "drawn_value(key) = if(!mapisdefined(drawn, key), mapput(drawn, key, scattered())); "
    "mapget(drawn, key);\n"
    "any_function(tag) = (args[..]) -> drawn_value([tag, apply(whole, args)]);\n"
    "draw(kind, centre) = {\n"
    "  if(kind == \"integer\", centre,\n"
    "     kind == \"generic\", floor(centre) + random(17) - 5 + [1/3, 2/3, 1/4, 3/7][random(4) + "
    "1],\n"
    "     kind == \"function\", any_function(random()),\n"
    "     scattered());\n"
    "};\n"
    "points_near(centre, kinds, domain) = {\n"
    "  my(found = List(), tried = 0, point, moves = apply(kind -> kind == \"integer\", kinds));\n"
    "  if(!#kinds, return(if(domain(), [[]], [])));\n"
    "  point = vector(#kinds, m, if(kinds[m] == \"function\" || !centre[m] && !moves[m],\n"
    "                               draw(kinds[m], 0), centre[m]));\n"
    "  if(centre && call(domain, point), listput(found, point));\n"
    "  for(radius = 0, last_radius,\n"
    "    forvec(step = apply(move -> move * [-radius, radius], moves),\n"
    "      if(moves && normlp(step) < radius, next);\n"
    "      if(tried++ > last_candidate, break(2));\n"
    "      point = vector(#kinds, m, draw(kinds[m], centre[m] + step[m]));\n"
    "      if(call(domain, point), listput(found, point)));\n"
    "    if(#found >= enough_points, break));\n"
    "  Vec(found);\n"
    "};\n";

static const char SCRIPT_VERDICTS[] =
    "\n\\\\ The verdicts.\n"
    "claims = false_claims = points = rounded_points = identities = left_out = failures = 0;\n"
    "disagree(id, why) = failures++; print(\"FAILED \", id, \": \", why);\n"
    "order(a, b) = {\n"
    "  if(type(a) != \"t_REAL\" && type(b) != \"t_REAL\", return(sign(a - b)));\n"
    "  rounded_points++;\n"
    "  if(abs(a - b) <= tolerance * max(1, abs(a)), 0, sign(a - b));\n"
    "};\n"
    "natural_factorials(e) = local(only_naturals = 1); e(); 1;\n"
    "right_zeros(f) = {\n"
    "  my(p = f('z));\n"
    "  rounded_points++;\n"
    "  p != 0 && !#select(root -> real(root) <= tolerance, Vec(polroots(Pol(numerator(p), 'z))));\n"
    "};\n"
    "is_undefined(fault) = errname(fault) == \"e_USER\" || errname(fault) == \"e_INV\";\n"
    "check_claim(id, truth, kinds, centres, domain, statement) = {\n"
    "  my(sample);\n"
    "  setrand(1); drawn = Map();\n"
    "  sample = concat(apply(centre -> points_near(centre, kinds, domain), centres));\n"
    "  claims++; false_claims += !truth;\n"
    "  if(!#sample, return(disagree(id, \"no point of its domain was found\")));\n"
    "  for(m = 1, #sample,\n"
    "    points++; forget();\n"
    "    if(!iferr(call(statement, sample[m]), fault, 0, is_undefined(fault)),\n"
    "      if(truth, disagree(id, Str(\"false or undefined at \",\n"
    "        apply(x -> if(type(x) == \"t_CLOSURE\", \"a function\", x), sample[m]))));\n"
    "      return));\n"
    "  if(!truth, disagree(id, \"declared false, but true at each point\"));\n"
    "};\n"
    "\\\\ `zero` must vanish as a rational function of `count` indeterminates, of which the last "
    "are\n"
    "\\\\ square roots of the `squares`.\n"
    "unknowns = List();\n"
    "check_identity(id, count, squares, zero) = {\n"
    "  my(values, first = count - #squares);\n"
    "  while(#unknowns < count, listput(unknowns, varhigher(Str(\"t\", #unknowns))));\n"
    "  values = vector(count, m, unknowns[m]);\n"
    "  for(m = 1, #squares,\n"
    "    values[first + m] = Mod(values[first + m], values[first + m]^2 - call(squares[m], "
    "values)));\n"
    "  identities++;\n"
    "  if(call(zero, values) != 0, disagree(id, \"a final identity of its proof is not zero\"));\n"
    "};\n"
    "leave_out(id, why) = left_out++; print(\"left out \", id, \": \", why);\n";

static const char SCRIPT_CLOSING[] =
    "\nif(!claims, disagree(\"the script\", \"it has no claim\"));\n"
    "printf(\"%d claims (%d declared false) at %d points, %d of them to 200 digits and the rest "
    "exactly\\n\", claims, false_claims, points, rounded_points);\n"
    "printf(\"%d final identities; %d claims left out\\n\", identities, left_out);\n"
    "print(if(failures, Str(\"crosscheck failed: \", failures, \" disagree\"), "
    "\"crosscheck passed\"));\n"
    "quit(failures > 0);\n";

/* Appends `function("id", `. */
static void start_call(text_t *script, const char *function, const claim_t *claim) {
    text_printf(script, "%s(\"", function);
    text_add_escaped(script, claim->id, ESCAPE_GP);
    text_add(script, "\", ");
}

static void add_left_out(text_t *script, const claim_t *claim, const char *reason) {
    start_call(script, "leave_out", claim);
    text_printf(script, "\"%s\");\n", reason);
}

static bool is_declared_false(const claim_t *claim) {
    return claim->declared == STATUS_ERRATUM || claim->declared == STATUS_REFUTED;
}

static bool is_far(const claim_t *claim, const fmpq *point) {
    for (int i = 0; i < claim->variable_count; i++)
        if (fmpq_cmp_si(&point[i], NEAR_ORIGIN) > 0 || fmpq_cmp_si(&point[i], -NEAR_ORIGIN) < 0)
            return true;
    return false;
}

/* A counterexample tells the script only where to look. */
static void add_counterexample(text_t *script, const claim_t *claim, const attempt_t *attempt,
                               arena_t *arena) {
    const counterexample_t *failure = counterexample_search(claim, attempt, arena).failure;
    for (int i = 0; failure && i < failure->count; i++) {
        const char *value = failure->values[i];
        const bool rational = strspn(value, "-/0123456789") == strlen(value);
        text_printf(script, "%s%s%s", i == 0 ? ", [" : ", ", rational ? value : "0",
                    i + 1 == failure->count ? "]" : "");
    }
}

/* A generic variable must be no multiple of 1/2. The script itself draws the values of the
 * variables that are not numbers. */
static void add_domain_point(text_t *script, const claim_t *claim, const fmpq *point) {
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_kind_t kind = claim->variables[i]->kind;
        text_add(script, i == 0 ? ", [" : ", ");
        if (kind == VARIABLE_INTEGER || kind == VARIABLE_GENERIC)
            text_add_fmpq(script, &point[i]);
        else
            text_add(script, "0");
        if (kind == VARIABLE_GENERIC && fmpz_cmp_ui(fmpq_denref(&point[i]), 2) <= 0)
            text_add(script, " + 1/3");
    }
    text_add(script, "]");
}

/* Lists the points around which the script looks. The first is the origin. */
static void add_centres(text_t *script, const claim_t *claim, const attempt_t *attempt,
                        arena_t *arena) {
    text_printf(script, "[vector(%d)", claim->variable_count);
    if (attempt->domain_point && is_far(claim, attempt->domain_point))
        add_domain_point(script, claim, attempt->domain_point);
    if (is_declared_false(claim))
        add_counterexample(script, claim, attempt, arena);
    text_add(script, "]");
}

static void add_statement(text_t *script, const claim_t *claim) {
    const expr_t *statement = claim->statement;
    if (expr_is_comparison(statement)) {
        text_add(script, "order(\n    ");
        gp_expr(script, statement->args[0]);
        text_add(script, ",\n    ");
        gp_expr(script, statement->args[1]);
        text_printf(script, ") %s 0", gp_operator(statement->kind));
        return;
    }
    /* Any other statement is a function of SCRIPT_VERDICTS, applied to a closure. */
    text_printf(script, "%s(", SYNTAX[statement->kind].text);
    if (statement->kind == EXPR_RIGHT_ZEROS) {
        const variable_t *const *symbol = claim->variables;
        while ((*symbol)->kind != VARIABLE_SYMBOL)
            symbol++;
        gp_parameters(script, 1, symbol);
    } else {
        gp_parameters(script, 0, NULL);
    }
    gp_expr(script, statement->args[0]);
    text_add(script, ")");
}

static void add_check_at_points(text_t *script, const claim_t *claim, const attempt_t *attempt,
                                arena_t *arena) {
    start_call(script, "{check_claim", claim);
    text_printf(script, "%d, [", !is_declared_false(claim));
    for (int i = 0; i < claim->variable_count; i++)
        text_printf(script, "%s\"%s\"", i > 0 ? ", " : "",
                    VARIABLE_WORDS[claim->variables[i]->kind]);
    text_add(script, "], ");
    add_centres(script, claim, attempt, arena);
    text_add(script, ",\n  ");
    gp_parameters(script, claim->variable_count, claim->variables);
    gp_expr(script, claim->domain ? claim->domain : expr_integer(1, arena));
    text_add(script, ",\n  ");
    gp_parameters(script, claim->variable_count, claim->variables);
    add_statement(script, claim);
    text_add(script, ");}\n");
}

/* The indeterminates of an identity, and for each a variable with a name of its own. */
typedef struct {
    LIST(const variable_t *) variables, renamed;
    arena_t *arena;
} gp_unknowns_t;

/* A variable keeps its name if that is one small letter and no other has it. Otherwise it is named
 * by its place. */
static void unknowns_add(gp_unknowns_t *unknowns, const variable_t *variable) {
    arena_t *arena = unknowns->arena;
    const char *name = variable->name;
    bool keeps_name = name[0] >= 'a' && name[0] <= 'z' && !name[1];
    FOR_EACH (other, unknowns->variables) {
        if (other == variable)
            return;
        if (same_text(other->name, name))
            keeps_name = false;
    }
    if (!keeps_name)
        name = arena_printf(arena, "%d", unknowns->variables.count + 1);
    LIST_ADD(unknowns->variables, variable, arena);
    LIST_ADD(unknowns->renamed, variable_new(name, VARIABLE_SYMBOL, arena), arena);
}

static bool is_square_root(const variable_t *variable, const final_identity_t *identity) {
    for (int i = 0; i < identity->root_count; i++)
        if (identity->roots[i] == variable)
            return true;
    return false;
}

/* Adds the variables of the expression but for the square roots, which the script wants last. */
static void unknowns_collect(gp_unknowns_t *unknowns, const expr_t *expr,
                             const final_identity_t *identity) {
    if (expr->kind == EXPR_VARIABLE && !is_square_root(expr->variable, identity))
        unknowns_add(unknowns, expr->variable);
    for (int i = 0; i < expr->count; i++)
        unknowns_collect(unknowns, expr->args[i], identity);
}

static void add_closure(text_t *script, const expr_t *expr, const gp_unknowns_t *unknowns) {
    arena_t *arena = unknowns->arena;
    const int count = unknowns->variables.count;
    const expr_t **values = ARENA_NEW(const expr_t *, count, arena);
    FOR_EACH (renamed, unknowns->renamed)
        values[renamed_index] = expr_variable(renamed, arena);
    gp_parameters(script, count, unknowns->renamed.items);
    gp_expr(script, expr_substitute(expr, count, unknowns->variables.items, values, arena));
}

static const char *identity_text(const claim_t *claim, const final_identity_t *identity,
                                 arena_t *arena) {
    gp_unknowns_t unknowns = {.arena = arena};
    unknowns_collect(&unknowns, identity->zero, identity);
    for (int i = 0; i < identity->root_count; i++)
        unknowns_collect(&unknowns, identity->squares[i], identity);
    for (int i = 0; i < identity->root_count; i++)
        unknowns_add(&unknowns, identity->roots[i]);
    text_t text = {0};
    start_call(&text, "check_identity", claim);
    text_printf(&text, "%d, [", unknowns.variables.count);
    for (int i = 0; i < identity->root_count; i++) {
        text_add(&text, i > 0 ? ", " : "");
        add_closure(&text, identity->squares[i], &unknowns);
    }
    text_add(&text, "], ");
    add_closure(&text, identity->zero, &unknowns);
    text_add(&text, ");\n");
    return text_finish(&text, arena);
}

/* The script cuts a sum to `inf` where the core does. That is right if the core shows the side to
 * be defined, which it must to prove that 0 times the side is 0. */
static bool series_are_cut_rightly(const claim_t *claim, arena_t *arena) {
    const expr_t *zero = expr_integer(0, arena);
    claim_t question = *claim;
    question.plan = (plan_t){0};
    for (int i = 0; i < claim->statement->count; i++) {
        const expr_t *side = claim->statement->args[i];
        question.statement =
            expr_binary(EXPR_EQ, expr_binary(EXPR_MUL, zero, side, arena), zero, arena);
        long steps = 0;
        if (expr_has_series(side) && !question_holds(&question, &steps))
            return false;
    }
    return true;
}

static void add_claim(text_t *script, const claim_t *claim) {
    if (claim->kind != CLAIM_FORMULA && claim->kind != CLAIM_COMPUTED)
        return;
    text_add(script, "\n");
    if (claim->title) {
        text_add(script, "\\\\ ");
        text_add_escaped(script, claim->title, ESCAPE_GP);
        text_add(script, ".\n");
    }
    if (claim->kind == CLAIM_COMPUTED) {
        add_left_out(script, claim, "it has no formula");
        return;
    }
    arena_t *arena = arena_new();
    const attempt_t *attempt = decide_claim(claim, ATTEMPT_IDENTITIES, arena);
    if (!series_are_cut_rightly(claim, arena)) {
        add_left_out(script, claim, "the prover does not find where its sum to inf ends");
    } else if (claim_is_evaluable(claim) || claim->statement->kind == EXPR_RIGHT_ZEROS) {
        add_check_at_points(script, claim, attempt, arena);
    } else {
        add_left_out(script, claim, "it is about operators, and has no value at a point");
    }
    map_t *written = map_new(arena); /* The pieces of a proof often end alike. */
    for (int i = 0; attempt->proved && i < attempt->identity_count; i++) {
        const char *line = identity_text(claim, &attempt->identities[i], arena);
        if (map_mark(written, line))
            text_add(script, line);
    }
    arena_free(arena);
}

/* `bound` maps each name to the text that it has in the script so far. Unrelated files may give one
 * name different defs, and GP looks a name up when it is called. */
static void add_definitions(text_t *script, const program_t *program, map_t *bound,
                            arena_t *arena) {
    for (int i = 0; i < program->definition_count; i++) {
        const definition_t *definition = program->definitions[i];
        text_t line = {0};
        gp_definition(&line, definition);
        if (!same_text(map_get(bound, definition->name), line.bytes)) {
            text_add(script, line.bytes);
            map_put(bound, definition->name, copy_text(line.bytes, arena));
        }
        text_clear(&line);
    }
}

void export_gp(text_t *script, const corpus_t *corpus) {
    text_printf(script, "%s%s%s%s%s", SCRIPT_OPENING, GP_ARITHMETIC, GP_CALCULUS, SCRIPT_POINTS,
                SCRIPT_VERDICTS);
    arena_t *arena = arena_new();
    map_t *bound = map_new(arena);
    for (int i = 0; i < corpus->count; i++) {
        const program_t *program = corpus->programs[i];
        const char *slash = strrchr(program->file, '/');
        text_add(script, "\n\\\\ ---- ");
        text_add_escaped(script, slash ? slash + 1 : program->file, ESCAPE_GP);
        text_add(script, " ----\n");
        add_definitions(script, program, bound, arena);
        for (int j = 0; j < program->claim_count; j++) {
            const claim_t *claim = program->claims[j];
            if (corpus_counts_claim(corpus, i, claim))
                add_claim(script, claim);
        }
    }
    arena_free(arena);
    text_add(script, SCRIPT_CLOSING);
}
