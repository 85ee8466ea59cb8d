# shellcheck shell=sh disable=SC2154
# Makes the class archive in $cache for bin/ardls, which sources this file in a subshell. Fails only if Java is too old or does not run.

unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS # the archive is shared by runs with any options

if ! banner=$("$java" -version 2>&1); then
    printf 'error: %s cannot start; install Java 17 or later, or set JAVA_HOME. It says:\n%s\n' "$java" "$banner"
    exit 1
fi
version=$(printf '%s\n' "$banner" | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p' | head -n 1)
if [ "${version:=17}" -lt 17 ]; then
    echo "error: $java is Java $version; ARDLS needs 17 or later. Install it, or set JAVA_HOME"
    exit 1
fi
# From Java 24, loading NLopt warns without this option; on Java 17 the option slows the start.
options=
[ "$version" -lt 24 ] || options=--enable-native-access=ALL-UNNAMED

{ mkdir -p "$cache" && work=$(mktemp -d "$cache/work.XXXXXX"); } 2>/dev/null || exit 0
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

list_classes() {
    "$java" "-XX:DumpLoadedClassList=$work/$1.list" -cp "$class_path" org.ardls.cli.Main \
        solve "$ardls_home/examples/$2" --format "$1"
}

{
    list_classes text supplier-criteria.csv &
    list_classes json fintech.yaml &
    wait
    list_classes csv case3.csv
    # Each list numbers its classes afresh, and the numbers are not needed. Java 25 would leave out picocli's classes, which
    # are of an old format, if it resolved their constants ("@cp").
    sed 's/ id: [0-9]*$//; /^@cp picocli/d' "$work"/*.list | awk '!seen[$0]++' >"$work/classes"
    # shellcheck disable=SC2086 # it may be empty
    "$java" -Xshare:dump $options "-XX:SharedClassListFile=$work/classes" "-XX:SharedArchiveFile=$work/classes.jsa" \
        -cp "$class_path" || rm -f "$work/classes.jsa"
    mv -f "$work/classes.jsa" "$cache" || rm -f "$cache/classes.jsa"

    # Made even if this runtime cannot archive, so that it is tried only once.
    touch "$work/jars"
    for jar in "$ardls_home"/plugins/*.jar; do
        # shellcheck disable=SC3013 # every sh has -nt
        [ ! "$jar" -nt "$work/jars" ] || touch -r "$jar" "$work/jars"
    done
    printf '%s\n' "$class_path" "$options" >"$work/record"
    touch -r "$java" "$work/record" && mv -f "$work/jars" "$work/record" "$cache"
} >/dev/null 2>&1
exit 0
