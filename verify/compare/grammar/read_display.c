#include "compare/grammar/display_reader.h"

#include <string.h>

#include "base/limits.h"
#include "compare/algebra/matrices.h"
#include "compare/algebra/possible.h"
#include "compare/algebra/trees.h"
#include "compare/algebra/vectors.h"

#define ANY_RELATION RELATIONS " \\equiv \\in " UPRIGHT("even") " " UPRIGHT("odd")
#define JOINING_SIGNS RELATIONS " + - \\cdot /"
#define GAPS "\\quad \\\\"
#define BREAKS GAPS " , ; " UPRIGHT("and") " " LEADING_WORDS
#define FILLING_WORDS UPRIGHT("all") " " UPRIGHT("every") " " UPRIGHT("each") " " UPRIGHT("any")

/* A statement or a condition. */
typedef struct {
    names_t tokens;
    bool is_led; /* by a word such as "for" */
} display_piece_t;

typedef LIST(display_piece_t) display_pieces_t;

/* What stood between two stretches of a display. */
typedef struct {
    const char *comma; /* or the semicolon; NULL if there was none */
    bool is_wide, has_word, is_leading;
} display_break_t;

static tex_phrase_t phrase_of_piece(const display_piece_t *piece) {
    return (tex_phrase_t){piece->tokens.items, piece->tokens.count};
}

static bool has_relation(tex_phrase_t phrase) {
    if (phrase_is_bracketed(phrase))
        phrase = phrase_part(phrase, 1, phrase.count - 1);
    return phrase_has(phrase, ANY_RELATION);
}

static bool is_numeral_phrase(tex_phrase_t phrase) {
    for (int i = 0; i < phrase.count; i++)
        if (!token_is_digit(phrase.items[i]) && !phrase_has_at(phrase, i, "."))
            return false;
    return true;
}

/* Whether the stretch goes on with the piece before it. `both` is the two with a comma between. */
static bool goes_on(display_reader_t *reader, tex_phrase_t before, display_break_t gap,
                    tex_phrase_t stretch, tex_phrase_t both) {
    const bool are_whole = has_relation(before) && has_relation(stretch);
    if (gap.has_word)
        return false;
    if (gap.comma)
        return !gap.is_wide && (!are_whole || comma_is_in_list(both, before.count));
    if (phrase_has_at(before, before.count - 1, JOINING_SIGNS))
        return true;
    if (are_whole && phrase_has_at(stretch, 0, "-"))
        display_stop(reader, "this row may be a new statement or may go on", stretch);
    if (token_is_digit(phrase_at(before, before.count - 1)) && token_is_digit(stretch.items[0]) &&
        !are_whole)
        display_stop(reader, "a space parts two numbers before", stretch);
    if (phrase_is_bracketed(stretch) &&
        is_numeral_phrase(phrase_part(stretch, 1, stretch.count - 1)))
        display_stop(reader, "this may be a factor or the number of an equation", stretch);
    return !are_whole || phrase_has_at(stretch, 0, JOINING_SIGNS);
}

/* Inside brackets a wide space or a new row is only layout. */
static void append_stretch(display_reader_t *reader, names_t *tokens, tex_phrase_t stretch) {
    int open_cases = 0;
    for (int i = 0; i < stretch.count; i++) {
        open_cases += phrase_has_at(stretch, i, "\\begin{cases}");
        open_cases -= phrase_has_at(stretch, i, "\\end{cases}");
        const bool parts_digits = tokens->count > 0 &&
                                  token_is_digit(tokens->items[tokens->count - 1]) &&
                                  token_is_digit(phrase_at(stretch, i + 1));
        if (!phrase_has_at(stretch, i, GAPS) || parts_digits || open_cases > 0)
            names_add(tokens, stretch.items[i], reader->errand->arena);
    }
}

static void add_stretch(display_reader_t *reader, display_pieces_t *pieces, display_break_t gap,
                        tex_phrase_t stretch) {
    arena_t *arena = reader->errand->arena;
    if (pieces->count > 0) {
        display_piece_t *last = &pieces->items[pieces->count - 1];
        const int length = last->tokens.count;
        display_descend(reader, phrase_of_piece(last));
        reader->depth--;
        if (gap.comma)
            names_add(&last->tokens, gap.comma, arena);
        append_stretch(reader, &last->tokens, stretch);
        const tex_phrase_t both = phrase_of_piece(last);
        if (goes_on(reader, phrase_part(both, 0, length), gap, stretch, both))
            return;
        last->tokens.count = length;
    }
    if (pieces->count == LIMIT_COMPARE_MEMBERS)
        display_stop(reader, "there are too many statements before", stretch);
    display_piece_t piece = {.is_led = gap.is_leading};
    append_stretch(reader, &piece.tokens, stretch);
    LIST_ADD(*pieces, piece, arena);
}

/* A stretch ends at the next break, but not at a gap beside a sign within its row, as in a &= b. */
static int stretch_end(tex_phrase_t display, int start) {
    int end = phrase_find(display, start, BREAKS);
    while (end > start && phrase_has_at(display, end, "\\quad")) {
        int next = end;
        while (phrase_has_at(display, next, "\\quad"))
            next++;
        if (phrase_has_at(display, next, BREAKS) ||
            (!phrase_has_at(display, next, RELATIONS) &&
             !phrase_has_at(display, end - 1, JOINING_SIGNS)))
            break;
        end = phrase_find(display, next, BREAKS);
    }
    return end;
}

static display_pieces_t pieces_of(display_reader_t *reader, tex_phrase_t display) {
    for (int i = 0; i < display.count; i++)
        if (strncmp(display.items[i], "\\begin{", strlen("\\begin{")) == 0 &&
            !phrase_has_at(display, i, "\\begin{cases}"))
            display_stop(reader, "the grammar does not have", phrase_part(display, i, i + 1));
    while (phrase_has_at(display, display.count - 1, GAPS " , ; ."))
        display.count--;
    display_pieces_t pieces = {0};
    display_break_t gap = {0};
    for (int start = 0; start < display.count;) {
        const char *token = display.items[start];
        const int end = stretch_end(display, start);
        if (end > start && !(gap.is_leading && word_among(token, FILLING_WORDS))) {
            add_stretch(reader, &pieces, gap, phrase_part(display, start, end));
            gap = (display_break_t){0};
            start = end;
            continue;
        }
        if (word_among(token, ", ;"))
            gap.comma = token;
        else if (word_among(token, GAPS))
            gap.is_wide = true;
        else
            gap.has_word = true;
        gap.is_leading |= word_among(token, LEADING_WORDS);
        start++;
    }
    if (gap.has_word || pieces.count == 0)
        errand_refuse(reader->errand, "it is empty, or ends in a word");
    return pieces;
}

/* Whether it has only what a range has: numbers, bare letters, signs, lists and rounding. */
static bool is_plain_phrase(const display_reader_t *reader, tex_phrase_t phrase) {
    static const char SIGNS[] =
        ANY_RELATION " + - / , ( ) { } \\{ \\} \\frac \\dots \\pmod \\lfloor "
                     "\\rfloor \\lceil \\rceil \\mathrm{min} \\mathrm{max} "
                     "\\mathrm{is} \\mathrm{or}";
    for (int i = 0; i < phrase.count; i++) {
        const char *token = phrase.items[i];
        const bool is_call =
            phrase_has_at(phrase, i + 1, "(") &&
            !names_contain(&reader->letters, token_name(token, reader->errand->arena));
        if (token_is_letter(token) ? is_call : !token_is_digit(token) && !word_among(token, SIGNS))
            return false;
    }
    return true;
}

/* A plain equation after a plain statement, or one that names a declared symbol, is a statement. */
static bool is_condition_piece(display_reader_t *reader, const display_piece_t *piece,
                               const display_piece_t *first) {
    const tex_phrase_t phrase = phrase_of_piece(piece);
    if (piece->is_led || phrase_is_bracketed(phrase))
        return true;
    if (piece == first || !is_plain_phrase(reader, phrase) || phrase_has(phrase, ":="))
        return false;
    if (!phrase_has(phrase, "=") || phrase_has(phrase, ", " INEQUALITIES))
        return true;
    return phrase_has_at(phrase, 1, "=") && !is_plain_phrase(reader, phrase_of_piece(first)) &&
           read_value(reader, phrase_part(phrase, 0, 1))->kind == EXPR_VARIABLE;
}

/* Between norms alone, a relation holds just if it does between their squares. */
static void square_norms(printed_statement_t *statement) {
    FOR_EACH (member, statement->members)
        if (member.value->kind != EXPR_SQRT || !vectors_on(member.value, SIDE_LEFT))
            return;
    FOR_EACH (member, statement->members)
        statement->members.items[member_index].value = member.value->args[0];
}

/* An equation of matrices is one of their entries (i, j), for all i and j within their bounds. */
static void take_entries(display_reader_t *reader, printed_statement_t *statement) {
    errand_t *errand = reader->errand;
    arena_t *arena = errand->arena;
    const expr_t *places[] = {errand_letter(errand, MATRIX_ROW.name),
                              errand_letter(errand, MATRIX_COLUMN.name)};
    bool has_matrix = false, has_place = false;
    FOR_EACH (member, statement->members) {
        has_matrix |= matrix_is_in(member.value);
        for (int i = 0; i < 2; i++)
            has_place |= expr_mentions(member.value, places[i]->variable);
    }
    if (!has_matrix)
        return;
    if (has_place)
        errand_refuse(errand, "an equation of matrices has a free i or j");
    FOR_EACH (relation, statement->relations)
        if (relation != EXPR_EQ)
            errand_refuse(errand, "matrices are compared only by =");
    matrix_frame_t frame = {.errand = errand};
    FOR_EACH (member, statement->members)
        statement->members.items[member_index] =
            (chain_member_t){.value = matrix_entry(&frame, member.value, places[0], places[1])};
    if (!frame.first)
        errand_refuse(errand, "a matrix stands where a number should");
    for (int i = 0; i < 2; i++) {
        const expr_t *within = tree_and(expr_binary(EXPR_LE, frame.first, places[i], arena),
                                        expr_binary(EXPR_LE, places[i], frame.last, arena), arena);
        statement->condition = tree_and(statement->condition, within, arena);
        LIST_ADD(statement->subjects, places[i]->variable, arena);
    }
}

typedef struct {
    display_reader_t *reader;
    tex_phrase_t phrase;
    printed_statement_t statement;
} statement_draft_t;

static void read_statement(void *context) {
    statement_draft_t *draft = context;
    display_reader_t *reader = draft->reader;
    arena_t *arena = reader->errand->arena;
    const tex_phrases_t members = phrase_split(draft->phrase, RELATIONS, arena);
    if (members.count < 2 || members.count > LIMIT_COMPARE_MEMBERS)
        display_stop(reader, "this is no equation or inequality of the grammar", draft->phrase);
    reader->depth = reader->indices.count = reader->closed.count = 0;
    printed_statement_t statement = {.defines = phrase_has(draft->phrase, ":=")};
    int place = -1;
    FOR_EACH (member, members) {
        if (place >= 0)
            LIST_ADD(statement.relations, relation_of_token(draft->phrase.items[place]), arena);
        place += member.count + 1;
        const expr_t *value = read_value(reader, member);
        LIST_ADD(statement.members, ((chain_member_t){value, value == reader->last_symbol}), arena);
    }
    square_norms(&statement);
    take_entries(reader, &statement);
    draft->statement = statement;
}

static const char *DIGITS[] = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"};

static bool has_only_letter(tex_phrase_t phrase, const char *letter) {
    bool has_letter = false;
    for (int i = 0; i < phrase.count; i++) {
        if (token_is_letter(phrase.items[i]) && !same_text(phrase.items[i], letter))
            return false;
        has_letter |= token_is_letter(phrase.items[i]);
    }
    return has_letter;
}

/* The digits that a condition on that letter alone allows, such as r = 1, 2, 3 or 1 <= r <= 3; none
 * if it is another piece. */
static names_t digits_listed(display_reader_t *reader, tex_phrase_t phrase, const char *letter) {
    errand_t *errand = reader->errand;
    arena_t *arena = errand->arena;
    names_t digits = {0};
    if (!has_only_letter(phrase, letter) || !is_plain_phrase(reader, phrase))
        return digits;
    const variable_t *member = variable_new(letter, VARIABLE_INTEGER, arena);
    reader->depth = reader->indices.count = reader->closed.count = 0;
    LIST_ADD(reader->indices, member, arena);
    const expr_t *condition = read_condition(reader, phrase, NULL), *rest = condition;
    for (int i = 0; i < 10; i++) {
        const expr_t *is_digit =
            expr_binary(EXPR_EQ, expr_variable(member, arena), expr_integer(i, arena), arena);
        if (condition_is_possible(tree_and(condition, is_digit, arena), errand))
            names_add(&digits, DIGITS[i], arena);
        rest = tree_and(rest, tree_not(is_digit, arena), arena);
    }
    if (digits.count == 0 || condition_is_possible(rest, errand))
        display_stop(reader, "the members of a family must be among 0 to 9", phrase);
    return digits;
}

/* A statement about a^{(r)}, where only a^{(1)}, a^{(2)}, ... are symbols, is one for each digit:
 * those that the display lists, or else all for which it can be read. The list is taken out. */
static void read_family(statement_draft_t *draft, display_pieces_t *pieces, names_t *listed,
                        printed_statements_t *statements) {
    display_reader_t *reader = draft->reader;
    errand_t *errand = reader->errand;
    const fault_t first_refusal = errand->refusal;
    const char *const letter = reader->family_wanted;
    for (int i = 0; i < pieces->count && listed->count == 0; i++) {
        *listed = digits_listed(reader, phrase_of_piece(&pieces->items[i]), letter);
        if (listed->count > 0)
            pieces->items[i].tokens.count = 0;
    }
    reader->family = letter;
    const names_t digits = listed->count > 0 ? *listed : (names_t){DIGITS, 10};
    const int before = statements->count;
    FOR_EACH (digit, digits) {
        reader->member = digit;
        if (listed->count > 0)
            read_statement(draft);
        else if (!errand_try(errand, read_statement, draft))
            continue;
        draft->statement.is_listed = listed->count > 0;
        LIST_ADD(*statements, draft->statement, errand->arena);
    }
    reader->family = NULL;
    if (statements->count == before)
        errand_refuse(errand, "%s", first_refusal.message);
}

static bool has_subject(const printed_statement_t *statement, const variable_list_t *subjects) {
    FOR_EACH (member, statement->members)
        FOR_EACH (subject, *subjects)
            if (expr_mentions(member.value, subject))
                return true;
    return false;
}

/* A condition belongs to those of the statements from `first` on that have a variable which it
 * bounds; or to all of them if none has. */
static void attach_condition(display_reader_t *reader, tex_phrase_t phrase,
                             printed_statements_t *statements, int first) {
    arena_t *arena = reader->errand->arena;
    if (statements->count == 0)
        display_stop(reader, "a condition precedes its statement", phrase);
    reader->depth = reader->indices.count = reader->closed.count = 0;
    variable_list_t subjects = {0};
    const expr_t *condition = read_condition(reader, phrase, &subjects);
    if (matrix_is_in(condition) || expr_mentions(condition, &UNSTATED))
        display_stop(reader, "the grammar has no such condition", phrase);
    bool is_claimed = false;
    for (int i = first; i < statements->count; i++)
        is_claimed |= has_subject(&statements->items[i], &subjects);
    if (!is_claimed && condition->kind == EXPR_EQ)
        display_stop(reader, "this may be a condition or a further statement", phrase);
    for (int i = first; i < statements->count; i++) {
        printed_statement_t *statement = &statements->items[i];
        if (is_claimed && !has_subject(statement, &subjects))
            continue;
        statement->condition = tree_and(statement->condition, condition, arena);
        FOR_EACH (subject, subjects)
            LIST_ADD(statement->subjects, subject, arena);
    }
}

printed_statements_t read_display(display_reader_t *reader, tex_phrase_t display) {
    errand_t *errand = reader->errand;
    display_pieces_t pieces = pieces_of(reader, display);
    printed_statements_t statements = {0};
    names_t listed = {0};
    int first_open = 0; /* the first statement since the last condition */
    bool follows_condition = false;
    for (int i = 0; i < pieces.count; i++) {
        statement_draft_t draft = {.reader = reader, .phrase = phrase_of_piece(&pieces.items[i])};
        if (draft.phrase.count == 0)
            continue;
        if (is_condition_piece(reader, &pieces.items[i], pieces.items)) {
            attach_condition(reader, draft.phrase, &statements, first_open);
            follows_condition = true;
            continue;
        }
        if (follows_condition)
            first_open = statements.count;
        follows_condition = false;
        reader->family_wanted = NULL;
        if (errand_try(errand, read_statement, &draft))
            LIST_ADD(statements, draft.statement, errand->arena);
        else if (reader->family_wanted)
            read_family(&draft, &pieces, &listed, &statements);
        else
            errand_refuse(errand, "%s", errand->refusal.message);
    }
    return statements;
}
