/* The subcommands of padecert. argv[0] is the subcommand; the result is the exit code. */
#ifndef PADECERT_CLI_COMMANDS_H
#define PADECERT_CLI_COMMANDS_H

#endif
