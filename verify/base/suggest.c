#include "base/suggest.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { MAX_EDITS = 3 };

static bool same_letter(char left, char right) {
    return tolower((unsigned char)left) == tolower((unsigned char)right);
}

/* Whether so many insertions, deletions, changes and swaps of neighbours suffice, case apart. */
static bool within(const char *left, const char *right, size_t edits) {
    while (*left && same_letter(*left, *right)) {
        left++;
        right++;
    }
    if (!*left || !*right)
        return strlen(left) + strlen(right) <= edits;
    if (edits == 0)
        return false;
    const bool swapped = same_letter(left[0], right[1]) && same_letter(left[1], right[0]);
    return within(left + 1, right + 1, edits - 1) || within(left + 1, right, edits - 1) ||
           within(left, right + 1, edits - 1) ||
           (swapped && within(left + 2, right + 2, edits - 1));
}

void suggestion_offer(suggestion_t *suggestion, const char *candidate) {
    const size_t length = strlen(suggestion->typed);
    size_t distance = 0;
    while (distance <= MAX_EDITS && !within(suggestion->typed, candidate, distance))
        distance++;
    const bool near = distance <= MAX_EDITS && 3 * distance <= length + 1;
    const bool abbreviated = length >= 3 && strncmp(suggestion->typed, candidate, length) == 0;
    if ((near || abbreviated) && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

const char *suggestion_hint(suggestion_t *suggestion) {
    if (!suggestion->best)
        return "";
    (void)snprintf(suggestion->hint, sizeof suggestion->hint, "; did you mean `%s`?",
                   suggestion->best);
    return suggestion->hint;
}
