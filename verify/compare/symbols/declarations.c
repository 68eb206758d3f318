#include "compare/symbols/declarations.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/limits.h"
#include "base/unicode.h"
#include "compare/algebra/matrices.h"
#include "compare/algebra/trees.h"
#include "compare/algebra/vectors.h"
#include "compare/symbols/without_layout.h"
#include "paper/tex_tokens.h"
#include "print/naming.h"
#include "results/reparse.h"

static const char SYMBOL_WORDS[] = "symbol operator vector form product matrix diagonal";
static const char LABEL_WORDS[] = "range defines whole restates";

typedef struct {
    lexicon_t *lexicon;
    errand_t *errand;
    const char *word;   /* with which the line starts */
    const char *rest;   /* what is still to be read */
    const char *remark; /* to be printed after it, or NULL */
    bool names_nothing; /* it was refused for a def or a claim that is not there */
} declaration_t;

static bool accept_text(declaration_t *line, const char *text) {
    line->rest += strspn(line->rest, " \t");
    if (strncmp(line->rest, text, strlen(text)) != 0)
        return false;
    line->rest += strlen(text);
    return true;
}

/* Takes all up to `end`, and that too. */
static const char *take_until(declaration_t *line, const char *end) {
    const char *start = line->rest, *stop = strstr(start, end);
    if (!stop)
        errand_refuse(line->errand, "`%s` is missing", end);
    line->rest = stop + strlen(end);
    return tex_copy(start, stop, line->errand->arena);
}

static const char *take_between(declaration_t *line, const char *mark, const char *what) {
    if (!accept_text(line, mark))
        errand_refuse(line->errand, "`%s` needs %s between %s signs", line->word, what, mark);
    return take_until(line, mark);
}

static const char *take_rest(declaration_t *line) {
    const char *rest = line->rest + strspn(line->rest, " \t");
    line->rest += strlen(line->rest);
    return rest;
}

static const definition_t *known_definition(declaration_t *line, const char *name) {
    const definition_t *definition = lexicon_definition(line->lexicon, name, NULL);
    line->names_nothing = !definition;
    if (!definition)
        errand_refuse(line->errand, "no claims file has a def `%s`", name);
    return definition;
}

/* The variable that a name stands for in this kind of line. */
static const variable_t *declared_variable(const declaration_t *line, const char *name) {
    static const char *const VECTOR_NAMES[VECTOR_COUNT] = {"w", "v", "u"};
    if (word_among(line->word, "operator vector") && same_text(name, "z"))
        return &TAU_L[SIDE_NONE];
    for (int i = 0; i < VECTOR_COUNT; i++)
        if (same_text(line->word, "vector") && same_text(name, VECTOR_NAMES[i]))
            return &VECTORS[i][SIDE_NONE];
    if (word_among(line->word, "form product") && word_among(name, "x y"))
        return &TAU_L[same_text(name, "x") ? SIDE_LEFT : SIDE_RIGHT];
    if (word_among(line->word, "matrix diagonal") && same_text(name, "i"))
        return &MATRIX_ROW;
    if (same_text(line->word, "matrix") && same_text(name, "j"))
        return &MATRIX_COLUMN;
    return errand_variable(line->errand, name, 0);
}

static bool is_function_variable(const lexicon_t *lexicon, const char *name, int arity) {
    FOR_EACH (function, lexicon->functions)
        if (function->arity == arity && same_text(function->name, name))
            return true;
    return false;
}

static const expr_t *resolved(declaration_t *line, const expr_t *expr);

static const expr_t *resolved_argument(declaration_t *line, const expr_t *argument,
                                       const variable_t *parameter) {
    if (!parameter || parameter->arity == 0)
        return resolved(line, argument);
    if (argument->kind != EXPR_VARIABLE)
        errand_refuse(line->errand, "`%s` must be given the name of a function", parameter->name);
    const variable_t function = {argument->variable->name, VARIABLE_FUNCTION, parameter->arity, -1};
    const expr_t *passed = lexicon_function(line->errand, &function, NULL);
    if (passed->variable && !is_function_variable(line->lexicon, function.name, function.arity)) {
        known_definition(line, function.name);
        errand_refuse(line->errand, "`%s` does not suit the parameter `%s`", function.name,
                      parameter->name);
    }
    return passed;
}

/* The parser has made a variable of each name. Here each becomes what the suite means by it. */
static const expr_t *resolved(declaration_t *line, const expr_t *expr) {
    arena_t *arena = line->errand->arena;
    const char *name = expr->variable ? expr->variable->name : NULL;
    expr_t *copy = expr_copy_node(expr, arena);
    if (expr->kind == EXPR_VARIABLE && expr->variable->kind == VARIABLE_PARAMETER) {
        const definition_t *constant = lexicon_definition(line->lexicon, name, NULL);
        copy->variable = declared_variable(line, name);
        if (constant && constant->parameter_count == 0 &&
            copy->variable->kind == VARIABLE_PARAMETER)
            *copy = (expr_t){EXPR_CALL, .definition = constant};
    } else if (expr->kind == EXPR_APPLY && !lexicon_definition(line->lexicon, name, NULL) &&
               is_function_variable(line->lexicon, name, expr->count)) {
        copy->variable = errand_variable(line->errand, name, expr->count);
    } else if (expr->kind == EXPR_APPLY) {
        const definition_t *definition = known_definition(line, name);
        if (definition->parameter_count != expr->count)
            errand_refuse(line->errand, "`%s` takes %d arguments, not %d", name,
                          definition->parameter_count, expr->count);
        copy = expr_call(definition, expr->args, arena);
    }
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = resolved_argument(
            line, expr->args[i], copy->definition ? copy->definition->parameters[i] : NULL);
    if (expr->endless)
        copy->args[1] = expr_integer(0, arena);
    return copy;
}

/* The text is parsed as the only operand of a formula that has a name of its own, since `reparse`
 * reads neither a condition nor a formula with no name. */
static const expr_t *declared_formula(declaration_t *line, const char *text, bool is_condition) {
    arena_t *arena = line->errand->arena;
    const char *wrapped = is_condition ? arena_printf(arena, "if %s then whole_ else 0", text)
                                       : arena_printf(arena, "if whole_ = 0 then %s else 0", text);
    const expr_t *expr = reparse(wrapped, arena);
    if (!expr || expr->kind != EXPR_IF || !expr_is_zero(expr->args[2]))
        errand_refuse(line->errand, "`%.200s` is not a %s of the claims language", text,
                      is_condition ? "condition" : "formula");
    return resolved(line, expr->args[is_condition ? 0 : 1]);
}

static const expr_t *declared_meaning(declaration_t *line) {
    arena_t *arena = line->errand->arena;
    const expr_t *first = NULL, *last = NULL;
    if (word_among(line->word, "matrix diagonal")) {
        if (!accept_text(line, "from "))
            errand_refuse(line->errand, "a matrix needs its bounds, as in `from 0 to n - 1`");
        first = declared_formula(line, take_until(line, " to "), false);
        last = declared_formula(line, take_until(line, "="), false);
        const expr_t *bounds = expr_binary(EXPR_LE, first, last, arena);
        if (expr_mentions(bounds, &MATRIX_ROW) || expr_mentions(bounds, &MATRIX_COLUMN))
            errand_refuse(line->errand, "the bounds of a matrix cannot have i or j");
    } else if (!accept_text(line, "=")) {
        errand_refuse(line->errand, "`=` and a formula must follow the symbol");
    }
    const expr_t *meaning = declared_formula(line, take_rest(line), false);
    if (first)
        return matrix_node(meaning, first, last, same_text(line->word, "diagonal"), arena);
    if (same_text(line->word, "vector") && !vectors_on(meaning, SIDE_NONE))
        errand_refuse(line->errand, "a vector needs a factor w, v or u");
    return same_text(line->word, "form") ? vectors_applied(meaning, 0, 0, arena) : meaning;
}

static void declare_symbol(declaration_t *line) {
    arena_t *arena = line->errand->arena;
    const char *latex = take_between(line, "$", "a symbol");
    paper_symbol_t symbol = {same_text(line->word, "product") ? SYMBOL_PRODUCT : SYMBOL_VALUE,
                             .is_declared = true};
    if (!glyph_of(&symbol.pattern, without_layout(tex_split(latex, false, arena), line->errand)))
        errand_refuse(line->errand,
                      "`%.200s` is not a letter with scripts and arguments; the paper's own macros "
                      "are not known here",
                      latex);
    symbol.meaning = declared_meaning(line);
    variable_list_t variables = {0};
    tree_free_variables(&variables, symbol.meaning, arena);
    FOR_EACH (variable, variables)
        if (variable_listed(&line->errand->named, variable))
            LIST_ADD(symbol.parameters, variable, arena);
    LIST_ADD(line->lexicon->symbols, symbol, arena);
}

/* Whether the claim, which reads sum(k, a, N, t) = f(...), has N >= b for a def f = sum(k, a, b,
 * t). */
static bool shows_series(const claim_t *claim, arena_t *arena) {
    const expr_t *statement = claim->statement;
    const expr_t *partial = statement->args[0], *own = expr_unfold(statement->args[1], arena);
    if (claim->declared != STATUS_PROVED || statement->kind != EXPR_EQ || own->kind != EXPR_SUM ||
        !expr_equal(own->args[0], partial->args[0]) || partial->args[1]->kind != EXPR_VARIABLE)
        return false;
    const expr_t *term =
        expr_replace(own->args[2], own->variable, expr_variable(partial->variable, arena), arena);
    const expr_t *long_enough = expr_binary(EXPR_GE, partial->args[1], own->args[1], arena);
    expr_list_t conditions = {0};
    tree_conjuncts(&conditions, claim->domain, arena);
    FOR_EACH (condition, conditions)
        if (expr_equal(condition, long_enough))
            return equal_up_to_indices(term, partial->args[2]);
    return false;
}

static const claim_t *known_claim(declaration_t *line, const char *id) {
    const housed_claim_t *housed = map_get(line->lexicon->claims_by_id, id);
    line->names_nothing = !housed;
    if (!housed)
        errand_refuse(line->errand, "no claims file has a claim \"%.200s\"", id);
    return housed->claim;
}

/* A claim of the right form that no longer fits its def is no fault of this line. The line is then
 * left unused, so that the displays with that sum differ. */
static void declare_series(declaration_t *line) {
    const claim_t *claim = known_claim(line, take_between(line, "\"", "the id of a claim"));
    const expr_t *statement = claim->statement;
    if (!statement || !expr_is_comparison(statement) || statement->args[0]->kind != EXPR_SUM ||
        statement->args[1]->kind != EXPR_CALL)
        errand_refuse(line->errand,
                      "the claim must show `sum(k, a, N, t) = f(...)` where `N >= b`, for a def "
                      "`f(...) = sum(k, a, b, t)`");
    const definition_t *definition =
        lexicon_original(line->lexicon, statement->args[1]->definition);
    if (shows_series(claim, line->errand->arena))
        LIST_ADD(line->lexicon->series, definition, line->errand->arena);
    else
        line->remark = "  # not used: the claim is not about the sum of that def";
}

static void declare_label(declaration_t *line) {
    arena_t *arena = line->errand->arena;
    const char *label = known_claim(line, take_between(line, "\"", "a label"))->id;
    label_note_t *note = ARENA_NEW(label_note_t, 1, arena);
    *note = *lexicon_note(line->lexicon, label);
    if (same_text(line->word, "restates")) {
        note->restated = take_between(line, "\"", "its reason");
    } else if (same_text(line->word, "whole")) {
        note->is_whole = true;
    } else if (same_text(line->word, "defines")) {
        const definition_t *definition = known_definition(line, take_rest(line));
        LIST_ADD(note->shows, definition, arena);
    } else if (note->has_range) {
        errand_refuse(line->errand, "\"%s\" has a range already", label);
    } else {
        note->has_range = true;
        if (accept_text(line, "="))
            note->range = declared_formula(line, take_rest(line), true);
    }
    map_put(line->lexicon->notes, label, note);
}

static void declare(void *context) {
    declaration_t *line = context;
    if (!utf8_is_valid(line->rest))
        errand_refuse(line->errand, FOREIGN_BYTE_CAUSE);
    const char *start = line->rest;
    line->rest += strcspn(start, " \t$\"");
    line->word = tex_copy(start, line->rest, line->errand->arena);
    if (word_among(line->word, SYMBOL_WORDS))
        declare_symbol(line);
    else if (word_among(line->word, LABEL_WORDS))
        declare_label(line);
    else if (same_text(line->word, "series"))
        declare_series(line);
    else
        errand_refuse(line->errand, "a line starts with one of `%s series %s`, not `%.40s`",
                      SYMBOL_WORDS, LABEL_WORDS, line->word);
    const char *rest = take_rest(line);
    if (*rest)
        errand_refuse(line->errand, "`%.40s` follows the end of the declaration", rest);
}

/* Cuts the line at a # that stands outside quotes, and turns its tabs into blanks. */
static const char *without_comment(char *line) {
    bool is_quoted = false;
    char *end = line;
    for (; *end && (is_quoted || *end != '#'); end++) {
        is_quoted ^= *end == '"';
        if (*end == '\t')
            *end = ' ';
    }
    while (end > line && end[-1] == ' ')
        end--;
    *end = '\0';
    return line + strspn(line, " ");
}

bool declarations_parse(lexicon_t *lexicon, const char *text, const char *path,
                        missing_name_t missing, fault_t *fault) {
    errand_t *keeper = lexicon->keeper;
    char *rest = arena_printf(keeper->arena, "%s", text);
    keeper->budget = keeper->spent + LIMIT_COMPARE_WORK;
    int count = 0;
    for (location_t where = {path, 1, 0}; *rest; where.line++) {
        const char *typed = without_comment(text_cut_line(&rest));
        if (!*typed)
            continue;
        if (++count > LIMIT_DECLARATIONS)
            return fault_set(fault, where, "more than %d declarations", LIMIT_DECLARATIONS);
        declaration_t line = {lexicon, keeper, .rest = typed};
        if (errand_try(keeper, declare, &line))
            names_add(&lexicon->declarations,
                      arena_printf(keeper->arena, "%s%s", typed, or_empty(line.remark)),
                      keeper->arena);
        else if (!line.names_nothing || missing == MISSING_IS_FAULT)
            return fault_set(fault, where, "%s", keeper->refusal.message);
    }
    return true;
}

bool declarations_read(lexicon_t *lexicon, const char *folder, missing_name_t missing,
                       fault_t *fault) {
    arena_t *arena = lexicon->keeper->arena;
    const char *path = arena_printf(arena, "%s/" DECLARATIONS_FILE, folder);
    struct stat status;
    if (lstat(path, &status) != 0 && errno == ENOENT)
        return true;
    const char *text = file_read_typed(path, LIMIT_DECLARATION_BYTES, fault, arena);
    return text && declarations_parse(lexicon, text, path, missing, fault);
}
