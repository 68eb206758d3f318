#!/usr/bin/env bash
# Finds the libraries by compiling and linking, since FLINT's pkg-config file is absent or wrong
# in several releases. Reads CC, CPPFLAGS and LDFLAGS.
#
#   probe.sh libraries DIR   writes DIR/cflags and DIR/libs, or names the missing packages
#   probe.sh check DIR       writes DIR/check-libs, for the unit tests
#   probe.sh missing         prints what is missing, as install_packages.sh names it
set -u

scripts=$(dirname "${BASH_SOURCE[0]}")
scratch=$(mktemp -d) || exit 1
trap 'rm -rf "$scratch"' EXIT

read -ra compiler <<<"${CC:-cc} ${CPPFLAGS:-}"
read -ra link_flags <<<"${LDFLAGS:-}"
cflags='' libs='' missing=()
if command -v brew >/dev/null; then
    cflags="-isystem $(brew --prefix)/include" libs="-L$(brew --prefix)/lib"
fi

# links HEADERS STATEMENT LIBRARIES
links() {
    local header flags
    read -ra flags <<<"$cflags $libs $3"
    {
        for header in $1; do echo "#include <$header>"; done
        echo "int main(void) { $2; return 0; }"
    } >"$scratch/probe.c"
    "${compiler[@]}" "$scratch/probe.c" ${link_flags[@]+"${link_flags[@]}"} "${flags[@]}" \
        -o "$scratch/probe" 2>/dev/null
}

# need NAME HEADERS STATEMENT LIBRARIES...: takes the first choice of libraries that links.
need() {
    local name=$1 headers=$2 statement=$3 choice
    shift 3
    for choice; do
        if links "$headers" "$statement" "$choice"; then
            libs+=" $choice"
            return
        fi
    done
    missing+=("$name")
    return 1
}

need_flint() {
    local use='qqbar_t x; qqbar_init(x); arb_const_pi(0, 2)' header
    if links "flint/arb.h flint/qqbar.h" "$use" "-lflint -lmpfr -lgmp"; then
        libs+=" -lflint -lmpfr -lgmp"
        return
    fi
    # Beside FLINT 2.9, Arb includes FLINT's headers without their folder.
    header=$(echo '#include <flint/flint.h>' | "${compiler[@]}" -M -x c - 2>/dev/null |
        grep -o '[^ ]*/flint/flint\.h' | head -n 1)
    [[ -z $header ]] || cflags+=" -isystem ${header%/*}"
    need flint "arb.h calcium/qqbar.h" "$use" \
        "-lcalcium -lflint-arb -lflint -lmpfr -lgmp" "-lcalcium -larb -lflint -lmpfr -lgmp"
}

# The sweeps multiply 64-bit limbs into 128-bit sums.
require_64_bits() {
    links "" '_Static_assert(sizeof(long) == 8 && sizeof(__int128) == 16, "")' "" && return
    echo "padecert needs a 64-bit machine: '${compiler[*]}' has no 64-bit long or no __int128." >&2
    exit 1
}

need_libraries() {
    if ! need compiler stdio.h 'puts("")' "-lm -pthread"; then
        missing+=(flint isl jansson nettle)
        return
    fi
    require_64_bits
    need_flint
    need isl isl/ctx.h 'isl_ctx_alloc()' -lisl
    need jansson jansson.h 'json_object()' -ljansson
    need nettle nettle/sha2.h 'struct sha256_ctx c; sha256_init(&c)' -lnettle
}

# Debian's Check is a static library that needs subunit.
need_check() {
    need check check.h 'srunner_run_all(srunner_create(0), CK_ENV)' \
        "-lcheck_pic -lsubunit -lrt -lm -pthread" "-lcheck -lm -pthread" \
        "-lcheck -lsubunit -lrt -lm -pthread"
}

# The probes have resolved the libraries' own symbols. GNU ld would spend a third of each link on
# doing it again.
trust_libraries() {
    local option=-Wl,--allow-shlib-undefined
    if links "" "" "$option"; then libs+=" $option"; fi
}

stop_if_missing() {
    ((${#missing[@]} == 0)) && return
    bash "$scripts/install_packages.sh" --explain "${missing[@]}"
    echo "Run 'make setup' to install what is missing." >&2
    exit 1
}

case ${1:-} in
libraries)
    need_libraries
    stop_if_missing
    trust_libraries
    echo "$cflags" >"$2/cflags" && echo "$libs" >"$2/libs"
    ;;
check)
    need_check
    stop_if_missing
    echo "$libs" >"$2/check-libs"
    ;;
missing)
    need_libraries
    need_check
    echo "${missing[*]:-}"
    ;;
*)
    echo "usage: probe.sh libraries DIR | check DIR | missing" >&2
    exit 2
    ;;
esac
