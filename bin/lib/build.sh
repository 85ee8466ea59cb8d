# shellcheck shell=sh disable=SC2154
# Builds the distribution for bin/ardls, which sources this file in a subshell, and records it in $build/current.
# Each build has its own copy of the sources and its own result, so it disturbs no Maven build and no running program.

fail() {
    printf 'error: %s\n' "$*"
    exit 1
}

maven() {
    # Maven needs a UTF-8 locale where the checkout's path goes beyond ASCII.
    (cd "$work" && LC_ALL=C.UTF-8 mvn -B -q -Dquick -Dmaven.test.skip -pl ardls-cli -am "$@" package)
}

command -v mvn >/dev/null || fail "ARDLS must be built, and Maven is not on the PATH; install Maven 3.8 or later"
{ mkdir -p "$build" && [ -w "$build" ]; } || fail "ARDLS must be built, and $build cannot be written"

# The lock only saves work: two builds at once are safe.
if command -v flock >/dev/null; then
    exec 9>"$build/lock"
    flock -n 9 || { echo "Waiting for another build of ARDLS" && flock 9; }
    ! is_current || exit 0
fi

echo "Building ARDLS; later runs start at once"
work=$(mktemp -d "$build/work.XXXXXX") || exit 1
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
touch "$work/began"
(cd "$root" && tar cf - pom.xml .mvn examples ardls-*/pom.xml ardls-*/src/main ardls-cli/src/dist) |
    (cd "$work" && tar xf -) || fail "the sources could not be copied to $work"

# shellcheck source=bin/lib/nlopt.sh
. "$root/bin/lib/nlopt.sh"
if ! obtain_nlopt; then
    maven || fail "the build failed"
elif ! maven -Pnlopt "-Dnlopt.include=$nlopt_include" "-Dnlopt.lib=$nlopt_lib"; then
    echo "Building again, without NLopt"
    nlopt_absent="its binding did not build against $nlopt_include/nlopt.h; bin/verify shows why"
    maven || fail "the build failed"
fi
[ -z "$nlopt_absent" ] || echo "The nlopt back end is left out: $nlopt_absent"

result=run.${work##*.}
mv "$work"/ardls-cli/target/ardls-*/ardls-*/ "$build/$result" && touch "$build/$result" || exit 1
printf '%s\n' "$result" "$conditions" "$nlopt_absent" >"$work/current" &&
    touch -r "$work/began" "$work/current" && mv "$work/current" "$build/current" || exit 1

# The last build stays, and any recent one, as a program may still be running from it.
find "$build" -maxdepth 1 \( -name 'run.*' -o -name 'work.*' \) ! -name "${installed:-none}" -mmin +30 \
    -exec rm -rf {} + || true
