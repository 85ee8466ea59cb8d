package org.ardls.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A true certificate, and what becomes of it when it is changed. */
class CheckerTest {
    private final String genuine;
    private final List<ClaimVerdict> verdicts = new ArrayList<>();

    CheckerTest() throws IOException {
        try (InputStream in = CheckerTest.class.getResourceAsStream("mirror-tie.json")) {
            genuine = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private boolean check(String text) throws IOException {
        verdicts.clear();
        return Checker.check(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), verdicts::add);
    }

    /** Single quotes stand for double ones. */
    private String changed(String from, String to) {
        String text = genuine.replaceFirst(
                Pattern.quote(from.replace('\'', '"')), Matcher.quoteReplacement(to.replace('\'', '"')));
        assertNotEquals(genuine, text);
        return text;
    }

    private void assertRefused(String text, String words) {
        String message =
                assertThrows(NotACertificateException.class, () -> check(text)).getMessage();
        assertTrue(message.contains(words.replace('\'', '"')), message);
        assertEquals(List.of(), verdicts);
    }

    @Test
    void aStepOfNewtonsIsReadWithItsCentreAndItsLimits() throws IOException {
        String step = "{'centre':[0,0,0],'stationary':[[0,1,5]]},";

        assertFalse(check(changed("'steps':[", "'steps':[" + step)));
        assertTrue(verdicts.get(0).toString().contains("at step 1, a ratio is not yet limited"), verdicts::toString);
        assertRefused(changed("'steps':[", "'steps':[" + step.replace("]]}", "]],'cuts':[]}")), "cuts");
        assertRefused(changed("'steps':[", "'steps':[" + step.replace("'centre':[0,0,0],", "")), "centre");
    }

    @Test
    void itSaysWhatItShowedAndWhatItTookAsGiven() throws IOException {
        assertTrue(check(changed("'items'", "'person':'Ann','grades':true,'items'")));
        assertEquals(
                "[Goal, grades, by Ann: the claim with the anchor holds, Goal: the claim without an anchor holds]",
                verdicts.toString());
        assertEquals(
                List.of(
                        "Judgements of A against each item: 1, 9, 7.",
                        "Judgements of B against each item: 1/9, 1, 9.",
                        "Judgements of C against each item: 1/7, 1/9, 1.",
                        "Taken as given: lambda 528.1823950740784, and the anchor A 0.7607597376820605,"
                                + " B 0.19119095251315926, C 0.048049309804780255.",
                        "Shown: no weights have an objective below 72.0869896813965.",
                        "Shown: there is exactly one global minimum, and no other local minimum is under"
                                + " the cutoff of about 72.0869897535.",
                        "Shown: it is at A 0.7868032870985144, B 0.11962418592583574, C 0.09357252697564987,"
                                + " to within 1e-7 in the logarithm of every ratio."),
                verdicts.get(0).details());
        List<String> second = verdicts.get(1).details();
        assertEquals("Goal", verdicts.get(1).place());
        assertEquals("Taken as given: lambda 0, so the objective is the squared error alone.", second.get(3));
        assertEquals(
                "Shown: exactly 2 local minima are under the cutoff of about 66.7604946471,"
                        + " and the global minimum is among them.",
                second.get(5));
        assertTrue(second.get(7).startsWith("Shown: one is at A 0.47856"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            72.0869896813965                 | 72.08698968142                   | the lower bound is too high
            66.76049458029621                | 66.76049458031                   | the lower bound is too high
            [[0.7868032870985144,0.119624185 | [[0.7868032570985144,0.119624215 | within 1e-7
            ,[0.47856329260546765,0.4624782996049704,0.05895840778956196] | `` | names a minimum that is not listed
            {'minimum':1}                    | {'minimum':0}                    | not shown to be convex
            [[1,9,7],['1/9',1,9],['1/7'      | [[1,9,8],['1/9',1,9],['1/8'      | at step
            [[1,9,7],['1/9',1,9],['1/7'      | [[1,9,null],['1/9',1,9],[null    | at step
            [[1,9,7],['1/9',1,9],['1/7'      | [[1,9,7.00001],['1/9',1,9],['1/7.00001' | at step
            [[1,9,7]                         | [[1,9,8]                         | row 1, column 3 and its mirror
            [[1,9,7]                         | [[1,9,null]                      | row 1, column 3 and its mirror
            ['1/7','1/9',1]                  | [null,'1/9',1]                   | row 1, column 3 and its mirror
            ['1/7','1/9',1]                  | ['1/7','1/9',2]                  | row 3, column 3 and its mirror
            ['1/7','1/9',1]                  | ['1/7','1/9',-1]                 | row 3, column 3 and its mirror
            ['1/7','1/9',1]                  | ['0/0','1/9',1]                  | row 1, column 3 and its mirror
            ['1/7','1/9',1]                  | ['2/7','1/9',1]                  | row 1, column 3 and its mirror
            ['1/7','1/9',1]                  | ['1/7','1/9','1/-1']             | row 3, column 3 and its mirror
            [[1,9,7]                         | [[1,9,'7/2']                     | row 1, column 3 and its mirror
            [[1,9,7]                         | [[1,9,'0/0']                     | row 1, column 3 and its mirror
            [0.7607597376820605              | [0.7607597276820605              | the anchor must have
            [0.7607597376820605,0.191190     | [0.7607697376820605,0.191180     | at step
            [0.7607597376820605              | [0.7607597476820605              | the anchor must have
            ,0.19119095251315926,0.048049309804780255] | ,0.239240262317939515] | the anchor must have
            ,0.19119095251315926,0.048049309804780255] | ,0.239240262317939515,0] | the anchor must have
            [[0.7868032870985144             | [[0.8868032870985144             | each minimum must have
            528.1823950740784                | 528.19                           | at step
            528.1823950740784                | -528.1823950740784               | lambda is negative
            ,{'minimum':0}]                  | ]                                | the evidence ends before
            {'split':[1,2,805306368]},       | ``                               | a parabola is not shown
            [2,257097728,270139392]          | [2,267097728,270139392]          | a cut is not shown
            [5.871169,                       | [5.8712,                         | a parabola is not shown
            """)
    void aSpoiltClaimIsRejectedAndTheOtherStillHolds(String from, String to, String reason) throws IOException {
        assertFalse(check(changed(from, to)));
        List<ClaimVerdict> rejected =
                verdicts.stream().filter(verdict -> !verdict.holds()).toList();
        assertEquals(List.of(2, 1), List.of(verdicts.size(), rejected.size()));
        assertTrue(rejected.get(0).summary().contains(reason), rejected::toString);
        assertTrue(rejected.get(0).details().stream().noneMatch(line -> line.startsWith("Shown")));
    }

    @Test
    void nothingIsConfirmedWithoutAClaimOrEvidenceOrWithAMatrixLeftOut() throws IOException {
        assertFalse(check("{\"claims\":[],\"format\":1}"));
        assertFalse(check(genuine.replaceAll("\"steps\":.*]}}", "}}")));
        assertFalse(check(changed("'claims'", "'uncertified':[{'path':['Goal','Cost'],'reason':'why'}],'claims'")));
        assertEquals(
                "Goal / Cost: this matrix has no certificate: why",
                verdicts.get(0).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'format':1,             | [{'format':1,                | must be a JSON object
            'format':1               | 'format':2                   | format is 2; this checker reads format 1
            'format':1,              | ``                           | must have 'format' and 'claims'
            'format':1               | 'format':1,'format':1        | has 'format' twice
            'format':1               | 'format':1,'note':1          | the unknown key 'note'
            'format':1               | 'format':1,'uncertified':{}  | uncertified must be a list
            'format':1               | 'format':1,'uncertified':[{'path':[],'reason':'','x':1}] | the unknown key 'x'
            'claims':[               | 'claims':[7,                 | claims[0] must be an object
            'lambda':0.0             | 'lambda':0.0,'lambda':1      | claims[1] has 'lambda' twice
            'lambda':0.0             | 'lambda':0.0,'weights':[]    | claims[1] has the unknown key 'weights'
            'lambda':0.0,            | ``                           | claims[1] lacks 'lambda'
            'lambda':0.0             | 'lambda':'0'                 | claims[1].lambda must be a number
            'lambda':0.0             | 'lambda':1e999999999         | claims[1].lambda must be a decimal number
            'lambda':0.0             | 'lambda':NaN                 | it is not JSON in UTF-8 at line 3, column
            'lambda':0.0             | 'lambda':0.0,'grades':'true' | claims[1].grades must be true or false
            'lambda':0.0             | 'lambda':[[[[[[[[[[0]]]]]]]]]] | nested too deeply
            ['A','B','C']            | ['A','B',3]                  | claims[0].items[2] must be a text
            ['A','B','C']            | 'ABC'                        | claims[0].items must be a list
            ['A','B','C']            | ['A','B']                    | a row and a column for each
            ['A','B','C'],'matrix':[[1,9,7],['1/9',1,9],['1/7','1/9',1]] | [],'matrix':[] | must have items
            [[1,9,7],                | [[1,9,7,1],                  | a row and a column for each
            [[1,9,7],                | [[1,9,7],[1,9,7],            | a row and a column for each
            '1/9'                    | '1/9/1'                      | claims[0].matrix[1][0] must be a decimal number
            'steps':[                | 'steps':0,'more':[           | the unknown key 'more'
            {'minimum':1}            | {'minimum':-1}               | claims[1].evidence.steps[6].minimum must be a whole
            {'minimum':1}            | {'minimum':1.0}              | must be a whole number
            {'minimum':1}            | {'minimum':4294967297}       | must be a whole number
            {'minimum':1}            | {'minimum':1,'cuts':[]}      | the unknown key 'cuts'
            {'minimum':1}            | {'centre':[],'heights':[]}   | the unknown key 'heights'
            {'minimum':1}            | null                         | must be an object
            [1,2,805306368]          | [1,2]                        | must be a list of three numbers
            [1,2,805306368]          | [1,2,1099511627777]          | from -1099511627776 to 1099511627776
            """)
    void aMalformedFileIsRefusedBeforeAnyVerdict(String from, String to, String words) {
        assertRefused(changed(from, to), words);
    }

    @Test
    void aFileThatIsNotOneJsonValueInUtf8IsRefused() {
        assertRefused("", "must be a JSON object");
        assertRefused(genuine + genuine, "more follows");
        assertRefused(genuine.substring(0, 2500), "it is cut short at line 3, column");
        assertRefused("// a note\n" + genuine, "it is not JSON in UTF-8 at line 1, column 1");
        assertRefused(
                genuine.replaceAll("\"steps\":.*]}}", "\"steps\":{}}}"), "claims[0].evidence.steps must be a list");
        byte[] wide = genuine.getBytes(StandardCharsets.UTF_16);
        Exception refusal = assertThrows(
                NotACertificateException.class, () -> Checker.check(new ByteArrayInputStream(wide), verdicts::add));
        assertEquals("it is in UTF-16 or UTF-32; save it in UTF-8", refusal.getMessage());
    }

    @Test
    void anUntidyFileReadsAsACleanOne() throws IOException {
        String reordered = changed("'format':1,", "").replaceFirst("}\\s*$", ",\"format\":1}");
        assertTrue(check("\uFEFF" + reordered.replace(",", " ,\r\n\t").replace("\"items", "\"grades\":false,\"items")));
        assertEquals(
                "[Goal: the claim with the anchor holds, Goal: the claim without an anchor holds]",
                verdicts.toString());
    }

    @Test
    void aHugeFileIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] bytes, int from, int length) {
                return length;
            }
        };
        Exception refusal = assertThrows(NotACertificateException.class, () -> Checker.check(endless, verdicts::add));
        assertTrue(refusal.getMessage().contains("32 MB"));
        assertRefused(changed("'cuts':[", "'cuts':[" + "[0,0],".repeat(40_000)), "more than 100,000 values");
        assertRefused(changed("'items':[", "'items':[" + "'x',".repeat(98)), "a list of at most 100");
        assertRefused(changed("Goal", "x".repeat(100_000)), "too long a text");
        String names = ("'" + "x".repeat(19_000) + "',").repeat(3);
        assertRefused(changed("'path':[", "'path':[" + names), "a path that is too long");
        assertRefused(changed("'items':[", "'items':[" + names), "names that are too long");
        String row = Collections.nCopies(100, 1).toString();
        String large = changed(
                "['A','B','C'],'matrix':[[1,9,7],['1/9',1,9],['1/7','1/9',1]]",
                Collections.nCopies(100, "'x'") + ",'matrix':" + Collections.nCopies(100, row));
        assertRefused(large.replace("\"steps\":[", "\"steps\":[" + "{\"minimum\":0},".repeat(95)), "at most 100 steps");
    }

    @Test
    void randomDamageGivesAVerdictOrARefusalAndNeverAFault() throws IOException {
        Random random = new Random(3);
        String marks = "{}[],:\"-.e/0123456789n";
        int refused = 0;
        for (int k = 0; k < 300; k++) {
            StringBuilder text = new StringBuilder(genuine);
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            try {
                check(text.toString());
            } catch (NotACertificateException e) {
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 290, refused + " refused");
    }

    @Test
    void aCheckThatIsStoppedAfterItsFirstClaimConfirmsNoMore() throws IOException {
        List<Double> shares = new ArrayList<>();
        InputStream in = new ByteArrayInputStream(genuine.getBytes(StandardCharsets.UTF_8));
        assertFalse(Checker.check(in, verdicts::add, 1, () -> !verdicts.isEmpty(), shares::add));
        assertEquals(
                List.of(true, false), verdicts.stream().map(ClaimVerdict::holds).toList());
        assertTrue(verdicts.get(1).wasStopped());
        assertEquals(1.0, shares.get(shares.size() - 1));
    }
}
