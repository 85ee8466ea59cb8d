package org.ardls.acceptance.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README or a page of docs/. */
record ManualPage(Path file) {
    static final Path ROOT = Path.of("..");

    private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```\n(?:```text\n(.*?)^```$)?");

    /** A fenced block, and the output that the page shows right after it, which may be empty. */
    record Block(String code, String shown) {}

    static List<ManualPage> all() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(ManualPage::new)
                    .toList();
        }
    }

    List<Block> blocks(String language) throws IOException {
        return FENCED.matcher(Files.readString(file))
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> new Block(block.group(2), block.group(3) == null ? "" : block.group(3)))
                .toList();
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }
}
