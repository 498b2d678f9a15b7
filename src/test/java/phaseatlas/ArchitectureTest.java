package phaseatlas;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "numerics",
            "formula",
            "fluid",
            "units",
            "thermo",
            "stability",
            "critical",
            "coexistence",
            "virial",
            "equilibrium",
            "surface",
            "atlas",
            "data",
            "plot",
            "figure",
            "io",
            "cli",
            "gui");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("phaseatlas");

    @Test
    void packagesUseOnlyThoseAboveThem() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            String[] below =
                    LAYERS.stream().skip(i + 1).map(ArchitectureTest::pattern).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(pattern(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat(resideInAnyPackage(below))
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    /** The layers rule out any other circle, but that a layer's own package and its parts may use each other. */
    @Test
    void thePartsOfALayerFormNoCircle() {
        slices().matching("phaseatlas.(*).(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageBelongsToALayer() {
        classes()
                .that()
                .resideOutsideOfPackage("phaseatlas")
                .should()
                .resideInAnyPackage(
                        LAYERS.stream().map(ArchitectureTest::pattern).toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void theFrontEndsAreIndependent() {
        noClasses()
                .that()
                .resideInAPackage(pattern("gui"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(pattern("cli"))
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowSeesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern("gui"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..")
                .check(CLASSES);
    }

    private static String pattern(String layer) {
        return "phaseatlas." + layer + "..";
    }
}
