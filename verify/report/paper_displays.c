#include "report/paper_displays.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/embed.h"
#include "base/limits.h"
#include "report/tex_tokens.h"

/* They add notation, and leave the page and the fonts of letters alone. */
static const char MATH_PACKAGES[] =
    " accents amscd amsxtra bbm bbold bm braket cancel centernot commath derivative diffcoeff "
    "dsfont esint esvect eucal euscript extarrows latexsym mathdots mathrsfs mathtools mleftright "
    "nicefrac nicematrix physics siunitx slashed stmaryrd tensor tikz-cd upgreek xfrac ";

DECLARE_EMBEDDED(DISPLAYS_PREAMBLE);
EMBED_FILE(DISPLAYS_PREAMBLE, "verify/report/paper_displays.tex");

/* A package, a macro, a display, or TeX of ours, which may not fail. */
typedef struct {
    const char *tex;
    bool required;
    set_display_t *display; /* or NULL */
    const char *failure;
} step_t;

typedef LIST(step_t) steps_t;

static steps_t steps_of(const paper_source_t *paper, set_display_t *displays, arena_t *arena) {
    steps_t steps = {0};
    FOR_EACH (package, paper->packages) {
        const char *tex =
            arena_printf(arena, "\\IfFileExists{%s.sty}{\\usepackage%s{%s}}{}\\padecertfonts",
                         package.name, package.options, package.name);
        if (strstr(MATH_PACKAGES, arena_printf(arena, " %s ", package.name)))
            LIST_ADD(steps, ((step_t){.tex = tex}), arena);
    }
    LIST_ADD(steps, ((step_t){"\\padecertyield", .required = true}), arena);
    int defined = 0;
    bool begun = false;
    FOR_EACH (label, paper->labels) {
        if (label.kind != LABEL_DISPLAY)
            continue;
        for (; defined < label.macro_count; defined++) {
            const char *macro = paper->macros.items[defined];
            if (tex_is(macro, "\\DeclareSymbolFont"))
                macro = arena_printf(arena, "%s\\padecertfonts", macro);
            LIST_ADD(steps, ((step_t){.tex = macro}), arena);
        }
        if (!begun)
            LIST_ADD(steps, ((step_t){"\\begin{document}", .required = true}), arena);
        begun = true;
        const char *tex = arena_printf(arena,
                                       "\\setbox0\\hbox{\\makeatother$\\padecertplain"
                                       "\\displaystyle %s$}\\padecertship",
                                       label.math);
        LIST_ADD(steps, ((step_t){tex, .display = &displays[label_index]}), arena);
    }
    return steps;
}

/* Returns the number of pages to expect. */
static int write_steps(const steps_t *steps, workshop_t *workshop) {
    text_t tex = {0};
    int pages = 0;
    text_add(&tex, DISPLAYS_PREAMBLE);
    FOR_EACH (step, *steps) {
        if (!step.failure)
            text_printf(&tex, "\\makeatletter\\padecertstep{%d}\n%s\n", step_index, step.tex);
        if (step.display) {
            step.display->failure = step.failure;
            step.display->page = step.failure ? 0 : ++pages;
        }
    }
    text_printf(&tex, "\\padecertstep{%d}\\csname @@end\\endcsname\n", steps->count);
    workshop_put(workshop, DISPLAYS_NAME, "tex", &tex);
    return pages;
}

/* An undefined command ends the line after the message. */
static const char *error_in_words(const char *message, char **rest, arena_t *arena) {
    const char *command = same_text(message, "Undefined control sequence.")
                              ? strrchr(text_cut_line(rest), '\\')
                              : NULL;
    return command ? arena_printf(arena, "%s is not defined.", command) : copy_text(message, arena);
}

static bool blame(step_t *step, const char *failure) {
    if (!step || step->required || step->failure)
        return false;
    step->failure = failure;
    return true;
}

/* Marks the steps that failed, and returns the last of them, or NULL. After a package or a macro
 * that failed, or a group left open, later errors prove nothing. */
static step_t *read_output(char *output, const steps_t *steps, arena_t *arena) {
    step_t *step = NULL, *blamed = NULL;
    while (*output) {
        char *line = text_cut_line(&output), *depth = NULL;
        if (strncmp(line, "@@ ", 3) == 0) {
            long index = strtol(line + 3, &depth, 10);
            if (blamed && !blamed->display)
                return blamed;
            if (!same_text(depth, " 0"))
                return blame(step, "It leaves a group open.") ? step : blamed;
            step = index >= 0 && index < steps->count ? &steps->items[index] : NULL;
        } else if (strncmp(line, "@= ", 3) == 0 && step && step->display) {
            step->display->width = strtod(line + 3, NULL);
        } else if (strncmp(line, "! ", 2) == 0 &&
                   blame(step, error_in_words(line + 2, &output, arena))) {
            blamed = step;
        }
    }
    return blame(step, "TeX was stopped; a macro may be looping.") ? step : blamed;
}

/* TeX's own guard misses some of its commands, and names such as ~/file or $HOME/file. */
static const char *foreign_file(const char *output, arena_t *arena) {
    static const char SEARCH[] = "kpse_find_file: searching for ";
    while ((output = strstr(output, SEARCH))) {
        output += strlen(SEARCH);
        const char *line = tex_copy(output, output + strcspn(output, "\n"), arena);
        if (*line == '/' || strpbrk(line, "$~") || strstr(line, "../"))
            return tex_copy(line, line + strcspn(line, " "), arena);
    }
    return NULL;
}

/* Returns the last step that failed. If there is none, the PDF is made or `own` has failed. */
static step_t *attempt(const steps_t *steps, workshop_t *own, arena_t *arena) {
    int pages = write_steps(steps, own);
    if (own->failed || pages == 0)
        return NULL;
    workshop_run(own, (const char *const[]){"pdflatex", "-interaction=nonstopmode",
                                            "-no-shell-escape", (DISPLAYS_NAME ".tex"), NULL});
    bool stopped = own->failed;
    text_t bytes = {0};
    own->failed = false;
    workshop_get(&bytes, own, "", "output");
    char *output = text_finish(&bytes, own->arena);
    const char *foreign = foreign_file(output, own->arena);
    if (foreign) {
        own->failed = true;
        fault_set(&own->fault, NO_LOCATION, "they ask for %s, which is not TeX's own file",
                  foreign);
        return NULL;
    }
    bool whole = strstr(output, arena_printf(arena, DISPLAYS_NAME ".pdf (%d page", pages));
    step_t *blamed = read_output(output, steps, arena);
    if (!blamed && !stopped && !whole)
        fault_set(&own->fault, NO_LOCATION, "its macros make pages of their own");
    own->failed |= !blamed && (stopped || !whole);
    return blamed;
}

/* Two decimals of a point are enough for an outline, and halve the size. */
static const char *compact_svg(const char *svg, arena_t *arena) {
    text_t compact = {0};
    for (bool in_outline = false; *svg;) {
        size_t length = strncmp(svg, " d=\"", 4) == 0 ? 4 : 1;
        size_t decimals = in_outline && *svg == '.' ? strspn(svg + 1, "0123456789") : 0;
        in_outline = length == 4 || (in_outline && *svg != '"');
        text_add_bytes(&compact, svg, length + (decimals < 2 ? decimals : 2));
        svg += length + decimals;
    }
    return text_finish(&compact, arena);
}

static void convert(set_display_t *display, workshop_t *own, arena_t *arena) {
    const char *page = arena_printf(arena, "%d", display->page);
    text_t svg = {0};
    workshop_run(own, (const char *const[]){"pdftocairo", "-svg", "-f", page, "-l", page,
                                            (DISPLAYS_NAME ".pdf"), "page.svg", NULL});
    workshop_get(&svg, own, "page", "svg");
    display->svg = compact_svg(text_string(&svg), arena);
    text_clear(&svg);
}

const set_display_t *paper_displays_set(const paper_source_t *paper, workshop_t *workshop) {
    arena_t *arena = workshop->arena;
    set_display_t *displays = ARENA_NEW(set_display_t, paper->labels.count, arena);
    if (workshop->failed)
        return displays;
    steps_t steps = steps_of(paper, displays, arena);
    /* In the report's folder, the paper could write a file that the report's TeX would read. */
    workshop_t own;
    workshop_init(&own);
    own.confined_seconds =
        LIMIT_PAPER_RUN_SECONDS + paper->labels.count / LIMIT_PAPER_LABELS_A_SECOND;
    time_t start = time(NULL);
    for (step_t *blamed; (blamed = attempt(&steps, &own, arena));)
        while (time(NULL) - start > LIMIT_PAPER_SECONDS && ++blamed < steps.items + steps.count)
            blame(blamed, "It was not tried, as those before it took too long.");
    FOR_EACH (step, steps) {
        if (step.display && step.display->page == 1)
            workshop_deliver(&own, DISPLAYS_NAME, "pdf", workshop->folder);
        if (step.display && !step.failure)
            convert(step.display, &own, arena);
    }
    workshop->failed = own.failed;
    if (own.failed)
        fault_set(&workshop->fault, (location_t){.file = paper->path},
                  "cannot set the displays: %s", own.fault.message);
    workshop_clear(&own);
    return displays;
}
