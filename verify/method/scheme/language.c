/* The languages in which a method may be written. */
#include "method/scheme/scheme.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *names, *suffixes, *title;
} LANGUAGES[] = {
    [LANGUAGE_NONE] = {"", "", "text"},
    [LANGUAGE_LATEX] = {"latex", "tex", "LaTeX"},
    [LANGUAGE_DATA] = {"json yaml", "json yaml yml", "JSON or YAML"},
    [LANGUAGE_MATLAB] = {"matlab octave", "m", "MATLAB"},
    [LANGUAGE_PYTHON] = {"python", "py", "Python"},
    [LANGUAGE_JULIA] = {"julia", "jl", "Julia"},
    [LANGUAGE_C] = {"c", "c h cc cpp cxx hpp", "C"},
};

static language_t find_language(const char *word, bool is_suffix) {
    char lower[sizeof "longer than any"] = {0};
    for (size_t i = 0; word[i] && i + 1 < sizeof lower; i++)
        lower[i] = (char)tolower((unsigned char)word[i]);
    for (size_t i = 0; i < sizeof LANGUAGES / sizeof *LANGUAGES; i++) {
        const char *words = is_suffix ? LANGUAGES[i].suffixes : LANGUAGES[i].names;
        if (word_among(lower, words))
            return (language_t)i;
    }
    return LANGUAGE_NONE;
}

language_t language_named(const char *name) {
    return find_language(name, false);
}

language_t language_of_file(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot ? find_language(dot + 1, true) : LANGUAGE_NONE;
}

const char *language_title(language_t language) {
    return LANGUAGES[language].title;
}

bool language_is_code(language_t language) {
    return language >= LANGUAGE_MATLAB;
}
