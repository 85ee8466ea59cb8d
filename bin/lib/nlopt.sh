# shellcheck shell=sh disable=SC2034,SC2154
# Finds or fetches what ardls-optimizer-nlopt is built from. The caller sets $build, a folder of the checkout's own.
#
# ARDLS_NLOPT is one of:
#   auto      the system's NLopt, or else Debian's packages, unpacked under $build (the default)
#   download  Debian's packages, even if the system has NLopt
#   off       none
#   a folder  the prefix that NLopt was installed into

# Sets $nlopt_include and $nlopt_lib, or fails and sets $nlopt_absent to the reason and the remedy.
obtain_nlopt() {
    nlopt_absent=
    nlopt_source=${ARDLS_NLOPT:-auto}
    if [ "$nlopt_source" = off ]; then
        nlopt_absent="ARDLS_NLOPT is off; unset it"
    elif ! has_cxx; then
        nlopt_absent="there is no C++ compiler to build its binding; install g++ (Debian, Ubuntu: apt-get install g++)"
    elif [ "$nlopt_source" = auto ] || [ "$nlopt_source" = download ]; then
        { [ "$nlopt_source" = auto ] && system_nlopt; } || nlopt_under "$build/nlopt/usr" || download_nlopt ||
            nlopt_absent="nlopt.h is not installed and could not be downloaded; install NLopt (Debian, Ubuntu: apt-get install libnlopt-dev) or set ARDLS_NLOPT to its prefix"
    elif ! nlopt_under "$nlopt_source"; then
        nlopt_absent="ARDLS_NLOPT is $nlopt_source, which lacks include/nlopt.h or lib/libnlopt; set it to NLopt's prefix, auto, download or off"
    fi
    [ -z "$nlopt_absent" ]
}

has_cxx() {
    command -v g++ >/dev/null
}

system_nlopt() {
    nlopt_under /usr || nlopt_under /usr/local || nlopt_under /opt/homebrew
}

nlopt_under() {
    [ -f "$1/include/nlopt.h" ] || return 1
    for nlopt_lib in "$1/lib/$(g++ -print-multiarch 2>/dev/null)" "$1/lib64" "$1/lib"; do
        if [ -e "$nlopt_lib/libnlopt.so" ] || [ -e "$nlopt_lib/libnlopt.dylib" ]; then
            nlopt_include=$(CDPATH='' cd -- "$1/include" && pwd)
            nlopt_lib=$(CDPATH='' cd -- "$nlopt_lib" && pwd)
            return 0
        fi
    done
    return 1
}

# Needs no root and changes nothing outside $build: where apt's lists are absent or stale, it fetches lists of its own.
download_nlopt() {
    command -v apt-get >/dev/null && command -v dpkg >/dev/null || return 1
    echo "Fetching the packages libnlopt-dev and libnlopt0 into $build/nlopt" >&2
    mkdir -p "$build" && nlopt_staging=$(mktemp -d "$build/nlopt.XXXXXX") || return 1
    (
        cd "$nlopt_staging" && mkdir -p lists/partial cache/archives/partial prefix || exit 1
        set -- -qq -o "APT::Sandbox::User=$(id -un)" -o Acquire::Retries=2 -o Acquire::http::Timeout=20
        if ! apt-get "$@" download libnlopt-dev libnlopt0 2>/dev/null; then
            set -- "$@" -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD/cache"
            apt-get "$@" update
            apt-get "$@" download libnlopt-dev libnlopt0 || exit 1
        fi
        for package in ./*.deb; do
            dpkg -x "$package" prefix || exit 1
        done
        rm -rf "$build/nlopt" && mv prefix "$build/nlopt"
    ) >&2 </dev/null
    rm -rf "$nlopt_staging"
    nlopt_under "$build/nlopt/usr"
}
