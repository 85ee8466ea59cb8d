# shellcheck shell=sh disable=SC2034,SC2154
# The part of bin/try-bundle for Linux and macOS.

tar xzf "$folder/$archive"
home=${archive%.tar.gz}
refused=2
case $archive in
    *-macos-*) ending=command backends='hipparchus ojalgo' data="$scratch/Library/Application Support/ARDLS" ;;
    *) ending=sh backends='hipparchus ojalgo nlopt' data=$scratch/.local/share/ardls ;;
esac

mkdir "$scratch/no-java"
ln -s /usr/bin/* "$scratch/no-java"
[ -L /bin ] || ln -sf /bin/* "$scratch/no-java"
rm -f "$scratch"/no-java/java*
printf '#!/bin/sh\necho "$1" >>"%s/opened"\n' "$scratch" >"$scratch/browser"
chmod +x "$scratch/browser"

as_user() {
    PATH=$scratch/no-java JAVA_HOME=$scratch/absent HOME=$scratch BROWSER=$scratch/browser "$@"
}

ardls() {
    as_user "$home/bin/ardls" "$@"
}

start() {
    as_user "$home/$1.$ending"
}

stop_all() {
    pkill -9 -f "${scratch##*/}.*org.ardls.cli.Main" || true
}

try_own_system() {
    (export JAVA_OPTS=-Xshare:on && expect "$ranking" ardls solve fintech.yaml)
    # A file manager gives it a screen and no terminal.
    printf '#!/bin/sh\necho "terminal for: $*"\n' >"$scratch/terminal"
    chmod +x "$scratch/terminal"
    ln -sf "$scratch/terminal" "$scratch/no-java/xdg-terminal-exec"
    (export DISPLAY=none && expect 'terminal for: /.*Start ARDLS.* --host' start 'Start ARDLS for a room' </dev/null)
}
