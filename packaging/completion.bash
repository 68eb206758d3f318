# shellcheck shell=bash
# Bash completion for padecert. Commands and options are read from the program's own help.

_padecert_commands() {
    "$1" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\) .*/\1/p'
}

_padecert_checkers() {
    local folder checker
    folder=$(dirname "$(readlink -f "$(command -v "$1")")")
    for checker in "$folder"/lemmas/* "$folder"/../libexec/padecert/*; do
        [[ ! -x $checker ]] || echo "${checker##*/}"
    done
}

# The values of an option whose help ends in a list, as in "text (default), latex or json".
_padecert_values() {
    local line list='(([a-z]+, )+[a-z]+) or ([a-z]+)$'
    while IFS= read -r line; do
        if [[ $line == "  $3 "* && $line =~ $list ]]; then
            echo "${BASH_REMATCH[1]//,/} ${BASH_REMATCH[3]}"
        fi
    done < <("$1" "$2" --help 2>/dev/null | sed 's/ ([^)]*)//g')
}

# With no match, `-o default` completes file names.
_padecert() {
    local program=${1/#\~/$HOME} word=$2 previous=$3 command=${COMP_WORDS[1]} choices=''
    if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
        choices="$(_padecert_commands "$program") --help --version"
    elif [[ $word == -* ]]; then
        choices=$("$program" "$command" --help 2>/dev/null | grep -o -- '--[a-z][a-z-]*' | sort -u)
    elif [[ $previous == --* && $previous != --resume ]]; then
        choices=$(_padecert_values "$program" "$command" "$previous")
    elif [[ $command == verify || $command == merge ]]; then
        choices=$(_padecert_checkers "$program")
    fi
    read -ra COMPREPLY < <(compgen -W "$choices" -- "$word" | xargs echo)
}

complete -o default -F _padecert padecert
