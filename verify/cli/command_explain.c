/* padecert explain: one claim, proved afresh, with all that went into the proof. */
#include <string.h>

#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/usage.h"
#include "report/account.h"
#include "suite/certificate.h"
#include "suite/run.h"

static const char COMMAND[] = "padecert explain";

static int print_help(void) {
    (void)puts("Usage: padecert explain [OPTION]... ID\n"
               "Prove the claim ID and all that it rests on. Print it as parsed, with its\n"
               "definitions, its side conditions and how each was met, the rules used, and what\n"
               "it depends on. Sweeps and the checks in C are left to 'padecert verify'.\n"
               "A number of the paper, such as 4.15, lists the ids that go with it.\n\n"
               "Options:\n"
               "  --lemmas DIR  look for the claim in the claims files of DIR\n"
               "  --file FILE   look for it in FILE\n"
               "  --help        show this help\n\n"
               "Exit status: 0 if the claim was found, whatever its status; otherwise 2.");
    return EXIT_PASSED;
}

static void add_heading(text_t *text, bool first, const char *heading) {
    if (first)
        text_printf(text, "\n%s:\n", heading);
}

static void print_proof(text_t *text, const json_t *proof, arena_t *arena) {
    text_t rules = {0};
    list_print(&rules, json_object_get(proof, "rules"));
    add_heading(text, true, field_true(proof, "proved") ? "Proof" : "Attempted proof");
    text_add_line(text,
                  arena_printf(arena, "  method: %s\n  pieces of the domain: %ld\n  rules: %s",
                               field_text(proof, "method"), field_integer(proof, "pieces"),
                               rules.length ? text_finish(&rules, arena) : "none"));
    if (field_has(proof, "missing"))
        text_add_line(text, arena_printf(arena, "  missing: %s", field_text(proof, "missing")));
    FOR_EACH (condition, json_object_get(proof, "conditions")) {
        add_heading(text, condition_index == 0, "Side conditions");
        text_add_line(text, arena_printf(arena, "  %s: %s", field_text(condition, "condition"),
                                         field_text(condition, "how")));
    }
}

static bool reaches_computed(const claim_t *claim, json_t *seen) {
    if (field_has(seen, claim->id))
        return false;
    json_object_set_new(seen, claim->id, json_true());
    for (int i = 0; i < claim->depend_count; i++)
        if (reaches_computed(claim->depends[i], seen))
            return true;
    return claim->kind == CLAIM_COMPUTED;
}

/* Only a checker can run a computed claim, so here nothing that rests on one can be confirmed. */
static const char *status_here(const claim_t *claim, const json_t *index, arena_t *arena) {
    const json_t *record = json_object_get(index, claim->id);
    json_t *seen = json_object();
    bool open = reaches_computed(claim, seen) && !field_has(record, "counterexample");
    json_decref(seen);
    return open ? "it takes checks in C to decide; see its certificate"
                : status_in_words(record, arena);
}

static void print_related(text_t *text, const claim_t *other, const json_t *index, arena_t *arena) {
    text_add_line(text,
                  arena_printf(arena, "  %s: %s", other->id, status_here(other, index, arena)));
}

static void print_explanation(text_t *text, const claim_t *claim, const json_t *certificate,
                              const json_t *index, arena_t *arena) {
    const json_t *record = json_object_get(index, claim->id);
    text_add_line(text, arena_printf(arena, "%s:%d: %s: %s\n\n%s", claim->where.file,
                                     claim->where.line, claim->id, status_here(claim, index, arena),
                                     field_text(record, "text")));
    FOR_EACH (name, json_object_get(record, "definitions")) {
        add_heading(text, name_index == 0, "Definitions");
        FOR_EACH (definition, json_object_get(certificate, "definitions"))
            if (field_is(definition, "name", item_text(name)))
                text_add_line(text, arena_printf(arena, "  %s", field_text(definition, "text")));
    }
    if (field_has(record, "proof"))
        print_proof(text, json_object_get(record, "proof"), arena);
    FOR_EACH (evidence, json_object_get(record, "evidence")) {
        add_heading(text, evidence_index == 0, "Evaluated");
        text_add_line(text, arena_printf(arena, "  %ld cases: %s", field_integer(evidence, "cases"),
                                         field_text(evidence, "description")));
    }
    add_heading(text, true, "Depends on");
    for (int i = 0; i < claim->depend_count; i++)
        print_related(text, claim->depends[i], index, arena);
    text_add(text, claim->depend_count ? "" : "  no other claim\n");
    if (claim->corrected) {
        add_heading(text, true, "Corrected form");
        print_related(text, claim->corrected, index, arena);
    }
    text_printf(text, "\nSHA-256: %s\n", field_text(record, "sha256"));
}

/* A group or an erratum needs the evaluation of its parts or its correction. */
static void select_claim(run_t *run, const claim_t *claim, bool *selected, arena_t *arena) {
    if (!claim || selected[claim->index])
        return;
    selected[claim->index] = true;
    *ARENA_PUSH(const claim_t *, run->claims, run->claim_count, arena) = claim;
    for (int i = 0; i < claim->part_count; i++)
        select_claim(run, claim->parts[i], selected, arena);
    select_claim(run, claim->corrected, selected, arena);
}

static int explain(const claim_t *claim, const program_t *program, arena_t *arena) {
    const checker_t checker = {.name = "explain"};
    run_t run = {.checker = &checker, .program = program, .jobs = parallel_cores()};
    bool *selected = ARENA_NEW(bool, program->claim_count, arena);
    select_claim(&run, claim, selected, arena);
    for (int i = 0; i < claim->depend_count; i++)
        select_claim(&run, claim->depends[i], selected, arena);
    fault_t fault;
    json_t *certificate = run_certify(&run, &fault);
    if (!certificate)
        return usage_fault(&fault);
    json_t *certificates = json_pack("[o]", certificate), *index = certificates_index(certificates);
    text_t text = {0};
    print_explanation(&text, claim, certificate, index, arena);
    text_show(&text, stdout);
    json_decref(index);
    json_decref(certificates);
    return EXIT_PASSED;
}

/* "Theorem 3.2" and "(3.2)" are both 3.2, and each is itself. */
static bool has_number(const claim_t *claim, const char *number, arena_t *arena) {
    if (!claim->number)
        return false;
    const char *space = strrchr(claim->number, ' ');
    const char *last = space ? space + 1 : claim->number;
    return strcmp(claim->number, number) == 0 || strcmp(last, number) == 0 ||
           strcmp(last, arena_printf(arena, "(%s)", number)) == 0;
}

static int list_numbered(const char *number, const names_t *rows, arena_t *arena) {
    text_t list = {0};
    for (int i = 0; i < rows->count; i++)
        text_printf(&list, "\n  %s", rows->names[i]);
    return usage_error(COMMAND, "'%s' is a number, not an id; name one of these:%s", number,
                       text_finish(&list, arena));
}

static int find_and_explain(const char *id, const names_t *paths, arena_t *arena) {
    names_t known = {0}, numbered = {0};
    for (int i = 0; i < paths->count; i++) {
        fault_t fault;
        program_t *program = program_load(paths->names[i], &fault);
        if (!program)
            return usage_fault(&fault);
        const claim_t *claim = program_claim(program, id);
        int code = claim ? explain(claim, program, arena) : -1;
        for (int j = 0; j < program->claim_count; j++) {
            const claim_t *other = program->claims[j];
            if (has_number(other, id, arena) && !names_contain(&known, other->id))
                names_add(&numbered, arena_printf(arena, "%s  %s", other->id, other->number),
                          arena);
            names_add(&known, arena_printf(arena, "%s", other->id), arena);
        }
        program_free(program);
        if (code >= 0)
            return code;
    }
    if (numbered.count > 0)
        return list_numbered(id, &numbered, arena);
    return usage_unknown(COMMAND, "claim", id, known.names, known.count);
}

static bool list_lemmas(names_t *paths, const char *given, fault_t *fault, arena_t *arena) {
    const char *lemmas = locate_lemmas(given, fault, arena);
    if (!lemmas || !folder_list(paths, lemmas, ".claims", fault, arena))
        return false;
    for (int i = 0; i < paths->count; i++)
        paths->names[i] = arena_printf(arena, "%s/%s.claims", lemmas, paths->names[i]);
    return true;
}

int command_explain(int argc, char **argv) {
    static const struct option OPTIONS[] = {{"lemmas", required_argument, NULL, 'l'},
                                            {"file", required_argument, NULL, 'f'},
                                            {"help", no_argument, NULL, OPTION_HELP},
                                            {0}};
    const char *lemmas = NULL, *file = NULL;
    for (int code; (code = usage_next_option(COMMAND, argc, argv, OPTIONS)) != OPTION_END;) {
        if (code == OPTION_HELP || code == OPTION_BAD)
            return code == OPTION_HELP ? print_help() : EXIT_BAD_INPUT;
        *(code == 'l' ? &lemmas : &file) = optarg;
    }
    if (argc - optind != 1)
        return usage_error(COMMAND, "name one claim, such as thm:main-cholesky");
    arena_t *arena = arena_new();
    names_t paths = {0};
    fault_t fault;
    if (file)
        names_add(&paths, file, arena);
    int code = file || list_lemmas(&paths, lemmas, &fault, arena)
                   ? find_and_explain(argv[optind], &paths, arena)
                   : usage_fault(&fault);
    arena_free(arena);
    return code;
}
