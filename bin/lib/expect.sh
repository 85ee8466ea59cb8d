# shellcheck shell=sh disable=SC2034
# Checks on a command, for the scripts that use ARDLS from outside. They write the files "output" and "errors".

# The paper's ranking of examples/fintech.yaml.
ranking='Robo-advisory.*0\.3455.*Fraud detection.*0\.2540.*Digital payments.*0\.2376.*P2P lending.*0\.1628'

# matches PATTERN FILE...: whether their lines, joined into one, match.
matches() {
    pattern=$1
    shift
    cat "$@" | tr '\r\n' '  ' | grep -Eaq -- "$pattern"
}

# expect PATTERN COMMAND...: the command succeeds, and its output matches.
expect() {
    expect_in output 0 "$@"
}

# expect_exit CODE PATTERN COMMAND...: the command gives that exit code, and what it says on standard error matches.
expect_exit() {
    expect_in errors "$@"
}

expect_in() {
    said=$1 wanted=$2 pattern=$3
    shift 3
    code=0
    "$@" >output 2>errors || code=$?
    if [ $code != "$wanted" ] || ! matches "$pattern" "$said"; then
        fail "not exit $wanted with \"$pattern\", but exit $code from: $*
$(cat output errors)"
    fi
    printf 'ok: %s\n' "$*"
}
