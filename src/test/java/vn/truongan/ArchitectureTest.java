package vn.truongan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import vn.truongan.storage.Condition;
import vn.truongan.storage.Lists;
import vn.truongan.time.PortalClock;

class ArchitectureTest {

    private static final JavaClasses PORTAL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("vn.truongan");

    @Test
    void featuresFormNoCycle() {
        slices().matching("vn.truongan.(*)..").should().beFreeOfCycles().check(PORTAL);
    }

    @Test
    void theEngineNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("vn.truongan.regulation..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("vn.truongan.regulation..", "java..", "org.jspecify..")
                .check(PORTAL);
        noClasses()
                .that()
                .resideInAPackage("vn.truongan.regulation..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..")
                .check(PORTAL);
    }

    @Test
    void intakeKnowsNothingOfTheWebOrTheDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage("vn.truongan.intake..", "vn.truongan.explanation..", "vn.truongan.text..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "io.quarkus..", "org.hibernate..", "java.sql..", "vn.truongan.web..")
                .check(PORTAL);
    }

    @Test
    void routesHoldNoQueries() {
        noClasses()
                .that()
                .areAnnotatedWith(Path.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hibernate..", "jakarta.persistence..", "java.sql..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Lists.class, Condition.class)
                .check(PORTAL);
    }

    @Test
    void nothingDependsOnTheLauncherOrTheDemo() {
        noClasses()
                .that()
                .resideOutsideOfPackage("vn.truongan.local..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("vn.truongan.local..")
                .check(PORTAL);
    }

    @Test
    void thereIsOneClockAndOnlyTheDemoSetsIt() {
        noClasses()
                .that()
                .resideOutsideOfPackages("vn.truongan.time", "vn.truongan.local..")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(PortalClock.class, "stopAt", Instant.class)
                .check(PORTAL);
    }
}
