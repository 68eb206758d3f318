/* Certificates: typed records of what was stated and found, their JSON, and the proof graph. This
 * folder is trusted. Include the header that you need; this one holds only the map.
 *
 * Start with record.h, which has the structs, and then read graph.c. A claim passes through these:
 *
 *   record     the structs, and the arithmetic of their counts and ranges
 *   describe   fills in what a claim states: its text, its hash, and what it depends on
 *   graph      gives each record its status, from what was found and from the records beneath it
 *   write      records as JSON
 *
 * Between `describe` and `graph`, the run in suite/ adds what it found: proof, evidence and
 * counterexample. It only fills in the structs. `graph` is the one place that turns them into
 * statuses, for a checker, for `verify` and for `recheck` alike.
 *
 * Under `verify`, each checker attempts only its own claims, and lists as premises the hash of each
 * outside statement that it used. `graph` checks those hashes against the other certificates, and
 * resolves the claims of all of them together.
 *
 * These lead back from the files:
 *
 *   read       records from JSON; it refuses a file that `write` would not give back as it is
 *   set        the certificates of one run: their order, and whether they belong together
 *   assemble   a program, parsed from the texts that the certificates hold
 *
 * Only `read` and `write` know a certificate's keys, but for the fields that recheck/ and
 * results/summary.c pick out by name. settings.h has what a checker and its certificate share. */
#ifndef PADECERT_CERTIFICATE_CERTIFICATE_H
#define PADECERT_CERTIFICATE_CERTIFICATE_H
#endif
