# shellcheck shell=sh
# What the scripts in bin/ share: failing, and installing what they need.

fail() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
    exit 1
}

install_packages() {
    command -v apt-get >/dev/null || return 1
    sudo=
    if [ "$(id -u)" != 0 ]; then
        sudo -n true 2>/dev/null || return 1
        sudo='sudo -n'
    fi
    echo "Installing $*"
    $sudo apt-get -qq update || true # one unreachable source need not stop the others
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends \
        -o DPkg::Lock::Timeout=120 install "$@" >/dev/null </dev/null
}

# need_packages PACKAGE...: installs those that are absent. Without dpkg, the tests say what they miss.
need_packages() {
    command -v dpkg-query >/dev/null || return 0
    absent=
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || absent="$absent $package"
    done
    # shellcheck disable=SC2086 # a list of words
    [ -z "$absent" ] || install_packages $absent || fail "the tests need these packages, which could not be installed:$absent"
}

# from_conda_forge FOLDER ARGUMENT...: installs a package into that folder, once. Fails without micromamba.
from_conda_forge() {
    prefix=$1
    shift
    [ ! -f "$prefix/installed" ] || return 0
    command -v micromamba >/dev/null || return 1
    echo "Installing $* from conda-forge" >&2
    rm -rf "$prefix"
    micromamba create -y -q -p "$prefix" -c conda-forge "$@" >&2 </dev/null && touch "$prefix/installed"
}

# Sets $windows_jdk to ARDLS_WINDOWS_JDK, or else to conda-forge's. The caller sets $build.
# shellcheck disable=SC2034,SC2154
obtain_windows_jdk() {
    windows_jdk=${ARDLS_WINDOWS_JDK:-$build/windows-jdk/Library/lib/jvm}
    [ -n "${ARDLS_WINDOWS_JDK:-}" ] || from_conda_forge "$build/windows-jdk" --platform win-64 openjdk=17.0.15
}

# use_wine FOLDER: has Wine keep its Windows there, and neither ask for add-ons nor touch the desktop.
use_wine() {
    export WINEPREFIX="$1" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=;winemenubuilder.exe=d' LC_ALL=C.UTF-8
    unset DISPLAY WAYLAND_DISPLAY
    mkdir -p "$WINEPREFIX"
    wineserver -p # or else each command would start Windows anew
    wine winecfg -v win10 >/dev/null 2>&1 </dev/null || fail "Wine does not start"
}
