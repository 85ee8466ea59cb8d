# shellcheck shell=sh disable=SC2034,SC2154
# Finds or builds the jars of the last release, which japicmp holds today's against. The caller sets $root and $build.
#
# ARDLS_RELEASE_JARS, if set, is a folder that already holds them, and then no git history is needed.

release_commit=21325d5
release_version=0.1.0
release_modules='ardls-api ardls-checker ardls-core ardls-io ardls-testkit'

# Sets $release_jars, or else $release_absent to the reason and the remedy. Fails if the jars should be there and are not.
obtain_release() {
    release_absent=
    release_jars=${ARDLS_RELEASE_JARS:-$build/release-$release_commit}
    if has_release_jars; then
        release_jars=$(CDPATH='' cd -- "$release_jars" && pwd)
    elif [ -n "${ARDLS_RELEASE_JARS:-}" ]; then
        echo "ARDLS_RELEASE_JARS must hold NAME-$release_version.jar for each of: $release_modules" >&2
        return 1
    elif has_release_commit || { [ "${CI:-false}" = true ] && git -C "$root" fetch -q --unshallow && has_release_commit; }; then
        build_release
    else
        release_absent="the released commit $release_commit is not in this checkout's history. In a shallow clone run
\`git fetch --unshallow\`; without git, set ARDLS_RELEASE_JARS to a folder with the $release_version jars of $release_modules"
    fi
}

has_release_commit() {
    git -C "$root" cat-file -e "$release_commit^{commit}" 2>/dev/null
}

has_release_jars() {
    for module in $release_modules; do
        [ -s "$release_jars/$module-$release_version.jar" ] || return 1
    done
}

build_release() (
    echo "Building the jars of release $release_commit, once, into $release_jars"
    mkdir -p "$build" && work=$(mktemp -d "$build/work.XXXXXX") || exit 1
    trap 'rm -rf "$work"' EXIT
    git -C "$root" archive "$release_commit" | tar xf - -C "$work" && cd "$work" || exit 1
    mvn -B -q -Dquick -Dmaven.test.skip -pl "$(echo "$release_modules" | tr ' ' ,)" -am package && mkdir jars || exit 1
    for module in $release_modules; do
        cp "$module/target/$module-$release_version.jar" jars/ || exit 1
    done
    rm -rf "$release_jars" && mv jars "$release_jars"
)
