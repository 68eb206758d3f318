/* What every other folder builds on. Nothing here knows about formulas. Include the header that you
 * need; this one holds only the map. Start with arena.h and list.h, which nearly all code uses.
 *
 * Memory and containers. A function that takes an arena leaves its result there.
 *
 *   arena       memory that is released all at once, and whose growth can be counted as work
 *   list        growing arrays, lists of names, and small helpers for strings
 *   map         a hash table from strings to pointers
 *   text        a growing string, and the escaping of users' text for each kind of output
 *
 * Failure. Bad input is reported to the caller; a defect or a lack of memory ends the process.
 *
 *   error       the exit codes, and `fault_t`, a message with its place in a file
 *   invariant   checks of what must always hold, which stay on in every build
 *   suggest     "did you mean ...?" for a mistyped name
 *
 * Files and formats.
 *
 *   file        reads text in any common encoding, and writes files that are whole or absent
 *   folder      lists and locks folders
 *   unicode     UTF-8, and the names of Greek letters
 *   json        our layout of JSON, digests, and the first difference of two values
 *   hash        SHA-256
 *
 * Computation.
 *
 *   parallel    independent tasks on several threads
 *   random      a seeded generator that gives the same numbers everywhere
 *
 * Four headers have no source: limits.h has the limits on input and work, flint_shim.h hides the
 * version of FLINT, embed.h puts a file into the program, and version.h has our own version. */
#ifndef PADECERT_BASE_BASE_H
#define PADECERT_BASE_BASE_H
#endif
