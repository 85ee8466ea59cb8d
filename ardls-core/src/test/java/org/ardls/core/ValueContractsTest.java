package org.ardls.core;

import static org.ardls.fixtures.Models.DEFAULTS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.ardls.api.PriorityVector;
import org.ardls.core.explain.Advice;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.Judgement;
import org.ardls.core.explain.Rival;
import org.ardls.core.explain.Sensitivity;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.Expert;
import org.ardls.core.model.Model;
import org.ardls.core.model.Panel;
import org.ardls.core.study.Study;
import org.ardls.fixtures.Cases;
import org.ardls.fixtures.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What Java programs expect of any value: no nulls inside, equality, an order that agrees with it, and a text. */
class ValueContractsTest {
    private static final Model MODEL = Model.of(Cases.paper("case2"));

    static List<Record> records() {
        Decision decision = DEFAULTS.solve(MODEL);
        Comparisons comparisons = new Comparisons(Cases.paper("case2"));
        Expert expert = new Expert("Ann", 1, comparisons);
        Judgement judgement = new Judgement("A", "B", 3);
        return List.of(
                MODEL,
                MODEL.root(),
                comparisons,
                expert,
                new Panel(List.of(expert)),
                Models.scores(1, 2),
                new Exclusion("Bo", "no answer"),
                new Ranked("A", 1, 1),
                new CrossCheck.Distance("one", "other", 0),
                new MethodComparison.Row(decision, decision),
                new PluginInfo("ev", List.of(), "", "", "", Optional.empty()),
                DEFAULTS.solve(Cases.paper("case2")).dls().orElseThrow(),
                DEFAULTS.crossCheck(MODEL)
                        .results()
                        .get(0)
                        .node()
                        .solution()
                        .orElseThrow()
                        .run()
                        .orElseThrow(),
                judgement,
                new Advice(judgement, 2, 0),
                new Rival(PriorityVector.normalize(1, 2), 0),
                new Sensitivity.Switch(0.5, "A"));
    }

    @ParameterizedTest
    @MethodSource("records")
    void noComponentMayBeNull(Record valid) throws ReflectiveOperationException {
        RecordComponent[] parts = valid.getClass().getRecordComponents();
        Class<?>[] types = Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Constructor<?> constructor = valid.getClass().getConstructor(types);
        Object[] values = new Object[parts.length];
        for (int k = 0; k < parts.length; k++) {
            values[k] = parts[k].getAccessor().invoke(valid);
        }
        assertEquals(valid, constructor.newInstance(values));
        for (int k = 0; k < parts.length; k++) {
            if (!types[k].isPrimitive()) {
                Object[] withNull = values.clone();
                withNull[k] = null;
                Throwable refusal = assertThrows(
                        InvocationTargetException.class, () -> constructor.newInstance(withNull), parts[k].getName());
                assertInstanceOf(NullPointerException.class, refusal.getCause());
            }
        }
    }

    @Test
    void rulesAndIndexesThatSayTheSameAreEqual() {
        assertSameValue(LambdaRule.fixed(2), LambdaRule.parse("2.0"));
        assertSameValue(LambdaRule.fixed(0), LambdaRule.fixed(-0.0));
        assertNotEquals(LambdaRule.fixed(2), LambdaRule.fixed(Math.nextUp(2.0)));
        assertNotEquals(LambdaRule.AUTO, LambdaRule.PAPER);
        assertNotEquals(LambdaRule.AUTO.hashCode(), LambdaRule.PAPER.hashCode());
        assertSameValue(RandomIndex.fixed(0.58), RandomIndex.parse("0.580"));
        assertNotEquals(RandomIndex.fixed(0.58), RandomIndex.SAATY_1980);
    }

    @Test
    void aSortedSetKeepsAllWhoShareARank() {
        List<Ranked> ranking = Ranked.of(List.of("C", "A", "D", "B"), PriorityVector.normalize(1, 1, 2, 1));
        assertEquals(
                List.of("D", "A", "B", "C"),
                new TreeSet<>(ranking).stream().map(Ranked::name).toList());
    }

    @Test
    void resultsSayWhatTheyHold() {
        Study.Builder study = Study.builder("Goal").alternatives("North", "South");
        study.goal().criteria("Price", "Service").by("Ann").judge("Price", "Service", 3);
        study.under("Price").judge("North", "South", 2);
        study.under("Service").judge("South", "North", 2);
        Explanation explanation = Explanation.of(DEFAULTS, study.build());
        Decision decision = explanation.decision();
        Solution solution = DEFAULTS.solve(Cases.paper("case2"));
        // North has 3/4 × 2/3 + 1/4 × 1/3, and the second item of Case 2 is printed in the paper's Table 1.
        assertTrue(decision.toString().contains("North 0.5833"), decision::toString);
        assertTrue(solution.toString().contains("0.622"), solution::toString);
        for (Object result : List.of(
                decision.node(),
                decision.settings(),
                decision.node().group().orElseThrow(),
                decision.node().group().orElseThrow().members().get(0),
                solution.proof().orElseThrow(),
                solution.anchoring().orElseThrow(),
                DEFAULTS.compare(MODEL),
                DEFAULTS.crossCheck(MODEL),
                explanation,
                explanation.matrices().get(0),
                explanation.methods().orElseThrow(),
                explanation.methods().orElseThrow().rows().get(0),
                explanation.sensitivity().get(0),
                explanation.simulation().orElseThrow())) {
            assertFalse(result.toString().matches("(?s).*org\\.ardls\\S*@\\p{XDigit}.*"), result::toString);
        }
    }

    private static void assertSameValue(Object one, Object other) {
        assertEquals(one, other);
        assertEquals(one.hashCode(), other.hashCode());
    }
}
