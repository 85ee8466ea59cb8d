package org.ardls.checker;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ardls.checker.Claim.Fraction;
import org.ardls.checker.Inference.ByLimits;
import org.ardls.checker.Inference.ByMinimum;
import org.ardls.checker.Inference.ByNewton;
import org.ardls.checker.Inference.ByParabolas;
import org.ardls.checker.Inference.BySplit;
import org.ardls.checker.Inference.Coefficients;
import org.ardls.checker.Inference.HalfSpace;
import org.ardls.checker.Inference.Kept;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/** Reads format 1. Beside the file's bytes it holds one claim and one step at a time, so its memory is bounded. */
final class CertificateFile {
    private static final int MOST_ITEMS = 100;
    private static final int MOST_MINIMA = 200;
    private static final int MOST_TERMS = MOST_ITEMS * (MOST_ITEMS + 1) / 2;

    /** The most characters in a claim's place, and in all its items' names, which its verdict repeats. */
    private static final int MOST_CHARACTERS = 50_000;

    /** Inverting a Laplacian takes n³ operations, for n items, so a large matrix may have fewer steps. */
    private static final long MOST_OPERATIONS = 100_000_000;

    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(8)
                    .maxNameLength(40)
                    .maxStringLength(20_000)
                    .build())
            .build();

    private final byte[] bytes;

    CertificateFile(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Hands on each claim, and a verdict for each matrix that has none. */
    void read(Consumer<Claim> claims, Consumer<ClaimVerdict> absent) {
        try (JsonParser json = parser(0)) {
            require(json.nextToken() == JsonToken.START_OBJECT, "it must be a JSON object");
            boolean countsBytes = json.currentTokenLocation().getByteOffset() >= 0; // only the parser for UTF-8 does
            require(countsBytes, "it is in UTF-16 or UTF-32; save it in UTF-8");
            Set<String> keys = new HashSet<>();
            for (String key = json.nextName(); key != null; key = json.nextName()) {
                require(keys.add(key), "it has \"" + key + "\" twice");
                json.nextToken();
                switch (key) {
                    case "format" -> requireVersion(new JsonPart(json, key));
                    case "claims" -> readList(json, key, part -> claims.accept(claim(part)));
                    case "uncertified" -> readList(json, key, part -> absent.accept(absence(part)));
                    default -> throw new NotACertificateException("it has the unknown key \"" + key + "\"");
                }
            }
            require(keys.contains("format") && keys.contains("claims"), "it must have \"format\" and \"claims\"");
            require(json.nextToken() == null, "more follows after its end");
        } catch (JacksonException e) {
            throw new NotACertificateException(describe(e));
        }
    }

    private static String describe(JacksonException fault) {
        if (fault instanceof StreamConstraintsException) {
            return "it is nested too deeply, or has too long a text, key or number";
        }
        TokenStreamLocation at = fault.getLocation();
        return (fault instanceof UnexpectedEndOfInputException ? "it is cut short" : "it is not JSON in UTF-8")
                + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr());
    }

    /** Reads all the steps of a claim, to check their form and their number. */
    static void readSteps(Claim claim) {
        long size = claim.items().size();
        long most = MOST_OPERATIONS / (size * size * size);
        long count = 0;
        for (Iterator<Inference> steps = claim.steps().iterator(); steps.hasNext(); steps.next()) {
            require(++count <= most, "a claim on " + size + " items may have at most " + most + " steps");
        }
    }

    private static void requireVersion(JsonPart format) {
        format.require(
                format.number().compareTo(BigDecimal.ONE) == 0,
                "is " + format.number() + "; this checker reads format 1");
    }

    private static void readList(JsonParser json, String key, Consumer<JsonPart> each) {
        require(json.currentToken() == JsonToken.START_ARRAY, key + " must be a list");
        for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
            each.accept(new JsonPart(json, key + "[" + index + "]"));
        }
    }

    private Claim claim(JsonPart part) {
        part.only(
                "path",
                "person",
                "grades",
                "items",
                "matrix",
                "lambda",
                "anchorWeights",
                "minima",
                "lowerBound",
                "evidence");
        List<String> items = part.get("items").list(MOST_ITEMS, JsonPart::text);
        part.require(items.stream().mapToInt(String::length).sum() <= MOST_CHARACTERS, "has names that are too long");
        List<List<@Nullable Fraction>> matrix = part.get("matrix").list(MOST_ITEMS, CertificateFile::row);
        part.require(
                !items.isEmpty()
                        && matrix.size() == items.size()
                        && matrix.stream().allMatch(row -> row.size() == items.size()),
                "must have items, and a matrix with a row and a column for each");
        JsonPart evidence = part.get("evidence").only(JsonPart.STEPS);
        return new Claim(
                subject(part),
                items,
                matrix,
                part.get("lambda").number(),
                weights(part.get("anchorWeights")),
                part.get("minima").list(MOST_MINIMA, CertificateFile::weights),
                part.get("lowerBound").number(),
                evidence.has(JsonPart.STEPS) ? () -> steps(evidence.get(JsonPart.STEPS)) : List.of());
    }

    private static ClaimVerdict absence(JsonPart part) {
        part.only("path", "person", "grades", "reason");
        return ClaimVerdict.absent(subject(part), part.get("reason").text());
    }

    private static Claim.Subject subject(JsonPart part) {
        List<String> path = part.get("path").list(1000, JsonPart::text);
        part.require(path.stream().mapToInt(String::length).sum() <= MOST_CHARACTERS, "has a path that is too long");
        return new Claim.Subject(
                List.copyOf(path),
                part.has("person") ? part.get("person").text() : null,
                part.has("grades") && part.get("grades").truth());
    }

    private static List<BigDecimal> weights(JsonPart part) {
        return part.list(MOST_ITEMS, JsonPart::number);
    }

    private static List<@Nullable Fraction> row(JsonPart part) {
        return part.<@Nullable Fraction>list(MOST_ITEMS, cell -> cell.is(JsonToken.VALUE_NULL) ? null : fraction(cell));
    }

    private static Fraction fraction(JsonPart cell) {
        if (!cell.is(JsonToken.VALUE_STRING)) {
            return new Fraction(cell.number(), BigDecimal.ONE);
        }
        String[] halves = cell.text().split("/", 2);
        return new Fraction(cell.decimal(halves[0]), halves.length == 1 ? BigDecimal.ONE : cell.decimal(halves[1]));
    }

    /** Reads the steps one by one, with a parser of their own over the bytes. */
    private Iterator<Inference> steps(JsonPart list) {
        JsonParser json = parser(list.start());
        json.nextToken();
        return Stream.iterate(0, index -> json.nextToken() != JsonToken.END_ARRAY, index -> index + 1)
                .map(index -> step(new JsonPart(json, list.place + "[" + index + "]")))
                .iterator();
    }

    private static Inference step(JsonPart part) {
        if (part.has("limits")) {
            return new ByLimits(part.only("limits").get("limits").list(2 * MOST_TERMS, CertificateFile::halfSpace));
        }
        if (part.has("stationary")) {
            return new ByNewton(
                    part.only("centre", "stationary").get("centre").list(MOST_ITEMS, CertificateFile::ticks),
                    part.get("stationary")
                            .list(NewtonRule.MOST_ITEMS * NewtonRule.MOST_ITEMS, CertificateFile::halfSpace));
        }
        if (part.has("split")) {
            return new BySplit(halfSpace(part.only("split").get("split")));
        }
        if (part.has("minimum")) {
            return new ByMinimum(index(part.only("minimum").get("minimum")));
        }
        part.only("centre", "multiplier", "parabolas", "cuts");
        return new ByParabolas(
                part.get("centre").list(MOST_ITEMS + 1, CertificateFile::ticks),
                part.has("multiplier") ? part.get("multiplier").number() : null,
                part.get("parabolas").list(MOST_TERMS, CertificateFile::coefficients),
                part.get("cuts").list(MOST_TERMS, CertificateFile::kept));
    }

    private static HalfSpace halfSpace(JsonPart part) {
        List<JsonPart> three = part.triple();
        return new HalfSpace(index(three.get(0)), index(three.get(1)), ticks(three.get(2)));
    }

    private static Coefficients coefficients(JsonPart part) {
        List<JsonPart> three = part.triple();
        return new Coefficients(
                three.get(0).number(), three.get(1).number(), three.get(2).number());
    }

    private static Kept kept(JsonPart part) {
        List<JsonPart> three = part.triple();
        return new Kept(index(three.get(0)), ticks(three.get(1)), ticks(three.get(2)));
    }

    private static int index(JsonPart part) {
        return (int) part.integer(0, MOST_TERMS);
    }

    private static long ticks(JsonPart part) {
        return part.integer(-Exponentials.MOST_TICKS, Exponentials.MOST_TICKS);
    }

    private JsonParser parser(int from) {
        return JSON.createParser(ObjectReadContext.empty(), bytes, from, bytes.length - from);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new NotACertificateException(otherwise);
        }
    }
}
