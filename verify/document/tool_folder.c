#include "document/tool_folder.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/limits.h"

enum { NOT_STARTED = 127 };

static const char *path_of(const tool_folder_t *tools, const char *name, const char *suffix) {
    return arena_printf(tools->arena, "%s/%s.%s", tools->folder, name, suffix);
}

static void fail_on(tool_folder_t *tools, const char *path) {
    tools->failed = true;
    fault_set(&tools->fault, (location_t){.file = path}, "%s", strerror(errno));
}

void tool_folder_init(tool_folder_t *tools) {
    const char *parent = getenv("TMPDIR");
    *tools = (tool_folder_t){.arena = arena_new()};
    if (!parent || !*parent)
        parent = "/tmp";
    tools->folder = mkdtemp(arena_printf(tools->arena, "%s/padecert-XXXXXX", parent));
    if (!tools->folder)
        fail_on(tools, parent);
}

void tool_folder_clear(tool_folder_t *tools) {
    names_t files = {0};
    fault_t ignored;
    if (tools->folder && folder_list(&files, tools->folder, "", &ignored, tools->arena)) {
        FOR_EACH (file, files)
            (void)unlink(arena_printf(tools->arena, "%s/%s", tools->folder, file));
        (void)unlink(path_of(tools, "", "output")); /* the list has no hidden files */
        (void)rmdir(tools->folder);
    }
    arena_free(tools->arena);
}

static void write_file(tool_folder_t *tools, const char *path, text_t *text) {
    if (!tools->failed)
        tools->failed = !file_write_atomic(path, text_string(text), text->length, &tools->fault);
    text_clear(text);
}

void tool_folder_put(tool_folder_t *tools, const char *name, const char *suffix, text_t *text) {
    if (tools->failed)
        text_clear(text);
    else
        write_file(tools, path_of(tools, name, suffix), text);
}

void tool_folder_get(text_t *bytes, tool_folder_t *tools, const char *name, const char *suffix) {
    if (tools->failed)
        return;
    const char *path = path_of(tools, name, suffix);
    if (!file_read_bytes(bytes, path))
        fail_on(tools, path);
}

void tool_folder_deliver(tool_folder_t *tools, const char *name, const char *suffix,
                         const char *folder) {
    text_t bytes = {0};
    tool_folder_get(&bytes, tools, name, suffix);
    write_file(tools, arena_printf(tools->arena, "%s/%s.%s", folder, name, suffix), &bytes);
}

/* The package of Debian and Ubuntu that has the tool or the file of TeX. */
static const char *package_with(const char *thing) {
    static const struct {
        const char *thing, *package;
    } PACKAGES[] = {
        {"pdflatex", "texlive-latex-base"},
        {"pdftocairo", "poppler-utils"},
        {"dot", "graphviz"},
        {"pgfplots.sty", "texlive-pictures"},
    };
    for (size_t i = 0; i < sizeof PACKAGES / sizeof *PACKAGES; i++)
        if (same_text(PACKAGES[i].thing, thing))
            return PACKAGES[i].package;
    return "texlive-latex-recommended";
}

static void report_missing(tool_folder_t *tools, const char *thing) {
    fault_set(&tools->fault, NO_LOCATION, "%s is missing: install %s, or run 'make setup-report'",
              thing, package_with(thing));
}

/* TeX marks the line of its error with "! ". */
static void report_output(tool_folder_t *tools, const char *tool) {
    static const char NO_FILE[] = "! LaTeX Error: File `";
    text_t output = {0};
    tool_folder_get(&output, tools, "", "output");
    const char *marked = strstr(text_string(&output), "\n! ");
    const char *line = marked ? marked + 1 : text_string(&output);
    if (strncmp(line, NO_FILE, strlen(NO_FILE)) == 0) {
        line += strlen(NO_FILE);
        report_missing(tools, arena_printf(tools->arena, "%.*s", (int)strcspn(line, "'"), line));
    } else {
        fault_set(&tools->fault, NO_LOCATION, "%s failed: %.*s", tool, (int)strcspn(line, "\n"),
                  line);
    }
    text_clear(&output);
}

static bool lower_limit(int resource, rlim_t most) {
    struct rlimit present;
    if (getrlimit(resource, &present) != 0)
        return false;
    if (present.rlim_cur <= most)
        return true;
    return setrlimit(resource, &(struct rlimit){most, most}) == 0;
}

/* The two variables make TeX fail at once on a missing font, and keep each message on one line. */
static bool confine(int seconds) {
    if (setenv("MKTEXTFM", "0", 1) != 0 || setenv("max_print_line", "1000", 1) != 0)
        return false;
    if (!lower_limit(RLIMIT_CPU, (rlim_t)seconds))
        return false;
    if (!lower_limit(RLIMIT_FSIZE, LIMIT_PAPER_OUTPUT_BYTES))
        return false;
    return lower_limit(RLIMIT_CORE, 0);
}

/* Runs in the child, and does not return. */
static void become_tool(const char *folder, int seconds, const char *const *command) {
    if (seconds > 0 && !confine(seconds))
        _exit(EXIT_FAILURE);
    if (chdir(folder) != 0)
        _exit(EXIT_FAILURE);
    int input = open("/dev/null", O_RDONLY);
    int output = open(".output", O_WRONLY | O_CREAT | O_TRUNC, 0600);
    if (input < 0 || output < 0 || dup2(input, STDIN_FILENO) < 0 ||
        dup2(output, STDOUT_FILENO) < 0 || dup2(output, STDERR_FILENO) < 0)
        _exit(EXIT_FAILURE);
    execvp(command[0], (char *const *)command);
    _exit(NOT_STARTED);
}

void tool_folder_run(tool_folder_t *tools, const char *const *command) {
    tool_folder_run_limited(tools, 0, command);
}

void tool_folder_run_limited(tool_folder_t *tools, int seconds, const char *const *command) {
    if (tools->failed)
        return;
    int status = 0;
    pid_t child = fork();
    if (child == 0)
        become_tool(tools->folder, seconds, command);
    if (child < 0 || waitpid(child, &status, 0) < 0) {
        fail_on(tools, command[0]);
    } else if (status != 0) {
        if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_STARTED)
            report_missing(tools, command[0]);
        else
            report_output(tools, command[0]);
        tools->failed = true;
    }
}

void tool_folder_typeset(tool_folder_t *tools, const char *name, bool draft) {
    const char *file = arena_printf(tools->arena, "%s.tex", name);
    tool_folder_run(tools,
                    (const char *const[]){"pdflatex", "-interaction=nonstopmode", "-halt-on-error",
                                          "-no-shell-escape",
                                          draft ? "-draftmode" : "-output-format=pdf", file, NULL});
}

void tool_folder_draw_plot(tool_folder_t *tools, const char *name, text_t *picture) {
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
    tool_folder_put(tools, name, "tex", &page);
    tool_folder_typeset(tools, name, false);
    names_add(&tools->pictures, name, tools->arena);
    tool_folder_run(tools, (const char *const[]){"pdftocairo", "-svg",
                                                 arena_printf(tools->arena, "%s.pdf", name),
                                                 arena_printf(tools->arena, "%s.svg", name), NULL});
}

void tool_folder_draw_graph(tool_folder_t *tools, const char *name, text_t *graph) {
    if (graph->length == 0)
        return;
    arena_t *arena = tools->arena;
    names_add(&tools->pictures, name, arena);
    names_add(&tools->graphs, name, arena);
    tool_folder_put(tools, name, "dot", graph);
    tool_folder_run(tools,
                    (const char *const[]){"dot", "-Tpdf", arena_printf(arena, "-o%s.pdf", name),
                                          "-Tsvg", arena_printf(arena, "-o%s.svg", name),
                                          arena_printf(arena, "%s.dot", name), NULL});
}

static void add_embedded_image(document_t *document, const char *name, const char *description,
                               tool_folder_t *tools) {
    text_t svg = {0};
    tool_folder_get(&svg, tools, name, "svg");
    text_add(&document->text, "<img ");
    document_image_attributes(document, text_string(&svg), description, tools->arena);
    text_add(&document->text, ">\n");
    text_clear(&svg);
}

/* Links work only in an SVG that is part of the page. Graphviz has escaped the text in it. */
static void add_linked_graph(document_t *document, const char *name, tool_folder_t *tools) {
    text_t svg = {0};
    tool_folder_get(&svg, tools, name, "svg");
    text_printf(&document->text, "<div class=\"graph\">%s</div>\n",
                or_empty(strstr(text_string(&svg), "<svg")));
    text_clear(&svg);
}

bool tool_folder_add_picture(document_t *document, const char *name, const char *description,
                             tool_folder_t *tools) {
    if (!names_contain(&tools->pictures, name))
        return false;
    if (document->markup == MARKUP_LATEX)
        text_printf(&document->text,
                    "\\par\\nopagebreak\\smallskip{\\centering\\fit{.85\\textheight}{"
                    "\\includegraphics{%s.pdf}}\\par}\n",
                    name);
    else if (names_contain(&tools->graphs, name))
        add_linked_graph(document, name, tools);
    else
        add_embedded_image(document, name, description, tools);
    return true;
}
