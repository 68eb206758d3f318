/* Splits a script into statements, and finds the functions, loops and conditions around each. */
#include "method/script/script.h"

#include <string.h>

/* What the first word of a statement makes of it. */
typedef enum {
    ROLE_PLAIN,
    ROLE_WRAPPER,
    ROLE_LET, /* a wrapper whose names are its own */
    ROLE_CONDITION,
    ROLE_BRANCH, /* a further one of the condition that is open */
    ROLE_LOOP,
    ROLE_FUNCTION,
    ROLE_CLASS,
    ROLE_END,
    ROLE_COUNT
} statement_role_t;

static const char MATLAB_ENDS[] = "end endif endfor endwhile endswitch endfunction until "
                                  "end_try_catch end_unwind_protect endclassdef endmethods "
                                  "endproperties";

static const char *const KEYWORDS[][ROLE_COUNT] = {
    [LANGUAGE_NONE] = {[ROLE_WRAPPER] = "try begin module program subroutine",
                       [ROLE_CONDITION] = "if IF switch elif except",
                       [ROLE_BRANCH] = "else ELSE elseif case otherwise catch",
                       [ROLE_LOOP] = "for while do DO",
                       [ROLE_FUNCTION] = "function def",
                       [ROLE_END] = "end END endif enddo endfor endwhile endfunction"},
    [LANGUAGE_MATLAB] = {[ROLE_WRAPPER] = "try unwind_protect spmd",
                         [ROLE_CONDITION] = "if switch",
                         [ROLE_BRANCH] = "else elseif case otherwise catch",
                         [ROLE_LOOP] = "for parfor while do",
                         [ROLE_FUNCTION] = "function",
                         [ROLE_CLASS] = "classdef",
                         [ROLE_END] = MATLAB_ENDS},
    [LANGUAGE_PYTHON] = {[ROLE_WRAPPER] = "try finally with",
                         [ROLE_CONDITION] = "if elif else except match case",
                         [ROLE_LOOP] = "for while",
                         [ROLE_FUNCTION] = "def",
                         [ROLE_CLASS] = "class"},
    [LANGUAGE_JULIA] = {[ROLE_WRAPPER] = "try begin module baremodule abstract primitive",
                        [ROLE_LET] = "let",
                        [ROLE_CONDITION] = "if",
                        [ROLE_BRANCH] = "else elseif catch",
                        [ROLE_LOOP] = "for while do quote",
                        [ROLE_FUNCTION] = "function macro",
                        [ROLE_CLASS] = "struct",
                        [ROLE_END] = "end"},
    [LANGUAGE_C] = {[ROLE_WRAPPER] = "try",
                    [ROLE_CONDITION] = "if else switch catch",
                    [ROLE_BRANCH] = "case default",
                    [ROLE_LOOP] = "for while do"}};

/* What closes a block. BY_SEMICOLON is for C's bodies without braces, and BY_ENDIF for its #if. */
typedef enum { BY_END, BY_INDENTATION, BY_BRACE, BY_SEMICOLON, BY_ENDIF, BY_NOTHING } closer_t;

typedef struct {
    closer_t closer;
    size_t indentation;
    surroundings_t inside;
} open_block_t;

typedef struct {
    outline_t outline;
    LIST(open_block_t) blocks; /* the first is the file */
    bool in_session;           /* some statement so far has had a prompt */
    cursor_t at;
    reader_t *reader;
} outliner_t;

cursor_t statement_cursor(const statement_t *statement, const reader_t *reader) {
    cursor_t at = cursor_over_script(statement->start, statement->end, reader);
    at.skips_newlines = true;
    cursor_move(&at, statement->start);
    return at;
}

static open_block_t *innermost(const outliner_t *outliner) {
    return outliner->blocks.items + outliner->blocks.count - 1;
}

/* What follows `start` in these surroundings may not be run. */
static void begin_branch(surroundings_t *inside, const char *start) {
    inside->branch = start;
    if (!inside->block)
        inside->block = start;
}

static size_t indentation_at(const char *place, reader_t *reader) {
    size_t width = strspn(reader->lines[reader_line(reader, place) - 1], " \t");
    reader_charge(reader, (slong)width);
    return width;
}

/* Adds the statement from `start` to the cursor. The result is valid until the next is added. */
static statement_t *add_statement(outliner_t *outliner, const char *start, surroundings_t around) {
    bool has_prompt = session_has_prompt(start, outliner->reader);
    if (has_prompt)
        outliner->in_session = true;
    statement_t statement = {.start = start,
                             .end = FLINT_MAX(start, outliner->at.previous_end),
                             .around = around,
                             .is_output = outliner->in_session && !has_prompt &&
                                          outliner->blocks.count == 1};
    reader_charge(outliner->reader, 1000 + 100 * (statement.end - start));
    LIST_ADD(outliner->outline.statements, statement, outliner->reader->arena);
    return outliner->outline.statements.items + outliner->outline.statements.count - 1;
}

/* A function's name is the last before its parameters. A constructor goes by that of its class. */
static code_scope_t *add_scope(outliner_t *outliner, cursor_t head, bool is_class) {
    arena_t *arena = outliner->reader->arena;
    code_scope_t *scope = ARENA_NEW(code_scope_t, 1, arena);
    lexeme_t name = head.next;
    for (; head.next.kind && !lexeme_among(&head.next, is_class ? "(:<{" : "("); cursor_skip(&head))
        if (head.next.kind == LEXEME_NAME)
            name = head.next;
    *scope = (code_scope_t){.parent = innermost(outliner)->inside.scope,
                            .name = copy_text(name_without_owner(name.name), arena),
                            .is_class = is_class};
    if (word_among(scope->name, "__init__"))
        scope->name = scope->parent->name;
    if (head.next.kind)
        scope->parameter_list = is_class ? head : cursor_take_group(&head);
    LIST_ADD(outliner->outline.scopes, scope, arena);
    return scope;
}

/* The head of the block reaches from `start` to the cursor. */
static void open_block(outliner_t *outliner, statement_role_t role, closer_t closer,
                       const char *start) {
    reader_t *reader = outliner->reader;
    surroundings_t inside = innermost(outliner)->inside;
    if (role == ROLE_FUNCTION || role == ROLE_CLASS) {
        cursor_t head = cursor_over_script(start, outliner->at.previous_end, reader);
        code_scope_t *scope = add_scope(outliner, head, role == ROLE_CLASS);
        if (role == ROLE_CLASS)
            add_statement(outliner, outliner->at.previous_end, inside)->class_body = scope;
        inside = (surroundings_t){.scope = scope};
    } else if (role == ROLE_LET)
        inside.branch = start;
    else if (role != ROLE_WRAPPER)
        begin_branch(&inside, start);
    if (role == ROLE_LOOP)
        inside.is_skipped = true;
    /* These heads may write to names, so they are kept as other code. */
    if (role == ROLE_CONDITION || role == ROLE_LOOP || has_prefix(start, "with"))
        add_statement(outliner, start, inside)->around.is_skipped = true;
    open_block_t block = {closer, indentation_at(start, reader), inside};
    LIST_ADD(outliner->blocks, block, reader->arena);
}

static void open_branch(outliner_t *outliner, const char *start) {
    if (outliner->blocks.count == 1)
        return;
    open_block_t *block = innermost(outliner);
    begin_branch(&block->inside, start);
    block->inside.is_skipped = block[-1].inside.is_skipped; /* A return ends with its branch. */
}

/* Closes the last block that has this closer. That need not be the innermost one, as C's #if and
 * its braces may overlap. */
static void close_block(outliner_t *outliner, closer_t closer, const char *place) {
    open_block_t *last = innermost(outliner), *block = last;
    reader_charge(outliner->reader, outliner->blocks.count);
    while (block->closer != closer && block->closer != BY_NOTHING)
        block--;
    if (block->closer == closer) {
        memmove(block, block + 1, (size_t)(last - block) * sizeof *block);
        outliner->blocks.count--;
    } else if (!outliner->outline.stray_end)
        outliner->outline.stray_end = place;
}

/* What follows a return or an exit in its own block never runs. After a return, even one within the
 * statement as in `ok || return`, the rest of the function may not run. */
static void note_return(outliner_t *outliner, cursor_t statement) {
    const lexeme_t first = statement.next, second = cursor_peek(&statement);
    open_block_t *block = innermost(outliner);
    const code_scope_t *scope = block->inside.scope;
    bool exits =
        word_among(first.name, "exit quit sys.exit error") && second.kind == '(' && !second.spaced;
    if (exits || word_among(first.name, "return goto")) {
        block->inside.is_skipped = true;
        begin_branch(&block->inside, first.start);
    }
    while (statement.next.kind && !word_among(statement.next.name, "return goto"))
        cursor_skip(&statement);
    if (!statement.next.kind)
        return;
    for (; block->inside.scope == scope; block--) {
        begin_branch(&block->inside, first.start);
        if (block->closer == BY_NOTHING)
            return;
    }
}

/* The role of the keyword at the cursor. A word that is assigned to is no keyword. */
static statement_role_t role_at(const cursor_t *at) {
    if (at->next.kind != LEXEME_NAME || at->next.is_command)
        return ROLE_PLAIN;
    for (statement_role_t role = ROLE_WRAPPER; role < ROLE_COUNT; role++) {
        const char *words = KEYWORDS[at->language][role];
        if (words && word_among(at->next.name, words) && cursor_peek(at).kind != '=')
            return role;
    }
    return ROLE_PLAIN;
}

/* What a statement has shown so far, outside brackets. */
typedef struct {
    lexeme_t first, last;
    int sign; /* its first = or : */
    bool has_list, has_variable, has_parentheses;
} seen_t;

static void observe(seen_t *seen, const lexeme_t *lexeme, language_t language) {
    /* A rule or a bullet point of a text assigns nothing. */
    bool may_assign = !lexeme_among(&seen->first, "=-*") && seen->first.kind != LEXEME_OTHER;
    const char *signs = language_is_code(language) ? "=" : "=:";
    if (!seen->sign && may_assign && lexeme_among(lexeme, signs))
        seen->sign = lexeme->kind;
    if (seen->sign && lexeme->kind == '[')
        seen->has_list = true;
    if (word_among(lexeme->name, "z x"))
        seen->has_variable = true;
    if (lexeme->kind == '(')
        seen->has_parentheses = true;
    seen->last = *lexeme;
}

/* Whether the statement goes on after the end of a line, where the cursor is. Outside code, an
 * assignment may go on with YAML's items, a term of a polynomial, or a row of numbers. */
static bool goes_on(const seen_t *seen, cursor_t at) {
    if (at.language == LANGUAGE_C)
        return true;
    if (at.language == LANGUAGE_JULIA)
        return lexeme_among(&seen->last, "+-*/^=,&|?>");
    if (language_is_code(at.language) || !seen->sign)
        return false;
    cursor_skip_newlines(&at);
    bool is_bullet = at.next.kind == '-' && *at.next.end == ' ';
    bool is_list_below_key = seen->last.kind == ':' && at.next.kind == '[';
    if (seen->sign == ':' && (is_bullet || is_list_below_key))
        return true;
    if (!at.next.kind || (seen->sign == '=' && lexeme_among(&seen->last, "+-*/=")))
        return true;
    if (seen->has_variable)
        return lexeme_among(&at.next, "+-");
    return !seen->has_list && word_among(seen->first.name, "A b c") &&
           looks_like_data(at.next.start, at.next.start + strcspn(at.next.start, "\n"));
}

/* Whether the statement ends before the cursor, though its line does not. */
static bool ends_early(const seen_t *seen, const cursor_t *at) {
    int kind = at->next.kind, last = seen->last.kind;
    switch (at->language) {
    case LANGUAGE_MATLAB:
        return kind == ',' || (last != '.' && last != ':' && role_at(at));
    case LANGUAGE_JULIA:
        return last != '.' && last != ':' && role_at(at);
    case LANGUAGE_C:
        return kind == '}' || (kind == '#' && last != '#') || (kind == '{' && seen->sign != '=');
    case LANGUAGE_NONE:
        return kind == '}' || (kind == '{' && last == '(' && !seen->sign) ||
               (last == ',' && role_at(at));
    default:
        return false;
    }
}

static bool at_statement_end(const seen_t *seen, const cursor_t *at) {
    if (!at->next.kind || at->next.kind == ';' || ends_early(seen, at))
        return true;
    return at->next.kind == '\n' && !goes_on(seen, *at);
}

static seen_t skip_statement(cursor_t *at) {
    seen_t seen = {.first = at->next};
    do {
        if (at->next.kind == '\n')
            cursor_skip_newlines(at);
        else {
            observe(&seen, &at->next, at->language);
            cursor_skip(at);
        }
    } while (!at_statement_end(&seen, at));
    return seen;
}

/* Python's head ends with a colon. Without one, its first word was no keyword. */
static closer_t skip_python_head(cursor_t *at) {
    cursor_take_until(at, ":;\n");
    return cursor_take(at, ':') ? BY_INDENTATION : BY_NOTHING;
}

/* Whether a colon is next, and ends its line. */
static bool at_final_colon(const cursor_t *at) {
    if (at->next.kind != ':')
        return false;
    int after = cursor_peek(at).kind;
    return after == LEXEME_END || after == '\n';
}

/* Moves past the head of a block, and returns what will close the block, or BY_NOTHING if it is no
 * head after all. In a text of no known language, the end of the head shows the kind of block. */
static closer_t skip_head(cursor_t *at, statement_role_t role) {
    language_t language = at->language;
    bool is_complete =
        role == ROLE_WRAPPER || role == ROLE_LET || word_among(at->next.name, "else otherwise do");
    cursor_advance(at);
    if (language == LANGUAGE_PYTHON)
        return skip_python_head(at);
    if (language == LANGUAGE_C) {
        cursor_take_word(at, "constexpr");
        if (!is_complete)
            cursor_skip(at);
        return BY_SEMICOLON;
    }
    const char *ends = language == LANGUAGE_JULIA ? ";\n" : ",;\n";
    for (; at->next.kind; cursor_skip(at)) {
        if (!language && at_final_colon(at)) {
            cursor_advance(at);
            return BY_INDENTATION;
        }
        if (!language && cursor_take(at, '{'))
            return BY_BRACE;
        if (is_complete || lexeme_among(&at->next, ends) || role_at(at))
            break;
        /* The head of a function ends with its parameters. */
        is_complete = language && role == ROLE_FUNCTION && at->next.kind == '(';
    }
    return BY_END;
}

/* Whether the head is Python's `if __name__ == "__main__"`. */
static bool is_main_guard(cursor_t head) {
    cursor_advance(&head);
    cursor_take(&head, '(');
    return cursor_take_word(&head, "__name__") && has_prefix(head.next.start, "==");
}

/* Opens, continues or closes a block. Returns false if the statement turns out to be plain. */
static bool read_keyword(outliner_t *outliner, statement_role_t role) {
    cursor_t *at = &outliner->at, start = *at;
    if (role == ROLE_END) {
        close_block(outliner, BY_END, start.next.start);
        cursor_advance(at);
        if (!at->language && role_at(at)) /* Fortran's END IF */
            cursor_advance(at);
        return true;
    }
    closer_t closer = skip_head(at, role);
    if (closer == BY_NOTHING) {
        *at = start;
        return false;
    }
    if (role == ROLE_BRANCH && (closer == BY_END || closer == BY_SEMICOLON)) {
        open_branch(outliner, start.next.start);
        cursor_take(at, ':');
        return true;
    }
    if (is_main_guard(start))
        role = ROLE_WRAPPER;
    else if (role == ROLE_BRANCH) /* With braces or indentation, each branch is a block. */
        role = ROLE_CONDITION;
    open_block(outliner, role, closer, start.next.start);
    if (closer == BY_SEMICOLON) {
        cursor_skip_newlines(at);
        if (cursor_take(at, '{'))
            innermost(outliner)->closer = BY_BRACE;
    }
    return true;
}

/* Reads a line of C that begins with #. A macro is a function, and a guard is no condition. */
static void read_directive(outliner_t *outliner) {
    cursor_t *at = &outliner->at;
    const char *start = at->next.start;
    cursor_advance(at);
    cursor_t words = *at;
    while (at->next.kind && at->next.kind != '\n')
        cursor_advance(at);
    words.limit = at->previous_end;
    cursor_t below = *at;
    cursor_skip_newlines(&below);
    bool is_guard = word_among(words.next.name, "ifndef") && cursor_take(&below, '#') &&
                    cursor_take_word(&below, "define");
    if (cursor_take_word(&words, "if ifdef ifndef"))
        open_block(outliner, is_guard ? ROLE_WRAPPER : ROLE_CONDITION, BY_ENDIF, start);
    else if (cursor_take_word(&words, "else elif"))
        open_branch(outliner, start);
    else if (cursor_take_word(&words, "endif"))
        close_block(outliner, BY_ENDIF, start);
    else if (cursor_take_word(&words, "define") && words.next.kind == LEXEME_NAME) {
        cursor_t head = words;
        cursor_advance(&words);
        if (words.next.kind == '(' && !words.next.spaced)
            cursor_skip(&words);
        head.limit = words.previous_end;
        surroundings_t body = {.scope = add_scope(outliner, head, false), .is_skipped = true};
        add_statement(outliner, words.previous_end, body);
    }
}

/* Adds Julia's f(x) = ... as a function if its body has an = or a !, and so may write to a name.
 * Otherwise it is a formula, such as P(z), and this returns false. */
static bool read_short_function(outliner_t *outliner, cursor_t head) {
    cursor_t body = head;
    if (head.language != LANGUAGE_JULIA || !cursor_take(&body, LEXEME_NAME))
        return false;
    cursor_take(&body, '!');
    bool has_parameters = body.next.kind == '(';
    cursor_take_until(&body, "=");
    cursor_take(&body, '=');
    const char *start = body.next.start;
    if (!has_parameters || start + strcspn(start, "=!") >= head.limit)
        return false;
    add_statement(outliner, start, (surroundings_t){.scope = add_scope(outliner, head, false)});
    return true;
}

/* What the words before a brace make of its block. A plain one holds the values of a variable. */
static statement_role_t role_of_brace(const seen_t *seen, cursor_t head) {
    if (seen->has_parentheses && seen->first.kind == LEXEME_NAME &&
        !word_among(seen->first.name, "return"))
        return ROLE_FUNCTION;
    for (; head.next.kind; cursor_advance(&head)) {
        if (word_among(head.next.name, "struct class union enum"))
            return ROLE_CLASS;
        if (word_among(head.next.name, "namespace extern"))
            return ROLE_WRAPPER;
    }
    return ROLE_PLAIN;
}

static void read_plain(outliner_t *outliner) {
    cursor_t *at = &outliner->at, text = *at;
    seen_t seen = skip_statement(at);
    text.limit = at->previous_end;
    statement_role_t role = at->next.kind == '{' ? role_of_brace(&seen, text) : ROLE_PLAIN;
    if (role) {
        open_block(outliner, role, BY_BRACE, text.next.start);
        cursor_advance(at);
        return;
    }
    if (at->next.kind == '{')
        cursor_skip(at);
    if (read_short_function(outliner, text))
        return;
    add_statement(outliner, text.next.start, innermost(outliner)->inside);
    note_return(outliner, text);
}

/* MATLAB reserves the words that head the sections of a class only there. */
static bool at_section(const outliner_t *outliner) {
    const cursor_t *at = &outliner->at;
    const code_scope_t *scope = innermost(outliner)->inside.scope;
    const char *words = scope->is_class ? "properties methods events enumeration" : "arguments";
    lexeme_t second = cursor_peek(at);
    return at->language == LANGUAGE_MATLAB && word_among(at->next.name, words) &&
           lexeme_among(&second, "(\n");
}

static void read_statement(outliner_t *outliner) {
    cursor_t *at = &outliner->at;
    const char *start = at->next.start;
    bool is_c = at->language == LANGUAGE_C;
    statement_role_t role = at_section(outliner) ? ROLE_WRAPPER : role_at(at);
    if (role && read_keyword(outliner, role))
        return;
    if (at->next.kind == '#' && (is_c || !at->language))
        read_directive(outliner);
    else if (is_c && cursor_take(at, '{'))
        open_block(outliner, ROLE_LET, BY_BRACE, start);
    else if (is_c && cursor_take_word(at, "public private protected"))
        cursor_take(at, ':');
    else if (is_c && cursor_take_word(at, "template"))
        cursor_skip_angles(at);
    else if (at->language == LANGUAGE_PYTHON && cursor_take_word(at, "async"))
        return; /* What follows the word is read as the next statement. */
    else
        read_plain(outliner);
}

static void close_indented(outliner_t *outliner) {
    const char *start = outliner->at.next.start;
    while (innermost(outliner)->closer == BY_INDENTATION &&
           indentation_at(start, outliner->reader) <= innermost(outliner)->indentation)
        outliner->blocks.count--;
}

outline_t outline_read(reader_t *reader) {
    outliner_t outliner = {.at = cursor_over_script(reader->text, reader_text_end(reader), reader),
                           .reader = reader};
    cursor_t *at = &outliner.at;
    open_block_t file = {.closer = BY_NOTHING, .inside.scope = reader->scope};
    *reader->scope = (code_scope_t){.name = ""};
    LIST_ADD(outliner.blocks, file, reader->arena);
    LIST_ADD(outliner.outline.scopes, reader->scope, reader->arena);
    for (int before = '\n'; at->next.kind;) {
        int kind = at->next.kind;
        if (before == '\n' && kind != '\n')
            close_indented(&outliner);
        before = kind;
        if (!lexeme_among(&at->next, ",;}\n")) {
            read_statement(&outliner);
            continue;
        }
        if (kind == '}' && (at->language == LANGUAGE_C || innermost(&outliner)->closer == BY_BRACE))
            close_block(&outliner, BY_BRACE, at->next.start);
        while (lexeme_among(&at->next, ";}") && innermost(&outliner)->closer == BY_SEMICOLON)
            outliner.blocks.count--;
        cursor_advance(at);
    }
    /* MATLAB's functions need no end, and then none is inside another. */
    FOR_EACH (block, outliner.blocks)
        if (block.closer == BY_END && block.inside.scope->parent)
            block.inside.scope->parent = reader->scope;
    return outliner.outline;
}
