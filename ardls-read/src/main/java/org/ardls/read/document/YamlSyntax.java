package org.ardls.read.document;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Text;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML. Only the parser's events are used, so no tag can construct an object or open a file. */
final class YamlSyntax {
    private static final String TAG_PREFIX = "tag:yaml.org,2002:";
    private static final Set<String> DATA_TAGS = Set.of("str", "int", "float", "bool", "null", "seq", "map", "merge");

    private final Diagnostics diagnostics;
    private final DocumentBuilder tree;
    private final Map<String, Value> anchors = new HashMap<>();
    private final List<NodeEvent> open = new ArrayList<>();
    private int line = 1;

    private YamlSyntax(Diagnostics diagnostics, boolean keep) {
        this.diagnostics = diagnostics;
        this.tree = new DocumentBuilder(diagnostics, keep);
    }

    static Value parse(Text text, Diagnostics diagnostics) {
        if (text.size() > DocumentBuilder.COUNT_FIRST_BYTES) {
            new YamlSyntax(diagnostics, false).read(text);
        }
        return new YamlSyntax(diagnostics, true).read(text);
    }

    private Value read(Text text) {
        // The scanner copies its window at each refill, so a small buffer makes a long token cost its length squared.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(1024, text.size() / 64))
                .build();
        try {
            Parser parser = new ParserImpl(settings, new StreamReader(settings, text.reader()));
            while (parser.hasNext()) {
                accept(parser.next());
            }
        } catch (MarkedYamlEngineException e) {
            throw explain(e, text);
        } catch (ReaderException e) {
            throw diagnostics.fatal(Message.of(
                            "bad-syntax",
                            "YAML does not allow the character 0x" + Integer.toHexString(e.getCodePoint())
                                    + "; remove it, or name the file's encoding with ")
                    .option("encoding")
                    .at(Scope.ofLine(lineOf(text, e.getCodePoint()))));
        } catch (YamlEngineException | NumberFormatException e) {
            throw diagnostics.fatal(Message.of("bad-syntax", "this is not valid YAML: " + e.getMessage())
                    .at(Scope.ofLine(line)));
        }
        return tree.root();
    }

    private void accept(Event event) {
        line = line(event.getStartMark(), line);
        if (event instanceof NodeEvent && tree.isFinished()) {
            if (event instanceof ScalarEvent scalar && scalar.getValue().isEmpty()) {
                return;
            }
            throw diagnostics.fatal(Message.of("bad-syntax", "a second document begins here; keep one model in a file")
                    .at(Scope.ofLine(line)));
        } else if (event instanceof AliasEvent alias) {
            String name = alias.getAlias().getValue();
            Value value = anchors.get(name);
            if (value == null) {
                throw diagnostics.fatal(Message.of(
                                "bad-syntax",
                                "the alias *" + Names.clip(name) + " has no finished anchor &" + Names.clip(name)
                                        + " above it; "
                                        + (anchors.isEmpty() ? "add one" : Names.suggest(name, anchors.keySet())))
                        .at(Scope.ofLine(line)));
            }
            tree.repeat(value, line);
        } else if (event instanceof ScalarEvent scalar) {
            checkTag(scalar.getTag());
            remember(scalar, tree.scalar(scalar.getValue(), !scalar.isPlain(), line));
        } else if (event instanceof CollectionStartEvent start) {
            checkTag(start.getTag());
            tree.begin(start instanceof MappingStartEvent ? Value.Kind.MAP : Value.Kind.LIST, line);
            open.add(start);
        } else if (event instanceof CollectionEndEvent) {
            remember(open.remove(open.size() - 1), tree.end());
        }
    }

    private void remember(NodeEvent event, Value value) {
        if (event.getAnchor().isPresent()) {
            anchors.put(event.getAnchor().get().getValue(), value);
        }
    }

    private void checkTag(Optional<String> tag) {
        if (tag.isPresent() && !DATA_TAGS.contains(tag.get().replace(TAG_PREFIX, ""))) {
            throw diagnostics.fatal(Message.of(
                            "code-refused",
                            "the tag " + Names.quote(tag.get().replace(TAG_PREFIX, "!!"))
                                    + " is never run; write the value itself, and put a name that begins with ! in quotes")
                    .at(Scope.ofLine(line)));
        }
    }

    private ProblemException explain(MarkedYamlEngineException e, Text text) {
        int at = line(e.getProblemMark(), line);
        int from = line(e.getContextMark(), at);
        String content = lineText(text, at);
        if (content.substring(0, content.length() - content.stripLeading().length())
                .contains("\t")) {
            return diagnostics.fatal(Message.of(
                            "bad-syntax",
                            "this line is indented with a tab; YAML is indented with spaces, so replace it")
                    .at(Scope.ofLine(at)));
        }
        return diagnostics.fatal(Message.of(
                        "bad-syntax",
                        "this is not valid YAML" + (content.isBlank() ? "" : " at " + Names.quote(content.strip()))
                                + ": "
                                + e.getProblem() + (from < at ? ", in what begins on line " + from : "")
                                + "; check the indentation and the brackets, and put names that hold : , # [ or { in quotes")
                .at(Scope.ofLine(at)));
    }

    private static int line(Optional<Mark> mark, int otherwise) {
        return mark.isPresent() ? mark.get().getLine() + 1 : otherwise;
    }

    private static String lineText(Text text, int line) {
        return new BufferedReader(text.reader())
                .lines()
                .skip(line - 1L)
                .findFirst()
                .orElse("");
    }

    private static int lineOf(Text text, int codePoint) {
        try (BufferedReader lines = new BufferedReader(text.reader())) {
            int line = 1;
            for (String next = lines.readLine(); next != null && next.indexOf(codePoint) < 0; next = lines.readLine()) {
                line++;
            }
            return line;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
