/* The subcommands of padecert. argv[0] is the subcommand; the result is the exit code. */
#ifndef PADECERT_CLI_COMMANDS_H
#define PADECERT_CLI_COMMANDS_H

/* `padecert run-checker NAME OPTION...` is the checker of a claims file that has no program. */
#define PLAIN_CHECKER "run-checker"

int command_check(int argc, char **argv);
int command_compare(int argc, char **argv);
int command_coq(int argc, char **argv);
int command_explain(int argc, char **argv);
int command_export(int argc, char **argv);
int command_merge(int argc, char **argv);
int command_method(int argc, char **argv);
int command_mutate(int argc, char **argv);
int command_recheck(int argc, char **argv);
int command_report(int argc, char **argv);
int command_tables(int argc, char **argv);
int command_verify(int argc, char **argv);

#endif
