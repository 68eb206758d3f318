/* padecert compare: whether the formulas of the claims are those of the paper. */
#include <limits.h>

#include "base/file.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/options.h"
#include "compare/outcome/comparison_text.h"
#include "compare/symbols/declarations.h"
#include "suite/corpus.h"

static const char COMPARE_COMMAND[] = "padecert compare";

static const char COMPARE_OPENING[] =
    "Usage: padecert compare [OPTION]... PAPER\n"
    "Compare each display of the LaTeX file PAPER with the claim whose id is its\n"
    "label. It is the same, differs, or is not compared. Symbols are known from the\n"
    "notation of defs, and from " DECLARATIONS_FILE " beside the claims files.";
static const char COMPARE_CLOSING[] =
    "Exit status: 1 if a display differs, or too few are the same; 2 for bad input,\n"
    "or if nothing could be compared; otherwise 0.";

static const lexicon_t *load_lexicon(const char *given, fault_t *fault, arena_t *arena) {
    names_t paths = {0};
    corpus_t corpus;
    const char *folder = locate_claims_files(&paths, given, fault, arena);
    if (!folder || !corpus_load(&corpus, &paths, fault, arena))
        return NULL;
    program_list_t programs = {0};
    for (int i = 0; i < corpus.count; i++)
        LIST_ADD(programs, corpus.programs[i], arena);
    lexicon_t *lexicon = lexicon_new(&programs, arena);
    return declarations_read(lexicon, folder, MISSING_IS_FAULT, fault) ? lexicon : NULL;
}

static int run_comparison(const char *path, const char *lemmas, bool as_json, long least_same,
                          arena_t *arena) {
    fault_t fault;
    const paper_source_t *paper = paper_source_read(path, &fault, arena);
    const lexicon_t *lexicon = paper ? load_lexicon(lemmas, &fault, arena) : NULL;
    if (!lexicon)
        return usage_fault(&fault);
    const comparison_t *comparison = compare_paper(paper, lexicon, arena);
    text_t text = {0};
    if (as_json)
        comparison_print_json(&text, comparison, arena);
    else
        comparison_print(&text, comparison, arena);
    text_show(&text, stdout);
    if (comparison->counts[DISPLAY_DIFFERS] > 0)
        return EXIT_FAILED;
    if (comparison->counts[DISPLAY_SAME] + comparison->unlabelled_same == 0) {
        fault_set(
            &fault, (location_t){.file = path},
            "no display could be compared; are its labels the ids of the claims in --lemmas?");
        return usage_fault(&fault);
    }
    if (comparison->counts[DISPLAY_SAME] >= least_same)
        return EXIT_PASSED;
    fprintf(stderr, "%s: fewer than %ld labelled displays are the same\n", COMPARE_COMMAND,
            least_same);
    return EXIT_FAILED;
}

int command_compare(int argc, char **argv) {
    const char *lemmas = NULL;
    bool as_json = false;
    long least_same = 0;
    const option_t options[] = {{"lemmas", "DIR", "the folder of claims files", .text = &lemmas},
                                {"at-least", "N", "fail unless N labelled displays are the same",
                                 .number = &least_same, .high = INT_MAX},
                                {"json", NULL, "print the outcomes as JSON", .flag = &as_json},
                                {0}};
    const command_line_t line = {COMPARE_COMMAND, COMPARE_OPENING, options, COMPARE_CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (optind == argc)
        return usage_error(COMPARE_COMMAND, "name the paper's main LaTeX file");
    if (optind + 1 < argc)
        return usage_error(COMPARE_COMMAND, "unexpected argument '%s'", argv[optind + 1]);
    arena_t *arena = arena_new();
    code = run_comparison(argv[optind], lemmas, as_json, least_same, arena);
    arena_free(arena);
    return code;
}
