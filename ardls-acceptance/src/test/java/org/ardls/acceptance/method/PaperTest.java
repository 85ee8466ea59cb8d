package org.ardls.acceptance.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.ardls.core.Anchoring;
import org.ardls.core.Ardls;
import org.ardls.core.DlsStage;
import org.ardls.core.LambdaRule;
import org.ardls.core.Proof;
import org.ardls.core.RandomIndex;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.model.Model;
import org.ardls.fixtures.Cases;
import org.ardls.io.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's printed results. */
class PaperTest {
    @ParameterizedTest
    @ValueSource(strings = {"newton", "hipparchus"})
    void everyCellOfTheTables(String optimizer) {
        List<String> lines = Cases.resource("tables.csv").lines().skip(1).toList();
        assertEquals(1014, lines.size());
        for (String line : lines) {
            String[] cell = line.split(",", -1);
            Solution solution = Cases.solver()
                    .optimizer(optimizer)
                    .anchor(cell[1])
                    .lambda(1)
                    .build()
                    .solve(Cases.paper(cell[0]));
            Anchoring anchoring = solution.anchoring().orElseThrow();
            double actual = switch (cell[2]) {
                case "anchorWeights" -> anchoring.weights().get(Integer.parseInt(cell[3]));
                case "weights" -> solution.weights().get(Integer.parseInt(cell[3]));
                case "objective" -> solution.objective();
                case "dse" -> solution.dse();
                case "anchorDse" -> anchoring.dse();
                case "penalty" -> solution.penalty();
                case "anchorRmsv" -> anchoring.rmsv();
                case "rmsv" -> solution.rmsv();
                default -> throw new AssertionError(line);
            };
            assertEquals(Double.parseDouble(cell[4]), actual, 6e-5, line);
            assertEquals(optimizer.equals("hipparchus"), solution.run().isPresent());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"newton", "hipparchus"})
    void tables4And11ToTheirPrintedDigits(String optimizer) {
        Model model = ModelReader.defaults()
                .read(Path.of("..", "examples", "fintech.yaml"))
                .model();
        List<String> lines = Cases.resource("rankings.csv").lines().skip(1).toList();
        assertEquals(19, lines.size());
        for (String line : lines) {
            String[] cell = line.split(",", -1);
            Ardls solver = Cases.solver()
                    .optimizer(optimizer)
                    .method(cell[0])
                    .anchor(cell[1])
                    .build();
            for (Ranked ranked : solver.solve(model).ranking()) {
                int column = 2 + 2 * model.alternatives().indexOf(ranked.name());
                double halfDigit = 0.5 * Math.pow(10, 2 - cell[column].length());
                assertEquals(Double.parseDouble(cell[column]), ranked.weight(), halfDigit, line);
                assertEquals(Integer.parseInt(cell[column + 1]), ranked.rank(), line);
            }
        }
    }

    @Test
    void case1IsRecoveredByEveryMethod() {
        for (String method : Cases.METHODS) {
            Solution solution = Cases.solver().method(method).build().solve(Cases.paper("case1"));
            assertArrayEquals(new double[] {0.6, 0.3, 0.1}, solution.weights().toArray(), 1e-9, method);
            assertEquals(0, solution.consistency().orElseThrow().cr());
        }
    }

    @Test
    void case3HasThreeMinimaAndEndsInEqualWeights() {
        Solution solution = Cases.solver().build().solve(Cases.paper("case3"));
        DlsStage dls = solution.dls().orElseThrow();
        assertEquals(Proof.Status.TIED, dls.proof().status());
        assertEquals(3, dls.proof().minima().size());
        assertEquals(28.4453, dls.proof().value(), 5e-5);
        assertEquals(30.1216, dls.maxCurvature(), 5e-5);
        assertEquals(36.146, solution.anchoring().orElseThrow().lambda(), 5e-4);
        assertArrayEquals(
                new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, solution.weights().toArray(), 1e-9);
    }

    @Test
    void theEstimateAtTheAnchorOfCase3MakesUpForACurvatureOfMinusNine() {
        Solution solution = Cases.solver().lambda(LambdaRule.ESTIMATE).build().solve(Cases.paper("case3"));
        assertEquals(5.4, solution.anchoring().orElseThrow().lambda(), 1e-9);
        assertEquals(
                Anchoring.Reason.CONCAVITY, solution.anchoring().orElseThrow().reason());
        assertTrue(solution.dls().isEmpty());
    }

    @Test
    void alphaAndTheBaseValueEnterEquation42() {
        Ardls solver = Cases.solver().alpha(2).baseLambda(7).build();
        assertEquals(
                2 * 30.1216,
                solver.solve(Cases.paper("case3")).anchoring().orElseThrow().lambda(),
                1e-4);
        assertEquals(
                7, solver.solve(Cases.paper("case2")).anchoring().orElseThrow().lambda());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a0", "a1", "a2", "a3", "a4", "a5", "case1", "case2", "case3", "case4"})
    void everyMatrixIsProvedUnderEveryAnchor(String name) {
        for (String anchor : Cases.OPERATORS) {
            assertTrue(
                    Cases.solver()
                            .anchor(anchor)
                            .build()
                            .solve(Cases.paper(name))
                            .isProvedUnique(),
                    anchor);
        }
    }

    /** For three items the eigenvalue is 1 + q + 1/q, with q the cube root of a12 a23 / a13. */
    @ParameterizedTest
    @CsvSource({"saaty-1980, 0.58", "saaty-2005, 0.52", "donegan-dodd, 0.4914", "alonso-lamata, 0.5247", "0.6, 0.6"})
    void consistencyOfCase2(String index, double value) {
        double q = Math.cbrt(0.25 * 3 / 0.5);
        Solution solution =
                Cases.solver().randomIndex(RandomIndex.parse(index)).build().solve(Cases.paper("case2"));
        assertEquals(1 + q + 1 / q, solution.consistency().orElseThrow().lambdaMax(), 1e-12);
        assertEquals(
                (q + 1 / q - 2) / 2 / value,
                solution.consistency().orElseThrow().cr(),
                1e-12);
    }
}
