/* Files, statements and `use`. */
#include "formula/program.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/limits.h"
#include "base/text.h"
#include "formula/parser.h"

typedef struct {
    parser_t parser;
    bool from_memory;
    map_t *files; /* the identities of all that were opened */
    /* These are the files that are being read, from the outermost. */
    const char *open_paths[LIMIT_USE_DEPTH], *open_identities[LIMIT_USE_DEPTH];
    int open_count;
    long bytes, tokens;
} loader_t;

static void load_file(loader_t *loader, const char *path, location_t where);

static void parse_use(loader_t *loader) {
    parser_t *parser = &loader->parser;
    const token_t *name = parser_take(parser, TOKEN_STRING, "a file name in double quotes");
    if (loader->from_memory)
        PARSE_FAIL(parser, name->where, "`use` is not allowed here");
    const char *user = name->where.file;
    const char *slash = strrchr(user, '/');
    const int folder_length = slash && name->text[0] != '/' ? (int)(slash + 1 - user) : 0;
    const char *path = arena_printf(parser->arena, "%.*s%s", folder_length, user, name->text);
    /* A used file that is called "-" is not standard input. */
    load_file(loader, strcmp(path, "-") == 0 ? "./-" : path, name->where);
}

static void parse_top_statement(loader_t *loader) {
    static const char *const STATEMENTS[] = {"claim", "def", "use", NULL};
    parser_t *parser = &loader->parser;
    const token_t *first = parser->token;
    parser->context = (context_t){0};
    if (first->where.column != 1)
        PARSE_FAIL(parser, first->where, "a statement starts in column 1");
    if (first->kind == TOKEN_SYMBOL || is_clause_word(first->text) || is_reserved(first->text))
        parser_expected(parser, "`claim`, `def` or `use`",
                        "; indent this line to continue the statement above");
    parser_choose(parser, STATEMENTS);
    if (token_is(first, "claim"))
        parse_claim(parser);
    else if (token_is(first, "def"))
        parse_definition(parser);
    else
        parse_use(loader);
    if (parser->token->kind != TOKEN_END)
        parser_expected(parser, "the end of the statement",
                        parser->token->starts_line ? "; a new one starts in column 1" : "");
    parser->token++;
}

/* A `source` of NULL could not be read, and the fault says why. */
static void parse_source(loader_t *loader, const char *source, const char *name) {
    parser_t *parser = &loader->parser;
    if (!source)
        parser_abort(parser);
    loader->bytes += (long)strlen(source);
    if (loader->bytes > LIMIT_FILE_BYTES)
        PARSE_FAIL(parser, ((location_t){name, 0, 0}),
                   "the files together are over the limit of %d bytes", LIMIT_FILE_BYTES);
    token_list_t list;
    if (!lexer_run(&list, source, name, parser->fault, parser->scratch))
        parser_abort(parser);
    loader->tokens += list.count;
    if (loader->tokens > LIMIT_TOKENS)
        PARSE_FAIL(parser, ((location_t){name, 0, 0}),
                   "the files together are over the limit of %d tokens", LIMIT_TOKENS);
    if (list.count == 0)
        return;
    const token_t *resume = parser->token, *resume_end = parser->file_end;
    parser->token = list.tokens;
    parser->file_end = list.tokens + list.count;
    while (parser->token < parser->file_end)
        parse_top_statement(loader);
    parser->token = resume;
    parser->file_end = resume_end;
}

/* A string that is the same for every path to one file. */
static const char *file_identity(loader_t *loader, const char *path, location_t where) {
    parser_t *parser = &loader->parser;
    const bool used = loader->open_count > 0;
    struct stat status = {0};
    if (stat(path, &status) != 0 && used)
        PARSE_FAIL(parser, where, "cannot use %s: %s", path, strerror(errno));
    if (!S_ISREG(status.st_mode) && used)
        PARSE_FAIL(parser, where, "cannot use %s: it is not a plain file", path);
    return arena_printf(parser->scratch, "%llu:%llu", (unsigned long long)status.st_dev,
                        (unsigned long long)status.st_ino);
}

static void load_file(loader_t *loader, const char *path, location_t where) {
    parser_t *parser = &loader->parser;
    const char *identity = file_identity(loader, path, where);
    text_t cycle = {0};
    for (int i = 0; i < loader->open_count; i++)
        if (cycle.length > 0 || strcmp(loader->open_identities[i], identity) == 0)
            text_printf(&cycle, "%s -> ", loader->open_paths[i]);
    if (cycle.length > 0)
        PARSE_FAIL(parser, where, "a cycle of `use`: %s%s", text_finish(&cycle, parser->scratch),
                   path);
    if (!map_mark(loader->files, identity))
        return;
    if (loader->open_count == LIMIT_USE_DEPTH)
        PARSE_FAIL(parser, where, "`use` is over the limit of %d nested files", LIMIT_USE_DEPTH);
    loader->open_identities[loader->open_count] = identity;
    loader->open_paths[loader->open_count] = path;
    loader->open_count++;
    parse_source(loader, file_read_typed(path, LIMIT_FILE_BYTES, parser->fault, parser->scratch),
                 path);
    loader->open_count--;
}

static bool try_read(loader_t *loader, const char *text) {
    parser_t *parser = &loader->parser;
    if (setjmp(parser->failure) != 0)
        return false;
    const char *name = parser->program->file;
    if (text)
        parse_source(loader, text_decode(text, strlen(text), name, parser->fault, parser->scratch),
                     name);
    else
        load_file(loader, name, NO_LOCATION);
    link_claims(parser);
    return true;
}

/* Reads the text, or the file `name` if the text is NULL. */
static program_t *read_program(const char *text, const char *name, bool as_edition_2,
                               fault_t *fault) {
    arena_t *arena = arena_new(), *scratch = arena_new();
    program_t *program = ARENA_NEW(program_t, 1, arena);
    *program = (program_t){.arena = arena,
                           .file = arena_printf(arena, "%s", name),
                           .definitions_by_name = map_new(arena),
                           .claims_by_id = map_new(arena)};
    loader_t loader = {.parser = {.program = program,
                                  .arena = arena,
                                  .scratch = scratch,
                                  .fault = fault,
                                  .as_edition_2 = as_edition_2},
                       .from_memory = text != NULL,
                       .files = map_new(scratch)};
    const bool read = try_read(&loader, text);
    arena_free(scratch);
    if (read)
        return program;
    arena_free(arena);
    return NULL;
}

program_t *program_load(const char *path, fault_t *fault) {
    return read_program(NULL, path, false, fault);
}

program_t *program_load_as_edition_2(const char *path, fault_t *fault) {
    return read_program(NULL, path, true, fault);
}

program_t *program_parse(const char *text, const char *name, fault_t *fault) {
    return read_program(text, name, false, fault);
}

void program_free(program_t *program) {
    if (program)
        arena_free(program->arena);
}

static void release_program(void *program) {
    program_free(program);
}

program_t *program_keep(program_t *program, arena_t *arena) {
    arena_defer(release_program, program, arena);
    return program;
}

const claim_t *program_claim(const program_t *program, const char *id) {
    return map_get(program->claims_by_id, id);
}

const definition_t *program_definition(const program_t *program, const char *name) {
    return map_get(program->definitions_by_name, name);
}
