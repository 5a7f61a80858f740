package dev.wellspring;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Service;

class ArchitectureTest {
    /** From the top down. */
    private static final List<String> LAYERS = List.of(
            "server",
            "stats",
            "upload",
            "data",
            "montecarlo",
            "parallel",
            "vector",
            "core.compat",
            "core.points",
            "core.variate",
            "core.address",
            "core.generator",
            "core.spec",
            "core.expression",
            "core.math",
            "core.input");

    /** Their last bit differs between processors. */
    private static final Set<String> INEXACT = Set.of(
            "log", "log10", "log1p", "exp", "expm1", "pow", "cbrt", "hypot", "sin", "cos", "tan", "asin", "acos",
            "atan", "atan2", "sinh", "cosh", "tanh", "random");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.wellspring");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "dev.wellspring." + layer + "..").toArray(String[]::new);
    }

    private static String[] from(String layer) {
        return packages(LAYERS.subList(LAYERS.indexOf(layer), LAYERS.size()));
    }

    @Test
    void importsPointDown() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(from(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .check(CLASSES);
        }
    }

    @Test
    void everyClassIsInALayer() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.wellspring", "dev.wellspring.core")
                .should()
                .resideOutsideOfPackages(packages(LAYERS))
                .check(CLASSES);
    }

    @Test
    void allBelowTheServerIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(from("stats"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "java.sql..", "java.net.http..")
                .check(CLASSES);
    }

    @Test
    void servedValuesUseNoMathematicsThatVariesByMachineOrRelease() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.wellspring.stats..", "dev.wellspring.upload..", "dev.wellspring.data..")
                .should()
                .accessTargetWhere(
                        DescribedPredicate.describe("is an inexact function of Math", ArchitectureTest::isInexact))
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache.commons.statistics..", "org.apache.commons.numbers..", "org.apache.commons.rng..")
                .check(CLASSES);
    }

    /** The JDK leaves the order of a stream's floating-point sum unspecified, and has changed it. */
    @Test
    void servedValuesUseNoStreamSums() {
        noClasses()
                .that()
                .resideInAnyPackage(from("montecarlo"))
                .should()
                .callMethod(DoubleStream.class, "sum")
                .orShould()
                .callMethod(DoubleStream.class, "average")
                .check(CLASSES);
    }

    private static boolean isInexact(JavaAccess<?> access) {
        return access.getTargetOwner().isEquivalentTo(Math.class) && INEXACT.contains(access.getName());
    }

    @Test
    void featuresDoNotDependOnEachOtherInCircles() {
        slices().matching("dev.wellspring.server.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        slices().matching("dev.wellspring.server.platform.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..server.platform..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("dev.wellspring.server..").and(resideOutsideOfPackage("..server.platform..")))
                .check(CLASSES);
    }

    @Test
    void theEnginesPackagesDoNotDependOnEachOtherInCircles() {
        slices().matching("dev.wellspring.stats.(**)").should().beFreeOfCycles().check(CLASSES);
        slices().matching("dev.wellspring.upload.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyOnePackageKnowsTomcat() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..platform.tomcat..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.catalina..", "org.apache.coyote..", "org.apache.tomcat..")
                .check(CLASSES);
    }

    @Test
    void httpStopsAtTheController() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..server.platform..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jakarta.servlet..")
                .check(CLASSES);
        noClasses()
                .that()
                .areAnnotatedWith(Service.class)
                .or()
                .resideInAPackage("..store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework.http..",
                        "org.springframework.web..",
                        "..platform.http..",
                        "..platform.encode..")
                .check(CLASSES);
    }

    @Test
    void theCoreNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("dev.wellspring.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.wellspring.core..", "java..", "javax.crypto..", "org.jspecify..", "")
                .check(CLASSES);
    }
}
