/* A file of the project as a string in the program. It must lie in the folder of the source that
 * embeds it, or else that object needs a rule in mk/. */
#ifndef PADECERT_BASE_EMBED_H
#define PADECERT_BASE_EMBED_H

/* The path is from the project's root. These directives mean the same for ELF and Mach-O. */
#define EMBED_FILE(name, path)                                                                     \
    __asm__(".data\n.globl padecert_" #name "\npadecert_" #name ":\n.incbin \"" path               \
            "\"\n.byte 0\n.text\n")

/* NOLINTNEXTLINE(bugprone-macro-parentheses): it is a name */
#define DECLARE_EMBEDDED(name) extern const char name[] __asm__("padecert_" #name)

#endif
