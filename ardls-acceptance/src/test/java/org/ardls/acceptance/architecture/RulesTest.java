package org.ardls.acceptance.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.ardls.acceptance.architecture.Product.CLASSES;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md, as far as the compiled classes show them. */
class RulesTest {
    /** Everything that reading, solving and writing a result passes through. */
    private static final String[] COMPUTING = {
        "org.ardls.api..",
        "org.ardls.operators..",
        "org.ardls.rankers..",
        "org.ardls.optimizer..",
        "org.ardls.core..",
        "org.ardls.report..",
        "org.ardls.read..",
        "org.ardls.io..",
        "org.ardls.checker.."
    };

    @Test
    void optimizersKnowNoAhp() {
        noClasses()
                .that()
                .resideInAPackage("org.ardls.optimizer..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.ardls\\.api\\.(ComparisonMatrix|PrioritizationOperator|internal\\.).*")
                .check(CLASSES);
    }

    @Test
    void theRefereeDoesNotPolishABackEndsAnswer() {
        noClasses()
                .that()
                .haveNameMatching("org\\.ardls\\.core\\.Referee.*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.ardls\\.core\\.(NewtonOptimizer|proof\\.).*")
                .check(CLASSES);
    }

    @Test
    void noWriterSolves() {
        noClasses()
                .that()
                .resideInAPackage("org.ardls.report..")
                .should()
                .accessTargetWhere(
                        using(
                                "org.ardls.core.Ardls.(?!version).*"
                                        + "|org.ardls.core.explain.Explanation.of.*"
                                        + "|org.ardls.core.experiment.Experiment.run.*"
                                        + "|org.ardls.core.ranking.Rankings.of.*"
                                        + "|org.ardls.core.whatif.*.(of|<init>)\\(.*"
                                        + "|org.ardls.core.(proof|completion|numeric)\\..*"
                                        + "|org.ardls.api.(PrioritizationOperator.prioritize|ConstrainedOptimizer.minimize|Ranker.score).*"))
                .check(CLASSES);
    }

    @Test
    void randomNumbersAreSeeded() {
        noClasses()
                .that()
                .resideInAnyPackage(COMPUTING)
                .should()
                .accessTargetWhere(using("java.util.(Splittable)?Random.<init>\\(\\)"
                        + "|java.lang.(Strict)?Math.random.*"
                        + "|java.util.Collections.shuffle\\(java.util.List\\)"
                        + "|.*(ThreadLocalRandom|SecureRandom|UUID.randomUUID).*"))
                .check(CLASSES);
    }

    @Test
    void onlyADeadlineAndTheRefereesStopwatchReadTheClock() {
        noClasses()
                .that()
                .resideInAnyPackage(COMPUTING)
                .and()
                .haveNameNotMatching("org\\.ardls\\.core\\.(Cancellation|Referee)")
                .should()
                .accessTargetWhere(using("java.lang.System.(nanoTime|currentTimeMillis).*|java.time.\\w+.now.*"))
                .check(CLASSES);
    }

    @Test
    void noOutputFollowsTheLocale() {
        noClasses()
                .that()
                .resideInAnyPackage(COMPUTING)
                .should()
                .accessTargetWhere(using("java.lang.String.(to(Lower|Upper)Case\\(\\)|getBytes\\(\\)"
                        + "|formatted.*|format\\(java.lang.String.*)"))
                .check(CLASSES);
    }

    @Test
    void libraryCodeNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ardls.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .accessTargetWhere(using("java.lang.(System.exit|Runtime.(exit|halt)).*"))
                .check(CLASSES);
    }

    /** Builders, a cancellation and an optimizer's buffers are there to be changed, and a node's result makes its view on first use. */
    @Test
    void solversAndResultsAreImmutable() {
        fields().that()
                .areDeclaredInClassesThat(describe("are exported values", RulesTest::isExportedValue))
                .and()
                .doNotHaveFullName("org.ardls.core.NodeResult.node")
                .should()
                .beFinal()
                .check(CLASSES);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAnyPackage(COMPUTING)
                .should()
                .beFinal()
                .check(CLASSES);
    }

    /** bin/verify checks on the distribution that a small solve loads no large library. */
    @Test
    void thePathOfASolveAvoidsFormatterAndReflection() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.ardls.api..",
                        "org.ardls.core..",
                        "org.ardls.report.text..",
                        "org.ardls.report.section..",
                        "org.ardls.report.document..")
                .should()
                .accessTargetWhere(using("java.util.Formatter.*|java.lang.String.format.*|java.text.\\w*Format.*"
                        + "|java.lang.reflect.(Method|Field|Constructor).*"))
                .check(CLASSES);
    }

    /** ArchUnit sees no string constants, so this reads the sources in which messages are made. */
    @ParameterizedTest
    @ValueSource(strings = {"../ardls-core/src/main/java", "../ardls-read/src/main/java"})
    void aMessageNamesNoFlag(Path sources) throws IOException {
        Pattern flagInAString = Pattern.compile("\"[^\"\n]*--[a-z]");
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertFalse(flagInAString.matcher(Files.readString(file)).find(), file + " spells a flag");
            }
        }
    }

    private static boolean isExportedValue(JavaClass type) {
        return type.getPackageName()
                        .matches(
                                "org\\.ardls\\.(api|io|core(\\.(explain|experiment|panel|ranking|model|study|message))?)")
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.getSimpleName().matches(".*Builder|Cancellation|LogWeights");
    }

    private static DescribedPredicate<JavaAccess<?>> using(String members) {
        return describe(
                "it uses " + members, access -> access.getTarget().getFullName().matches(members));
    }
}
