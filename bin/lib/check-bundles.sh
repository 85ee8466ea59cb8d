# shellcheck shell=sh disable=SC2154
# The last stage of bin/verify --slow: makes and tries the bundles, and lints the workflow that would release them.

skip() {
    case ${CI:-false} in
        false | 0) echo "verify: SKIPPED $*" ;;
        *) fail "CI must not skip $*" ;;
    esac
}

need_packages curl procps unzip bsdutils shellcheck wine wine64

bundle=$(bin/package)
bin/try-bundle "$bundle"

if obtain_windows_jdk; then
    bundle=$(bin/package --jdk "$windows_jdk")
    bin/try-bundle "$bundle"
else
    skip "the Windows bundle: install micromamba, or set ARDLS_WINDOWS_JDK to the folder of a JDK 17 for Windows"
fi

if command -v actionlint >/dev/null || from_conda_forge "$build/actionlint" actionlint; then
    PATH=$PATH:$build/actionlint/bin actionlint .github/workflows/release.yml
else
    skip "the lint of the release workflow: install actionlint or micromamba"
fi
