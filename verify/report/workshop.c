#include "report/workshop.h"

#include <errno.h>
#include <fcntl.h>
#include <nettle/base64.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/limits.h"

enum { NOT_STARTED = 127 };

static const char INSTALL[] = "or run 'make setup-report'";

/* What may be missing, and its package on Debian and Ubuntu. */
static const char *const PACKAGES[][2] = {
    {"pdflatex", "texlive-latex-base"},   {"pdftocairo", "poppler-utils"},   {"dot", "graphviz"},
    {"pgfplots.sty", "texlive-pictures"}, {"", "texlive-latex-recommended"},
};

static const char *path_of(const workshop_t *workshop, const char *name, const char *suffix) {
    return arena_printf(workshop->arena, "%s/%s.%s", workshop->folder, name, suffix);
}

static void fail_on(workshop_t *workshop, const char *path) {
    workshop->failed = true;
    fault_set(&workshop->fault, (location_t){.file = path}, "%s", strerror(errno));
}

void workshop_init(workshop_t *workshop) {
    const char *parent = getenv("TMPDIR");
    *workshop = (workshop_t){.arena = arena_new()};
    parent = parent && *parent ? parent : "/tmp";
    workshop->folder = mkdtemp(arena_printf(workshop->arena, "%s/padecert-XXXXXX", parent));
    if (!workshop->folder)
        fail_on(workshop, parent);
}

void workshop_clear(workshop_t *workshop) {
    names_t files = {0};
    fault_t ignored;
    if (workshop->folder && folder_list(&files, workshop->folder, "", &ignored, workshop->arena)) {
        FOR_EACH (file, files)
            (void)unlink(arena_printf(workshop->arena, "%s/%s", workshop->folder, file));
        (void)unlink(path_of(workshop, "", "output"));
        (void)rmdir(workshop->folder);
    }
    arena_free(workshop->arena);
}

static void write_file(workshop_t *workshop, const char *path, text_t *text) {
    if (!workshop->failed)
        workshop->failed =
            !file_write_atomic(path, text_string(text), text->length, &workshop->fault);
    text_clear(text);
}

void workshop_put(workshop_t *workshop, const char *name, const char *suffix, text_t *text) {
    write_file(workshop, workshop->failed ? NULL : path_of(workshop, name, suffix), text);
}

void workshop_get(text_t *bytes, workshop_t *workshop, const char *name, const char *suffix) {
    if (workshop->failed)
        return;
    const char *path = path_of(workshop, name, suffix);
    if (!file_read_bytes(bytes, path))
        fail_on(workshop, path);
}

void workshop_deliver(workshop_t *workshop, const char *name, const char *suffix,
                      const char *folder) {
    text_t bytes = {0};
    workshop_get(&bytes, workshop, name, suffix);
    write_file(workshop, arena_printf(workshop->arena, "%s/%s.%s", folder, name, suffix), &bytes);
}

static void report_missing(workshop_t *workshop, const char *thing) {
    size_t i = 0;
    while (*PACKAGES[i][0] && strcmp(PACKAGES[i][0], thing) != 0)
        i++;
    fault_set(&workshop->fault, NO_LOCATION, "%s is missing: install %s, %s", thing, PACKAGES[i][1],
              INSTALL);
}

/* TeX marks the line of its error with "! ". */
static void report_output(workshop_t *workshop, const char *tool) {
    static const char NO_FILE[] = "! LaTeX Error: File `";
    text_t output = {0};
    workshop_get(&output, workshop, "", "output");
    const char *marked = strstr(text_string(&output), "\n! ");
    const char *line = marked ? marked + 1 : text_string(&output);
    if (strncmp(line, NO_FILE, strlen(NO_FILE)) == 0) {
        line += strlen(NO_FILE);
        report_missing(workshop,
                       arena_printf(workshop->arena, "%.*s", (int)strcspn(line, "'"), line));
    } else {
        fault_set(&workshop->fault, NO_LOCATION, "%s failed: %.*s", tool, (int)strcspn(line, "\n"),
                  line);
    }
    text_clear(&output);
}

static bool limit(int resource, rlim_t most) {
    struct rlimit present;
    return getrlimit(resource, &present) == 0 &&
           (present.rlim_cur <= most || setrlimit(resource, &(struct rlimit){most, most}) == 0);
}

/* A missing font is to fail at once, and a message is to stay on one line. */
static bool confine(int seconds) {
    return setenv("MKTEXTFM", "0", 1) == 0 && setenv("max_print_line", "1000", 1) == 0 &&
           limit(RLIMIT_CPU, (rlim_t)seconds) && limit(RLIMIT_FSIZE, LIMIT_PAPER_OUTPUT_BYTES) &&
           limit(RLIMIT_CORE, 0);
}

static void become_tool(const char *folder, const char *const *command) {
    int input = open("/dev/null", O_RDONLY);
    int output = chdir(folder) == 0 ? open(".output", O_WRONLY | O_CREAT | O_TRUNC, 0600) : -1;
    if (input < 0 || output < 0 || dup2(input, STDIN_FILENO) < 0 ||
        dup2(output, STDOUT_FILENO) < 0 || dup2(output, STDERR_FILENO) < 0)
        _exit(EXIT_FAILURE);
    execvp(command[0], (char *const *)command);
    _exit(NOT_STARTED);
}

void workshop_run(workshop_t *workshop, const char *const *command) {
    workshop_run_limited(workshop, 0, command);
}

void workshop_run_limited(workshop_t *workshop, int seconds, const char *const *command) {
    if (workshop->failed)
        return;
    int status = 0;
    pid_t child = fork();
    if (child == 0 && seconds > 0 && !confine(seconds))
        _exit(EXIT_FAILURE);
    if (child == 0)
        become_tool(workshop->folder, command);
    if (child < 0 || waitpid(child, &status, 0) < 0) {
        fail_on(workshop, command[0]);
    } else if (status != 0) {
        if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_STARTED)
            report_missing(workshop, command[0]);
        else
            report_output(workshop, command[0]);
        workshop->failed = true;
    }
}

void workshop_typeset(workshop_t *workshop, const char *name, bool draft) {
    const char *file = arena_printf(workshop->arena, "%s.tex", name);
    workshop_run(workshop,
                 (const char *const[]){"pdflatex", "-interaction=nonstopmode", "-halt-on-error",
                                       "-no-shell-escape",
                                       draft ? "-draftmode" : "-output-format=pdf", file, NULL});
}

void workshop_draw_plot(workshop_t *workshop, const char *name, text_t *picture) {
    if (picture->length == 0)
        return;
    text_t page = {0};
    text_printf(&page,
                "\\documentclass{article}\n"
                "\\usepackage{pgfplots}\\pgfplotsset{compat=1.16}\n"
                "\\begin{document}\n"
                "\\setbox0\\hbox{\\setlength{\\fboxsep}{4pt}\\colorbox{white}{%%\n%s}}\n"
                "\\pdfpagewidth=\\wd0 \\pdfpageheight=\\dimexpr\\ht0+\\dp0\\relax\n"
                "\\hoffset=-1in \\voffset=-1in \\shipout\\box0\n"
                "\\end{document}\n",
                text_string(picture));
    text_clear(picture);
    workshop_put(workshop, name, "tex", &page);
    workshop_typeset(workshop, name, false);
    names_add(&workshop->pictures, name, workshop->arena);
    workshop_run(workshop, (const char *const[]){
                               "pdftocairo", "-svg", arena_printf(workshop->arena, "%s.pdf", name),
                               arena_printf(workshop->arena, "%s.svg", name), NULL});
}

void workshop_draw_graph(workshop_t *workshop, const char *name, text_t *graph) {
    if (graph->length == 0)
        return;
    arena_t *arena = workshop->arena;
    names_add(&workshop->pictures, name, arena);
    names_add(&workshop->graphs, name, arena);
    workshop_put(workshop, name, "dot", graph);
    workshop_run(workshop,
                 (const char *const[]){"dot", "-Tpdf", arena_printf(arena, "-o%s.pdf", name),
                                       "-Tsvg", arena_printf(arena, "-o%s.svg", name),
                                       arena_printf(arena, "%s.dot", name), NULL});
}

static void add_embedded_image(document_t *document, const char *name, const char *description,
                               workshop_t *workshop) {
    text_t svg = {0};
    workshop_get(&svg, workshop, name, "svg");
    char *encoded = arena_alloc(BASE64_ENCODE_RAW_LENGTH(svg.length) + 1, 1, workshop->arena);
    base64_encode_raw(encoded, svg.length, (const uint8_t *)text_string(&svg));
    text_clear(&svg);
    text_printf(&document->text, "<img src=\"data:image/svg+xml;base64,%s\" alt=\"", encoded);
    document_text(document, description);
    text_add(&document->text, "\">\n");
}

/* Links work only in an SVG that is part of the page. Graphviz has escaped the text in it. */
static void add_linked_graph(document_t *document, const char *name, workshop_t *workshop) {
    text_t svg = {0};
    workshop_get(&svg, workshop, name, "svg");
    text_printf(&document->text, "<div class=\"graph\">%s</div>\n",
                or_empty(strstr(text_string(&svg), "<svg")));
    text_clear(&svg);
}

bool workshop_add_picture(document_t *document, const char *name, const char *description,
                          workshop_t *workshop) {
    if (!names_contain(&workshop->pictures, name))
        return false;
    if (document->markup == MARKUP_LATEX)
        text_printf(&document->text,
                    "\\par\\nopagebreak\\smallskip{\\centering\\fit{.85\\textheight}{"
                    "\\includegraphics{%s.pdf}}\\par}\n",
                    name);
    else if (names_contain(&workshop->graphs, name))
        add_linked_graph(document, name, workshop);
    else
        add_embedded_image(document, name, description, workshop);
    return true;
}
