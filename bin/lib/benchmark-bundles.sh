# shellcheck shell=sh disable=SC2154
# For bin/benchmark: makes each bundle and its plain archive, and unpacks both in a folder of $bundles, with a script to run each.

# lay_out PLATFORM ARCHIVE: bin/package has just made that bundle, from the plain archive in ardls-cli/target.
lay_out() {
    here=$bundles/$1
    mkdir -p "$here"
    cp "$2" "$here/packed"
    tar xzf ardls-cli/target/ardls-*.tar.gz -C "$here" && mv "$here"/ardls-* "$here/plain"
    case $2 in
        *.zip) unzip -q "$2" -d "$here" ;;
        *) tar xzf "$2" -C "$here" ;;
    esac
    mv "$here"/ardls-* "$here/bundle"
}

# runner KIND COMMAND
runner() {
    printf '#!/bin/sh\ncd "${0%%/*}" && %s "$@"\n' "$2" >"$here/run-$1"
    chmod +x "$here/run-$1"
}

rm -rf "$bundles"
archive=$(bin/package)
lay_out "$(uname -s)" "$archive"
runner bundle 'exec bundle/bin/ardls'
runner plain 'exec plain/bin/ardls'

if command -v wine >/dev/null && obtain_windows_jdk; then
    archive=$(bin/package --jdk "$windows_jdk")
    lay_out Windows "$archive"
    use_wine "$build/wine"
    trap 'wineserver -k' EXIT
    ln -s "$windows_jdk" "$here/jdk"
    runner bundle "exec wine cmd /c 'bundle\\bin\\ardls.bat'"
    runner plain "JAVA_HOME=jdk exec wine cmd /c 'plain\\bin\\ardls.bat'"
else
    echo "benchmark: SKIPPED the Windows bundle, which needs Wine and a Windows JDK; bin/verify --slow installs them"
fi
