#include "base/unicode.h"

#include <string.h>

static bool is_character(uint32_t code) {
    return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

static size_t encoded_length(uint32_t code) {
    if (code < 0x80)
        return 1;
    if (code < 0x800)
        return 2;
    return code < 0x10000 ? 3 : 4;
}

/* The length that the first byte of a character of several bytes announces. */
static size_t announced_length(unsigned char lead) {
    if (lead < 0xE0)
        return 2;
    return lead < 0xF0 ? 3 : 4;
}

size_t utf8_read(uint32_t *code, const char *string) {
    const unsigned char *bytes = (const unsigned char *)string;
    *code = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8)
        return 0;
    const size_t length = announced_length(bytes[0]);
    *code &= 0x7FU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        *code = *code << 6 | (bytes[i] & 0x3FU);
    }
    return is_character(*code) && encoded_length(*code) == length ? length : 0;
}

bool utf8_is_valid(const char *string) {
    uint32_t code = 0;
    while (*string) {
        const size_t length = utf8_read(&code, string);
        if (length == 0)
            return false;
        string += length;
    }
    return true;
}

size_t utf8_write(char bytes[UTF8_MAX_BYTES], uint32_t code) {
    static const uint32_t LEADS[] = {0, 0, 0xC0, 0xE0, 0xF0};
    if (!is_character(code))
        return 0;
    const size_t length = encoded_length(code);
    for (size_t i = length - 1; i > 0; i--) {
        bytes[i] = (char)(0x80 | (code & 0x3F));
        code >>= 6;
    }
    bytes[0] = (char)(LEADS[length] | code);
    return length;
}

/* Letters that look like Latin ones have no name in TeX. A name's first entry is its glyph. */
static const struct {
    const char *name;
    uint32_t code;
} GREEK[] = {
    {"alpha", 0x3B1},      {"beta", 0x3B2},   {"gamma", 0x3B3},   {"delta", 0x3B4},
    {"epsilon", 0x3B5},    {"zeta", 0x3B6},   {"eta", 0x3B7},     {"theta", 0x3B8},
    {"iota", 0x3B9},       {"kappa", 0x3BA},  {"lambda", 0x3BB},  {"mu", 0x3BC},
    {"nu", 0x3BD},         {"xi", 0x3BE},     {"pi", 0x3C0},      {"rho", 0x3C1},
    {"varsigma", 0x3C2},   {"sigma", 0x3C3},  {"tau", 0x3C4},     {"upsilon", 0x3C5},
    {"phi", 0x3C6},        {"chi", 0x3C7},    {"psi", 0x3C8},     {"omega", 0x3C9},
    {"vartheta", 0x3D1},   {"varphi", 0x3C6}, {"varpi", 0x3D6},   {"varrho", 0x3F1},
    {"varepsilon", 0x3B5}, {"Gamma", 0x393},  {"Delta", 0x394},   {"Theta", 0x398},
    {"Lambda", 0x39B},     {"Xi", 0x39E},     {"Pi", 0x3A0},      {"Sigma", 0x3A3},
    {"Upsilon", 0x3A5},    {"Phi", 0x3A6},    {"Psi", 0x3A8},     {"Omega", 0x3A9},
    {"mu", 0xB5},          {"phi", 0x3D5},    {"epsilon", 0x3F5}, {"Omega", 0x2126},
    {"Delta", 0x2206},
};

const char *greek_name(uint32_t code) {
    for (size_t i = 0; i < sizeof GREEK / sizeof *GREEK; i++)
        if (GREEK[i].code == code)
            return GREEK[i].name;
    return NULL;
}

uint32_t greek_letter(const char *name, size_t length) {
    for (size_t i = 0; i < sizeof GREEK / sizeof *GREEK; i++)
        if (strlen(GREEK[i].name) == length && memcmp(GREEK[i].name, name, length) == 0)
            return GREEK[i].code;
    return 0;
}
