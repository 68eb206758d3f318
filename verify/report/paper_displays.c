#include "report/paper_displays.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/embed.h"
#include "base/limits.h"
#include "paper/tex_tokens.h"

DECLARE_EMBEDDED(DISPLAYS_PREAMBLE);
EMBED_FILE(DISPLAYS_PREAMBLE, "verify/report/paper_displays.tex");

/* A piece of the file that TeX is given: a package, a declaration, a display, or TeX of our own. A
 * step that fails is left out of the next run. */
typedef struct {
    const char *tex;
    bool required;          /* it is our own, and cannot be left out */
    set_display_t *display; /* or NULL */
    const char *failure;    /* or NULL */
} tex_step_t;

typedef LIST(tex_step_t) tex_steps_t;

/* Returns "" for options that are more than words, which could be commands or name a file. */
static const char *plain_options(const char *options, arena_t *arena) {
    text_t words = {0};
    names_t tokens = tex_split(options, false, arena);
    FOR_EACH (token, tokens)
        text_add(&words, token);
    const char *text = text_finish(&words, arena);
    if (*text != '[')
        return "";
    const char *end = text + 1;
    while (isalnum((unsigned char)*end) || *end == ',' || *end == ' ')
        end++;
    return same_text(end, "]") || same_text(end, "] ") ? text : "";
}

static void add_preamble(tex_steps_t *steps, const paper_source_t *paper, arena_t *arena) {
    FOR_EACH (package, paper->packages) {
        const char *tex =
            arena_printf(arena, "\\IfFileExists{%s.sty}{\\usepackage%s{%s}}{}\\padecertfonts",
                         package.name, plain_options(package.options, arena), package.name);
        LIST_ADD(*steps, ((tex_step_t){.tex = tex}), arena);
    }
    FOR_EACH (declaration, paper->declarations) {
        const char *tex = tex_vocabulary_write_declaration(declaration, arena);
        if (tex)
            LIST_ADD(*steps, ((tex_step_t){.tex = arena_printf(arena, "%s\\padecertfonts", tex)}),
                     arena);
    }
    if (tex_macros_has(paper->macros, "\\env@matrix"))
        LIST_ADD(*steps, ((tex_step_t){"\\padecertcolumns", .required = true}), arena);
    LIST_ADD(*steps, ((tex_step_t){"\\begin{document}", .required = true}), arena);
}

static tex_step_t display_step(tex_formula_t formula, const paper_source_t *paper, arena_t *arena) {
    if (formula.failure)
        return (tex_step_t){.failure = formula.failure};
    tex_written_t written = tex_vocabulary_write(paper->vocabulary, formula.tokens, arena);
    if (written.failure)
        return (tex_step_t){.failure = written.failure};
    return (tex_step_t){.tex = arena_printf(arena,
                                            "%s\\makeatother\\setbox0\\hbox{$\\displaystyle %s$}"
                                            "\\padecertship",
                                            written.aliases, written.math)};
}

static tex_steps_t tex_steps_of(const paper_source_t *paper, set_display_t *displays,
                                arena_t *arena) {
    tex_steps_t steps = {0};
    add_preamble(&steps, paper, arena);
    FOR_EACH (label, paper->labels)
        if (label.source) {
            tex_step_t step = display_step(label.formula, paper, arena);
            step.display = &displays[label_index];
            LIST_ADD(steps, step, arena);
        }
    return steps;
}

/* Returns the number of pages to expect. */
static int write_steps(const tex_steps_t *steps, tool_folder_t *tools) {
    text_t tex = {0};
    int pages = 0;
    text_add(&tex, DISPLAYS_PREAMBLE);
    FOR_EACH (step, *steps) {
        if (!step.failure)
            text_printf(&tex, "\\makeatletter\\padecertstep{%d}\n%s\n", step_index, step.tex);
        if (!step.display)
            continue;
        if (!step.failure)
            pages++;
        step.display->failure = step.failure;
        step.display->page = step.failure ? 0 : pages;
    }
    text_printf(&tex, "\\padecertstep{%d}\\csname @@end\\endcsname\n", steps->count);
    tool_folder_put(tools, DISPLAYS_NAME, "tex", &tex);
    return pages;
}

/* After "Undefined control sequence", TeX writes a line that ends with the command. That line is
 * taken from `rest`. */
static const char *error_in_words(const char *message, char **rest, arena_t *arena) {
    if (same_text(message, "Undefined control sequence.")) {
        const char *command = strrchr(text_cut_line(rest), '\\');
        if (command)
            return arena_printf(arena, "%s is not defined.", command);
    }
    return copy_text(message, arena);
}

/* False, with nothing changed, if there is no step, or it is required or has failed already. */
static bool mark_failed(tex_step_t *step, const char *failure) {
    if (!step || step->required || step->failure)
        return false;
    step->failure = failure;
    return true;
}

/* Marks the steps that failed, and returns the last of them, or NULL. After a package or a
 * declaration that failed, or a group left open, later errors prove nothing. paper_displays.tex
 * explains the lines "@@" and "@=". */
static tex_step_t *read_tex_output(char *output, const tex_steps_t *steps, arena_t *arena) {
    tex_step_t *step = NULL, *failed = NULL;
    while (*output) {
        char *line = text_cut_line(&output), *depth = NULL;
        if (strncmp(line, "@@ ", 3) == 0) {
            long index = strtol(line + 3, &depth, 10);
            if (failed && !failed->display)
                return failed;
            if (!same_text(depth, " 0"))
                return mark_failed(step, "It leaves a group open.") ? step : failed;
            step = index >= 0 && index < steps->count ? &steps->items[index] : NULL;
        } else if (strncmp(line, "@= ", 3) == 0 && step && step->display) {
            step->display->width = strtod(line + 3, NULL);
        } else if (strncmp(line, "! ", 2) == 0) {
            if (mark_failed(step, error_in_words(line + 2, &output, arena)))
                failed = step;
        }
    }
    return mark_failed(step, "TeX was stopped before it had set it.") ? step : failed;
}

/* Returns the last step that failed. If there is none, the PDF is made or `tools` has failed. */
static tex_step_t *run_steps(const tex_steps_t *steps, int seconds, tool_folder_t *tools) {
    arena_t *arena = tools->arena;
    int pages = write_steps(steps, tools);
    if (tools->failed || pages == 0)
        return NULL;
    tool_folder_run_limited(tools, seconds,
                            (const char *const[]){"pdflatex", "-interaction=nonstopmode",
                                                  "-no-shell-escape", (DISPLAYS_NAME ".tex"),
                                                  NULL});
    /* An error in a step is no failure of the folder, so its output is read all the same. */
    bool stopped = tools->failed;
    text_t bytes = {0};
    tools->failed = false;
    tool_folder_get(&bytes, tools, "", "output");
    char *output = text_finish(&bytes, arena);
    bool whole = strstr(output, arena_printf(arena, DISPLAYS_NAME ".pdf (%d page", pages));
    tex_step_t *failed = read_tex_output(output, steps, arena);
    if (failed)
        return failed;
    if (!stopped && !whole)
        fault_set(&tools->fault, NO_LOCATION, "TeX did not make one page for each");
    if (stopped || !whole)
        tools->failed = true;
    return NULL;
}

/* Two decimals of a point are enough for an outline, and halve the size. */
static const char *compact_svg(const char *svg, arena_t *arena) {
    static const char OUTLINE_OPENING[] = " d=\"";
    enum { KEPT_DECIMALS = 2 };
    text_t compact = {0};
    bool in_outline = false;
    while (*svg) {
        size_t kept = 1, dropped = 0;
        if (strncmp(svg, OUTLINE_OPENING, strlen(OUTLINE_OPENING)) == 0) {
            in_outline = true;
            kept = strlen(OUTLINE_OPENING);
        } else if (*svg == '"') {
            in_outline = false;
        } else if (in_outline && *svg == '.') {
            const size_t decimals = strspn(svg + 1, "0123456789");
            if (decimals > KEPT_DECIMALS)
                dropped = decimals - KEPT_DECIMALS;
            kept += decimals - dropped;
        }
        text_add_bytes(&compact, svg, kept);
        svg += kept + dropped;
    }
    return text_finish(&compact, arena);
}

/* Runs TeX again and again, without the steps that have failed. When the time is up, it gives up
 * all steps after the last of those. */
static void run_until_no_step_fails(const tex_steps_t *steps, int seconds, tool_folder_t *tools) {
    const time_t start = time(NULL);
    for (;;) {
        tex_step_t *failed = run_steps(steps, seconds, tools);
        if (!failed)
            return;
        if (time(NULL) - start > LIMIT_PAPER_SECONDS)
            for (tex_step_t *later = failed + 1; later < steps->items + steps->count; later++)
                mark_failed(later, "It was not tried, as those before it took too long.");
    }
}

static void make_svg(set_display_t *display, tool_folder_t *tools) {
    arena_t *arena = tools->arena;
    const char *page = arena_printf(arena, "%d", display->page);
    text_t svg = {0};
    tool_folder_run(tools, (const char *const[]){"pdftocairo", "-svg", "-f", page, "-l", page,
                                                 (DISPLAYS_NAME ".pdf"), "page.svg", NULL});
    tool_folder_get(&svg, tools, "page", "svg");
    display->svg = compact_svg(text_string(&svg), arena);
    text_clear(&svg);
}

const set_display_t *paper_displays_set(const paper_source_t *paper, tool_folder_t *tools) {
    arena_t *arena = tools->arena;
    set_display_t *displays = ARENA_NEW(set_display_t, paper->labels.count, arena);
    if (tools->failed)
        return displays;
    tex_steps_t steps = tex_steps_of(paper, displays, arena);
    int seconds = LIMIT_PAPER_RUN_SECONDS + paper->labels.count / LIMIT_PAPER_LABELS_A_SECOND;
    run_until_no_step_fails(&steps, seconds, tools);
    FOR_EACH (step, steps)
        if (step.display && !step.failure)
            make_svg(step.display, tools);
    if (tools->failed)
        fault_set(&tools->fault, (location_t){.file = paper->path}, "cannot set the displays: %s",
                  copy_text(tools->fault.message, arena));
    return displays;
}
