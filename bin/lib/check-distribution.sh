# shellcheck shell=sh disable=SC2154
# The last stage of bin/verify: uses the archive and the library jars as someone outside the project would.

outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
trap 'exit 1' HUP INT TERM
mkdir "$outside/a folder"
cd "$outside/a folder" || exit 1

# shellcheck source=bin/lib/expect.sh
. "$root/bin/lib/expect.sh"

echo "Checking the distribution in $PWD"
tar xzf "$root"/ardls-cli/target/ardls-*.tar.gz
home=$(echo ardls-*)
for file in bin/ardls.bat LICENSE licenses/README.md completion/ardls.bash; do
    [ -s "$home/$file" ] || fail "the archive lacks $file"
done
for jar in "$home"/lib/*.jar "$home"/lib/*/*.jar; do
    [ -f "$jar" ] || continue
    name=${jar##*/}
    case $name in
        ardls-*) ;;
        *) grep -q "\`${name%-[0-9]*}\`" "$home"/licenses/*.md || fail "no page in licenses/ lists $name" ;;
    esac
done
[ -s "$root/ardls-cli/target/$home.zip" ] || fail "there is no zip archive"


expect "$ranking" "$home/bin/ardls" solve "$home/examples/fintech.yaml"
for backend in hipparchus ojalgo nlopt; do
    expect "$ranking" "$home/bin/ardls" solve "$home/examples/fintech.yaml" --optimizer $backend
done
expect '"agree" *: *true' "$home/bin/ardls" crosscheck "$home/examples/fintech.yaml" --format json

# Through a link, under the C locale, and with the class archive required rather than optional.
ln -s "$home/bin/ardls" link
cp "$home/examples/case2.csv" "größe 重.csv"
expect '0\.622' env LC_ALL=C JAVA_OPTS=-Xshare:on ./link solve "größe 重.csv"

# Start-up is a budget: a small solve loads none of the large libraries.
expect '0\.622' env JAVA_OPTS=-Xlog:class+load:file=loaded ./link solve "$home/examples/case2.csv"
grep -q 'org\.ardls\.core\.Ardls ' loaded || fail "Java did not log the classes that it loaded"
! grep -E ' (org\.(apache\.(poi|xmlbeans)|ojalgo|eclipse\.jetty|sqlite|dhatim|ardls\.(workbench|checker))|io\.javalin|java\.awt)\.' loaded ||
    fail "solve loads the classes above, which it does not need"

# The launcher adds Word's libraries for a report.
./link report "$home/examples/fintech.yaml" -o report.docx 2>errors || fail "no Word report: $(cat errors)"
grep -q word/media/ report.docx || fail "the Word report has no figure"

# Java's own exit code for a failure to start is 1, which here would mean a failed check.
expect_exit 3 'Java cannot start' env JAVA_OPTS=-Xmx1k ./link --version

echo "Building the example plug-ins against the library jars"
for kind in sources javadoc; do
    ls "$repository"/org/ardls/ardls-core/*/*-$kind.jar >/dev/null || fail "ardls-core has no $kind jar"
done
for kind in operator optimizer ranker; do
    cp -R "$home/examples/custom-$kind" .
    mvn -B --no-transfer-progress "-Dmaven.repo.local=$repository" -f custom-$kind package
done
plugin=custom-operator/target/median-operator-1.0.jar
# The medians of Case 2 are 1/7, 12/19 and 2/9, which give its second item 0.6337.
expect '0\.6337' ./link solve "$home/examples/case2.csv" --plugins $plugin --method median
expect '"anchor" *: *"median".*"anchorWeights"[^]]*0\.633' \
    ./link solve "$home/examples/case2.csv" --plugins $plugin --anchor median --format json
expect 'median' ./link compare "$home/examples/case2.csv" --plugins $plugin
bfgs=custom-optimizer/target/bfgs-optimizer-1.0.jar
expect "$ranking.*optimizer bfgs" ./link solve "$home/examples/fintech.yaml" --plugins $bfgs --optimizer bfgs
expect '"agree" *: *true.*"bfgs"' ./link crosscheck "$home/examples/fintech.yaml" --plugins $bfgs --format json
# Birch beats one of the three other bids on price, and two on everything else: 2 less the weight of Price, 0.5026.
expect 'borda.*Birch.*1\.4974' ./link rank "$home/examples/tender.yaml" --table "$home/examples/bids.csv" \
    --plugins custom-ranker/target/borda-ranker-1.0.jar

echo "Swapping jars in plugins/"
mv $plugin "$home/plugins/"
rm "$home"/plugins/ardls-optimizer-nlopt-*.jar
expect 'median.*nlopt.*its jar is not in' ./link plugins
echo "Running bin/ardls from the checkout"
expect "$ranking" "$root/bin/ardls" solve "$home/examples/fintech.yaml" --optimizer nlopt
cd "$root" || exit 1
