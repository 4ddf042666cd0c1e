package pl.taryfa.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import jakarta.persistence.Entity;
import java.time.InstantSource;
import java.util.stream.Stream;
import org.springframework.data.repository.Repository;
import org.springframework.stereotype.Controller;
import pl.taryfa.common.calculation.Amount;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.invoices.StoredLine;

@AnalyzeClasses(packages = "pl.taryfa", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    private static final String[] ACTIVITIES = {
        "pl.taryfa.transmission..", "pl.taryfa.regasification..", "pl.taryfa.storage.."
    };
    private static final String[] FRAMEWORKS = {"org.springframework..", "jakarta..", "org.hibernate..", "java.sql.."};

    @ArchTest
    static final ArchRule NOTHING_NAMES_AN_ACTIVITY_BUT_ITSELF = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .withOptionalLayers(true)
            .layer("common")
            .definedBy("pl.taryfa.common..")
            .layer("transmission")
            .definedBy(ACTIVITIES[0])
            .layer("regasification")
            .definedBy(ACTIVITIES[1])
            .layer("storage")
            .definedBy(ACTIVITIES[2])
            .layer("db")
            .definedBy("pl.taryfa.db..")
            .layer("web")
            .definedBy("pl.taryfa.web..")
            .whereLayer("transmission")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("regasification")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("storage")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("db")
            .mayOnlyBeAccessedByLayers("web")
            .whereLayer("web")
            .mayNotBeAccessedByAnyLayer();

    @ArchTest
    static final ArchRule COMMON_KNOWS_NO_FRAMEWORK = noClasses()
            .that()
            .resideInAPackage("pl.taryfa.common..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(FRAMEWORKS);

    @ArchTest
    static final ArchRule RULES_KNOW_NO_FRAMEWORK_STORE_FILE_OR_NETWORK = noClasses()
            .that()
            .resideInAnyPackage(ACTIVITIES)
            .and()
            .resideOutsideOfPackage("..store..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(FRAMEWORKS)
            .orShould()
            .dependOnClassesThat()
            .resideInAnyPackage("..store..", "java.nio.file..", "java.net..")
            .orShould()
            .dependOnClassesThat()
            .areAssignableTo(InstantSource.class);

    @ArchTest
    static final ArchRule PACKAGES_FORM_NO_CYCLE =
            slices().matching("pl.taryfa.(*).(*)..").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule A_FEATURE_KEEPS_ITS_TABLES_AND_PAGES_TO_ITSELF = classes()
            .that()
            .areAnnotatedWith(Entity.class)
            .or()
            .areAssignableTo(Repository.class)
            .or()
            .areAnnotatedWith(Controller.class)
            .should()
            .bePackagePrivate();

    @ArchTest
    static final ArchRule ONLY_START_UP_CODE_KNOWS_THE_DEMO = noClasses()
            .that()
            .resideOutsideOfPackages("..web.demo..", "..web.server..", "..web.cli..", "pl.taryfa.db..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("..web.demo..", "..web.server..", "..web.cli..", "pl.taryfa.db..");

    @ArchTest
    static final ArchRule BILLING_DOES_NOT_BRANCH_ON_THE_ACTIVITY = noClasses()
            .that()
            .resideInAnyPackage(
                    "..web.billing..",
                    "..web.invoices..",
                    "..web.imports..",
                    "..web.closing..",
                    "..web.data..",
                    "..web.overviews..",
                    "..web.points..")
            .should()
            .accessFieldWhere(DescribedPredicate.describe(
                    "it is an activity's constant",
                    access -> access.getTargetOwner().isEquivalentTo(ActivityKind.class)));

    @ArchTest
    static final ArchRule AN_AMOUNT_COMES_FROM_A_CALCULATION_OR_THE_STORE = noClasses()
            .that()
            .doNotBelongToAnyOf(Calculation.class, Amount.class, StoredLine.class)
            .should()
            .callConstructor(Amount.class, Money.class, Explanation.class);

    @ArchTest
    static final ArchRule TIME_COMES_FROM_THE_INJECTED_CLOCK = noClasses()
            .should()
            .callMethodWhere(DescribedPredicate.describe("it reads the time", ArchitectureTest::readsTheTime));

    @ArchTest
    static final ArchRule NOTHING_USES_FLOATING_POINT = noClasses()
            .that()
            .doNotHaveSimpleName("SheetWriter") // A column's width is a double.
            .should()
            .callCodeUnitWhere(DescribedPredicate.describe(
                    "it takes or gives a double or a float",
                    call -> Stream.concat(
                                    call.getTarget().getRawParameterTypes().stream(),
                                    Stream.of(call.getTarget().getRawReturnType()))
                            .anyMatch(type -> type.getName().matches("double|float|java.lang.(Double|Float)"))));

    private static boolean readsTheTime(JavaMethodCall call) {
        return (call.getName().equals("now")
                        && call.getTargetOwner().getPackageName().equals("java.time"))
                || call.getName().equals("currentTimeMillis");
    }
}
