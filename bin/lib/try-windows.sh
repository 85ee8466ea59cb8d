# shellcheck shell=sh disable=SC2034,SC2154
# The part of bin/try-bundle for Windows: under Wine, or in Git's shell on Windows itself.

unzip -q "$folder/$archive"
home=${archive%.zip}
backends='hipparchus ojalgo'
# The Western code page spells one user's name, and not the other's.
mkdir "$scratch/Zoe" "$scratch/Zoë 张"
user=Zoe
data="$scratch/Zoë 张/ARDLS"

if command -v cygpath >/dev/null; then
    wine=
    refused=2
    system_path=$(cygpath "$SYSTEMROOT")/System32
    windows_scratch=$(cygpath -w "$scratch")
else
    wine=wine
    refused=1 # its "call" turns every failure into 1
    system_path=$PATH # Wine has a PATH of its own
    use_wine "$scratch/wine"
    windows_scratch=$(wine winepath -w "$scratch" | tr -d '\r')
fi
printf '@echo %%* >>"%%~dp0opened"\r\n' >"$scratch/browser.bat"

# Wine sets these variables itself, so they are set from within.
printf '%s\r\n' '@echo off' 'set "LOCALAPPDATA=%USERS_FOLDER%"' 'set "TMP=%USERS_FOLDER%"' '%*' >as-user.bat

as_user() {
    [ -f as-user.bat ] || cp ../as-user.bat .
    # shellcheck disable=SC2086 # it is empty on Windows
    USERS_FOLDER="$windows_scratch\\$user" JAVA_HOME=absent BROWSER="$windows_scratch\\browser.bat" MSYS_NO_PATHCONV=1 \
        PATH=$system_path $wine cmd /c as-user.bat "$@"
}

ardls() {
    as_user "$home\\bin\\ardls.bat" "$@"
}

start() (
    user='Zoë 张'
    as_user "$home\\$1.bat"
)

stop_all() {
    if [ -n "$wine" ]; then
        wineserver -k || true
        wineserver -w
    else
        powershell -Command "Get-Process java | Where-Object Path -like '*ARDLS*runtime*' | Stop-Process" || true
    fi
}

# while_open OPTION COMMAND...: runs a command while another program has report.xlsx open in that way.
while_open() {
    rm -f held
    as_user "$home\\runtime\\bin\\java.exe" -cp . Hold "$1" >hold.log 2>&1 </dev/null &
    holder=$!
    shift
    until [ -f held ]; do
        kill -0 $holder || fail "the file could not be held open: $(cat hold.log)"
        sleep 1
    done
    "$@"
    rm held
    wait $holder
}

try_own_system() {
    echo "Windows"
    # Accents that the code page spells are no reason for java-utf8.exe.
    (export JAVA_OPTS=-XshowSettings:properties && expect_exit 0 'sun.jnu.encoding = Cp1252' ardls --version)
    expect_exit 2 'network share' ardls serve --data '\\localhost\absent\ardls'
    expect_exit 0 '.*' ardls solve fintech.yaml -o NUL
    expect_exit 2 'without wildcards' ardls solve 'a*.csv'

    # Excel lets others read a file, and no more. A viewer may let them write it too, but not replace it.
    cat >"$scratch/Hold.java" <<'END'
import java.nio.file.*;

class Hold {
    public static void main(String[] how) throws Exception {
        try (var file = Files.newByteChannel(Path.of("report.xlsx"), com.sun.nio.file.ExtendedOpenOption.valueOf(how[0]))) {
            Path sign = Files.createFile(Path.of("held"));
            while (Files.exists(sign)) {
                Thread.sleep(100);
            }
        }
    }
}
END
    (cd "$scratch" && javac -source 17 -target 17 -nowarn -XDignore.symbol.file Hold.java) && mv "$scratch/Hold.class" .
    cp report.xlsx before.xlsx
    for way in NOSHARE_WRITE NOSHARE_DELETE; do
        while_open $way expect_exit 2 'open in another program' ardls report office.xlsx -o report.xlsx
        cmp report.xlsx before.xlsx || fail "a file that could not be replaced has changed"
    done
    while_open NOSHARE_WRITE expect "$ranking" ardls solve report.xlsx

    # A file that is replaced in one step is another file, so a second name for the old one keeps its content.
    rm before.xlsx
    ln report.xlsx before.xlsx
    expect_exit 0 '.*' ardls report office.xlsx -o report.xlsx
    expect 'Harbour' ardls solve report.xlsx
    expect "$ranking" ardls solve before.xlsx
    [ -z "$(find . -maxdepth 1 -name '.ardls-*')" ] || fail "a draft was left behind"

    # Given a terminal, Wine makes a console of it, in the code page 437.
    if [ -n "$wine" ]; then
        cp '供应商 łódź.csv' gbk.csv
        expect '价 ?格.*0\.5714.*█' script -qec "wine cmd /c '$home\\bin\\ardls.bat' solve gbk.csv" /dev/null </dev/null
    fi
}
