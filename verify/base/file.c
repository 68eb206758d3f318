#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/unicode.h"

enum { BYTE_ORDER_MARK = 0xFEFF };

typedef struct {
    const unsigned char *next, *end;
    size_t width; /* of a code unit: 1, 2 or 4 */
    bool big_endian, in_code_page;
} decoder_t;

static uint32_t unit_at(const unsigned char *bytes, size_t width, bool big_endian) {
    uint32_t unit = 0;
    for (size_t i = 0; i < width; i++)
        unit = unit << 8 | bytes[big_endian ? i : width - 1 - i];
    return unit;
}

/* A wide encoding shows in its byte-order mark, or in the zero bytes of a first ASCII character. */
static decoder_t decoder_for(const unsigned char *bytes, size_t size) {
    for (size_t width = 4; width >= 2; width /= 2)
        for (int big_endian = 0; big_endian < 2 && size >= width; big_endian++) {
            const uint32_t first = unit_at(bytes, width, big_endian);
            const bool is_ascii = first > 0 && first < 0x80 && size % width == 0;
            if (first == BYTE_ORDER_MARK || is_ascii)
                return (decoder_t){bytes, bytes + size, width, big_endian, false};
        }
    return (decoder_t){bytes, bytes + size, 1, false, false};
}

static bool read_unit(uint32_t *unit, decoder_t *decoder) {
    if ((size_t)(decoder->end - decoder->next) < decoder->width)
        return false;
    *unit = unit_at(decoder->next, decoder->width, decoder->big_endian);
    decoder->next += decoder->width;
    return true;
}

/* False if the bytes are malformed. In a code page, each byte counts as a character. */
static bool read_character(uint32_t *code, decoder_t *decoder) {
    if (decoder->width == 1 && !decoder->in_code_page && *decoder->next >= 0x80) {
        char window[UTF8_MAX_BYTES + 1] = {0};
        const size_t left = (size_t)(decoder->end - decoder->next);
        memcpy(window, decoder->next, left < UTF8_MAX_BYTES ? left : UTF8_MAX_BYTES);
        const size_t length = utf8_read(code, window);
        decoder->next += length;
        return length > 0;
    }
    if (!read_unit(code, decoder))
        return false;
    const bool opens_surrogate_pair = decoder->width == 2 && (*code & 0xFC00) == 0xD800;
    if (opens_surrogate_pair) {
        uint32_t low = 0;
        if (!read_unit(&low, decoder) || (low & 0xFC00) != 0xDC00)
            return false;
        *code = 0x10000 + ((*code & 0x3FF) << 10 | (low & 0x3FF));
    }
    return true;
}

static char *decode(decoder_t decoder, const char *name, fault_t *fault, arena_t *arena) {
    location_t where = {name, 1, 1};
    text_t text = {0};
    for (uint32_t code = 0, previous = 0; decoder.next < decoder.end; previous = code) {
        char encoded[UTF8_MAX_BYTES];
        const bool valid = read_character(&code, &decoder);
        const size_t length = valid ? utf8_write(encoded, code == '\r' ? '\n' : code) : 0;
        if (length == 0 || code == 0) {
            if (length == 0)
                fault_set(fault, where, "this is not valid UTF-%zu; save the file as UTF-8",
                          8 * decoder.width);
            else
                fault_set(fault, where, "a NUL byte: this is not a text file");
            text_clear(&text);
            return NULL;
        }
        /* A byte-order mark is dropped anywhere: joining files leaves them in the middle. */
        if (code == BYTE_ORDER_MARK || (code == '\n' && previous == '\r'))
            continue;
        if (decoder.in_code_page && code >= 0x80)
            text_add_bytes(&text, (const char *)decoder.next - 1, 1);
        else
            text_add_bytes(&text, encoded, length);
        if (encoded[0] == '\n') {
            where.line++;
            where.column = 1;
        } else {
            where.column++;
        }
    }
    return text_finish(&text, arena);
}

char *text_decode(const void *bytes, size_t size, const char *name, fault_t *fault,
                  arena_t *arena) {
    return decode(decoder_for(size ? bytes : "", size), name, fault, arena);
}

/* Whether the bytes are in no Unicode encoding. A byte-order mark says that they are in one, so a
 * malformed character after it is an error instead. */
static bool is_code_page(decoder_t decoder) {
    uint32_t code = 0;
    while (decoder.width == 1 && decoder.next < decoder.end && code != BYTE_ORDER_MARK)
        if (!read_character(&code, &decoder))
            return true;
    return false;
}

char *text_decode_typed(const void *bytes, size_t size, const char *name, fault_t *fault,
                        arena_t *arena) {
    decoder_t decoder = decoder_for(size ? bytes : "", size);
    decoder.in_code_page = is_code_page(decoder);
    return decode(decoder, name, fault, arena);
}

static bool read_bytes(text_t *bytes, FILE *file, location_t where, size_t max_bytes,
                       fault_t *fault) {
    char block[BUFSIZ];
    while (!feof(file)) {
        const size_t count = fread(block, 1, sizeof block, file);
        if (ferror(file))
            return fault_set(fault, where, "cannot read: %s", strerror(errno));
        if (count > max_bytes - bytes->length)
            return fault_set(fault, where, "the file is over the limit of %zu bytes", max_bytes);
        text_add_bytes(bytes, block, count);
    }
    return true;
}

static char *read_file(const char *path, size_t max_bytes, bool typed, fault_t *fault,
                       arena_t *arena) {
    const bool standard_input = strcmp(path, "-") == 0;
    const location_t where = {path, 0, 0};
    FILE *file = standard_input ? stdin : fopen(path, "rb");
    if (!file) {
        fault_set(fault, where, "cannot read: %s", strerror(errno));
        return NULL;
    }
    text_t bytes = {0};
    char *text = NULL;
    if (read_bytes(&bytes, file, where, max_bytes, fault)) {
        if (typed)
            text = text_decode_typed(bytes.bytes, bytes.length, path, fault, arena);
        else
            text = text_decode(bytes.bytes, bytes.length, path, fault, arena);
    }
    if (!standard_input)
        (void)fclose(file);
    text_clear(&bytes);
    return text;
}

char *file_read_text(const char *path, size_t max_bytes, fault_t *fault, arena_t *arena) {
    return read_file(path, max_bytes, false, fault, arena);
}

char *file_read_typed(const char *path, size_t max_bytes, fault_t *fault, arena_t *arena) {
    return read_file(path, max_bytes, true, fault, arena);
}

bool stream_read_bytes(text_t *bytes, FILE *stream) {
    fault_t ignored;
    return read_bytes(bytes, stream, NO_LOCATION, SIZE_MAX, &ignored);
}

bool file_read_bytes(text_t *bytes, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    const bool read = stream_read_bytes(bytes, file);
    (void)fclose(file);
    return read;
}

int file_make_parents(char *path) {
    int error = 0;
    for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (*path && mkdir(path, 0777) != 0 && errno != EEXIST && error == 0)
            error = errno;
        *slash = '/';
    }
    return error;
}

/* Closes the descriptor. Returns 0 or an errno. */
static int write_and_close(int descriptor, const char *bytes, size_t size) {
    int error = 0;
    while (size > 0 && error == 0) {
        const ssize_t written = write(descriptor, bytes, size);
        if (written >= 0) {
            bytes += written;
            size -= (size_t)written;
        } else if (errno != EINTR) {
            error = errno;
        }
    }
    if (close(descriptor) != 0 && error == 0)
        error = errno;
    return error;
}

/* Returns 0 or an errno. */
static int replace_file(const char *path, const char *bytes, size_t size) {
    static atomic_uint serial;
    text_t temporary = {0};
    text_printf(&temporary, "%s.%ld-%u.tmp", path, (long)getpid(), serial++);
    const int folder_error = file_make_parents(temporary.bytes);
    const int descriptor = open(temporary.bytes, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    int error = descriptor < 0 ? errno : write_and_close(descriptor, bytes, size);
    if (error == ENOENT && folder_error != 0)
        error = folder_error;
    if (error == 0 && rename(temporary.bytes, path) != 0)
        error = errno;
    if (error != 0 && descriptor >= 0)
        (void)unlink(temporary.bytes);
    text_clear(&temporary);
    return error;
}

bool file_write_atomic(const char *path, const char *bytes, size_t size, fault_t *fault) {
    struct stat status;
    int error = 0;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        /* A device or a pipe is written to, never replaced. */
        const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
        error = descriptor < 0 ? errno : write_and_close(descriptor, bytes, size);
    } else {
        char *target = realpath(path, NULL); /* a link stays a link */
        error = replace_file(target ? target : path, bytes, size);
        free(target);
    }
    if (error != 0)
        return fault_set(fault, (location_t){path, 0, 0}, "cannot write: %s", strerror(error));
    return true;
}

bool text_write(const char *path, text_t *text, fault_t *fault) {
    bool written = file_write_atomic(path, text_string(text), text->length, fault);
    text_clear(text);
    return written;
}

void text_show(text_t *text, FILE *stream) {
    (void)fputs(text_string(text), stream);
    text_clear(text);
}
