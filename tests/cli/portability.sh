#!/usr/bin/env bash
# What is known to break on systems that these tests may not be running on.
#
# The scripts are written for the bash 3.2, GNU Make 3.81 and BSD tools of macOS, but were not
# run on them. Nettle 4, which Homebrew and new Fedora ship, is tried only through a stand-in for
# its header. The compilers that were tried are gcc 12 and clang 14 on Debian 12, gcc 14 on
# Debian 13, and gcc 16 and clang 21 on sid.
source tests/support/cli.sh

# banned SAMPLE PATTERN: the pattern finds the sample, and nothing in $files.
banned() {
    grep -qE -- "$2" <<<"$1" || fail "the pattern misses '$1'"
    ! grep -nE -- "$2" "${files[@]}" >&2 || fail "'$1' and its like do not work on macOS"
}

# deb.sh and test_fresh.sh are for Debian only.
files=(Makefile mk/*.mk packaging/*.bash tests/support/*.sh)
for file in scripts/*.sh tests/cli/*.sh; do
    case ${file##*/} in deb.sh | test_fresh.sh | portability.sh) ;; *) files+=("$file") ;; esac
done
# shellcheck disable=SC2016 # samples
{
    banned 'mapfile -t' '(mapfile|readarray|coproc) '
    banned 'declare -A x' '(declare|local) -[a-z]*[Agnlu] '
    banned '${name,,}' '\$\{[a-zA-Z_0-9]+(,|\^|@[QEUL]|\[-[0-9])'
    banned 'a |& b' ' \|& |&>>|;;&|wait -n|\[\[ -v |globstar|BASHPID|EPOCH(SECONDS|REALTIME)'
    banned '=~ ^(a|)$' '=~ .*(\|\)|\(\|)'
    banned 'head -n -4' 'head -[nc] ?-|wc -L|grep -[a-zA-Z]*P|stat -c|date -d|touch -d|xargs -d'
    banned 'sed -i x' "sed (-[a-zA-Z]+ )*(-[ir] |'[^']*\\\\[rtwsb+?|])"
    banned 'timeout 5 x' '(^|[ (|])(timeout|realpath|tac|flock|setsid|truncate|sha256sum) [-0-9"$]'
    banned 'find . -printf' 'find .* -printf|cp -[a-zA-Z]*[tTu] |/dev/full'
    banned '$(file <x)' '\$\((file|let|intcmp) |^\.ONESHELL|^undefine|^[A-Z_]+ (!|::)= |&:'
}

files=(verify/*/*.[ch] lemmas/*.c lemmas/*/*.[ch] tests/*/*.[ch])
banned 'qsort_r(' '(qsort_r|pipe2|memrchr|strchrnul|strverscmp|fdatasync|sem_init|reallocarray)\('
banned 'pthread_barrier_t' 'pthread_(barrier|spin)|<(threads|malloc|endian|error)\.h>|\.st_[mc]tim[^e]'
banned 'enum { DOMAIN }' '[ {(](DOMAIN|SING|OVERFLOW|UNDERFLOW|HUGE)[ ,)]|[ *](major|minor)\('
while read -r file; do
    expect_in "$file" 'extern char **environ;'
done < <(grep -lw environ "${files[@]}")

# Nettle 4's interface, over the installed library. The digest is the published one of "abc".
read -ra flags <<<"${CPPFLAGS:-} -Iverify $(<"$BUILD/config/cflags")"
read -ra libraries <<<"${CFLAGS:-} ${LDFLAGS:-} $(<"$BUILD/config/libs")"
mkdir "$SCRATCH/nettle"
cat >"$SCRATCH/nettle/version.h" <<'C'
#include_next <nettle/version.h>
#include <nettle/sha2.h>
#if NETTLE_VERSION_MAJOR < 4
#undef NETTLE_VERSION_MAJOR
#undef sha256_digest
#define NETTLE_VERSION_MAJOR 4
#define sha256_digest(state, digest) nettle_sha256_digest(state, SHA256_DIGEST_SIZE, digest)
#endif
C
cat >"$SCRATCH/digest.c" <<'C'
#include "base/hash.h"
int main(void) {
    arena_t *arena = arena_new();
    text_t text = {0};
    text_add(&text, "abc");
    puts(hash_text(&text, arena));
    arena_free(arena);
}
C
expect_exit 0 "${CC:-cc}" -I"$SCRATCH" -include nettle/version.h "${flags[@]}" \
    -Dhash_text=hash_text_by_nettle_4 "$SCRATCH/digest.c" \
    "$(grep -l '^#include <nettle/sha2.h>' verify/*/*.c)" "$BUILD/libpadecert.a" \
    "${libraries[@]}" -o "$SCRATCH/digest"
expect_exit 0 "$SCRATCH/digest"
expect_stdout ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad
