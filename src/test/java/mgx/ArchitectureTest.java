package mgx;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("mgx");

    @Test
    void importsPointDown() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("ui")
                .definedBy("mgx.ui..")
                .layer("cli")
                .definedBy("mgx.cli..")
                .layer("lesson")
                .definedBy("mgx.lesson..")
                .layer("figure")
                .definedBy("mgx.figure..")
                .layer("experiment")
                .definedBy("mgx.experiment..")
                .layer("numerics")
                .definedBy("mgx.numerics..")
                .whereLayer("ui")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("lesson")
                .mayOnlyBeAccessedByLayers("ui", "cli")
                .whereLayer("figure")
                .mayOnlyBeAccessedByLayers("ui", "cli", "lesson")
                .whereLayer("numerics")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void noCycles() {
        slices().matching("mgx.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void javafxStaysInTheWindow() {
        noClasses()
                .that()
                .resideOutsideOfPackage("mgx.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void experimentsDrawNothing() {
        noClasses()
                .that()
                .resideInAnyPackage("mgx.numerics..", "mgx.experiment..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "org.jfree..")
                .check(PRODUCT);
    }

    @Test
    void numericsTouchNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("mgx.numerics..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "org.tomlj..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsTouchNoControl() {
        noClasses()
                .that()
                .resideInAPackage("mgx.ui..")
                .and()
                .haveSimpleNameEndingWith("Model")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void nothingUsesTheNetworkOrRunsPrograms() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|.*URLConnection)|java\\.lang\\.Process.*")
                .check(PRODUCT);
    }
}
