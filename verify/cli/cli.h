/* The commands of padecert, and the main that the checkers share.
 *
 *   padecert_main   the table of commands; start here
 *   checker_main    the main of each lemmas/NAME.c: one run of suite/run.h
 *   options         reads a command line, and prints its help, from one table
 *   run_options     the table that the checkers, `verify` and `merge` share
 *   usage           complaints about a command line; how a program starts and ends
 *   locate          finds the claims files and the checkers, in a build tree or once installed
 *   spawn           runs programs side by side, and collects their output
 *
 * Each command of commands.h has a file: command_verify (with `merge`), command_recheck,
 * command_check, command_explain, command_method, command_tables, command_report, command_export,
 * command_coq, command_compare and command_mutate.
 *
 * Only a program's main joins the engine to a paper: a checker passes its checks to checker_main,
 * and padecert passes the paper's own command to padecert_main and its extras to results/extras.h.
 *
 * `padecert verify` starts each checker as a process, so that a crash costs one row. When it has
 * all the cores, it runs two at a time. For a claims file with no program, it starts itself.
 *
 * Run alone, a checker proves again whatever it rests on. Under `verify` it attempts only its own
 * claims, and prints its certificate with the hash of each outside statement that it used. `verify`
 * checks those hashes against the other certificates, resolves the graph over all of them, and
 * writes the files. The certificates of the two ways can differ where a claim rests on one that is
 * not proved, and in what only `verify` can supply from another file: a `computed` claim, and the
 * cases of a group's part. */
#ifndef PADECERT_CLI_CLI_H
#define PADECERT_CLI_CLI_H
#endif
