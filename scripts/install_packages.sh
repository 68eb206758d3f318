#!/usr/bin/env bash
# install_packages.sh [--check | --explain] NAME...
# Installs those of the named things (see packages.txt) that are missing, with apt, dnf or
# Homebrew. --check installs nothing, and fails with the package's name if one is missing.
# --explain prints that message without looking.
set -eu

table=$(dirname "${BASH_SOURCE[0]}")/packages.txt
PATH=$PATH:/usr/sbin:/sbin

manager=none
for candidate in apt-get dnf brew; do
    if command -v $candidate >/dev/null; then
        manager=$candidate
        break
    fi
done

# Sets `test` and `packages` for one name. Without a known manager, the names are Debian's.
look_up() {
    local name apt dnf brew
    while read -r name test apt dnf brew; do
        [[ $name == "$1" ]] || continue
        case $manager in
        dnf) packages=$dnf ;;
        brew) packages=$brew ;;
        *) packages=$apt ;;
        esac
        packages=${packages//,/ }
        return
    done <"$table"
    echo "install_packages.sh: '$1' is not in $table" >&2
    exit 2
}

# Since Rocq 9, the standard library is a package of its own.
coq_loads() {
    local folder status=0
    folder=$(mktemp -d)
    echo "From Coq Require $1." >"$folder/Probe.v"
    (cd "$folder" && coqc -q Probe.v) || status=$?
    rm -rf "$folder"
    return $status
}

passes() {
    case $1 in
    -) false ;;
    tex:*) kpsewhich "${1#tex:}" ;;
    coq:*) coq_loads "${1#coq:}" ;;
    clang:*) compgen -G "$(clang -print-resource-dir)/lib/*/${1#clang:}*" ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "There is no sudo here. As root, install: ${wanted[*]//\?/}" >&2
        exit 1
    fi
}

install_with_apt() {
    local package available=()
    # One unreachable source need not stop the packages of the others.
    as_root apt-get update -qq || echo "apt-get update failed; trying the lists at hand" >&2
    for package; do
        if [[ $package != *\? ]] || is_real_apt_package "${package%\?}"; then
            available+=("${package%\?}")
        fi
    done
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${available[@]}" </dev/null
}

# FLINT 3 absorbed Arb and Calcium: where it is the candidate, their old packages clash with it.
is_real_apt_package() {
    local asked=$1 version='[0-9]'
    case $1 in libflint-arb-dev | libcalcium-dev) asked=libflint-dev version='2\.' ;; esac
    LC_ALL=C apt-cache policy "$asked" | grep -q "Candidate: $version"
}

mode=install
case ${1:-} in --check | --explain) mode=${1#--} && shift ;; esac

wanted=()
for thing; do
    look_up "$thing"
    if [[ $mode != explain ]] && passes "$test"; then
        continue
    fi
    if [[ $mode != install || $manager == none || $packages == - ]]; then
        echo "Missing $thing: install ${packages//\?/ (if available)}" >&2
        mode=check
    fi
    read -ra words <<<"$packages"
    wanted+=("${words[@]}")
done

((${#wanted[@]} > 0)) || exit 0
[[ $mode == install ]] || exit 1
echo "Installing ${wanted[*]//\?/}"
case $manager in
apt-get) install_with_apt "${wanted[@]}" ;;
dnf) as_root dnf install -y "${wanted[@]}" ;;
brew) brew install "${wanted[@]}" ;;
esac
