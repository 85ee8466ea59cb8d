package org.ardls.acceptance.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.ardls.acceptance.architecture.Product.CLASSES;

import org.ardls.report.document.Renderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which parts of the product may know each other. */
class LayoutTest {
    @ParameterizedTest
    @CsvSource({
        "api, ''",
        "checker, ''",
        "operators, api",
        "rankers, api",
        "optimizer, api",
        "core, api",
        "testkit, api core",
        "report, api core",
        "read, api core",
        "io, api core read report checker",
        "workbench, api core read report io",
        "cli, api core report io checker workbench"
    })
    void aModuleUsesOnlyThoseBelowIt(String module, String below) {
        String[] allowed = (module + " " + below)
                .strip()
                .replaceAll("\\w+", "org.ardls.$0..")
                .split(" ", -1);
        noClasses()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .dependOnClassesThat(resideInAPackage("org.ardls..").and(resideOutsideOfPackages(allowed)))
                .check(CLASSES);
    }

    /** What writes a certificate shares no code with what checks it. */
    @Test
    void onlyTheAuditUsesTheChecker() {
        noClasses()
                .that()
                .resideInAnyPackage("org.ardls.read..", "org.ardls.report..")
                .or()
                .haveFullyQualifiedName("org.ardls.io.Certificate")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ardls.checker..")
                .check(CLASSES);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.ardls.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void sectionsKnowNoFormat() {
        noClasses()
                .that()
                .resideInAnyPackage("org.ardls.report.section", "org.ardls.report.chart")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.ardls\\.report\\.(text|html|docx|latex|markdown|png|xlsx)\\..*")
                .check(CLASSES);
    }

    @Test
    void renderersKnowNoResult() {
        noClasses()
                .that()
                .implement(Renderer.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.ardls.core", "org.ardls.core.explain", "org.ardls.report.section")
                .check(CLASSES);
    }
}
