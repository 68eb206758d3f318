#include "base/hash.h"

#include <nettle/sha2.h>
#include <nettle/version.h>

const char *hash_text(text_t *text, arena_t *arena) {
    struct sha256_ctx state;
    uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_init(&state);
    sha256_update(&state, text->length, (const uint8_t *)text_string(text));

#if NETTLE_VERSION_MAJOR >= 4
    sha256_digest(&state, digest);
#else
    sha256_digest(&state, sizeof digest, digest);
#endif

    text_clear(text);
    for (size_t i = 0; i < sizeof digest; i++)
        text_printf(text, "%02x", digest[i]);
    return text_finish(text, arena);
}
