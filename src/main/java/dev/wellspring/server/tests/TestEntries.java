package dev.wellspring.server.tests;

import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.platform.bind.Entries;
import dev.wellspring.server.platform.openapi.Identifiers;
import dev.wellspring.stats.test.ChiSquare;
import dev.wellspring.stats.test.EmpiricalTest;
import java.util.List;
import org.springframework.stereotype.Component;

/** Each test as two operations: on an address, and on the body. */
@Component
class TestEntries implements Entries<EmpiricalTest> {
    private final Registry<EmpiricalTest> tests;

    TestEntries(Registry<EmpiricalTest> tests) {
        this.tests = tests;
    }

    @Override
    public EmpiricalTest find(List<String> path) {
        return tests.get(path.get(0));
    }

    @Override
    public List<Parameter> parameters(EmpiricalTest test, boolean post) {
        return Parameter.concat(
                test.parameters(),
                !post
                        ? List.of(Addresses.COUNT.orElse(Long.toString(test.defaultCount())))
                        : test.equals(ChiSquare.TEST) ? TestRequests.COUNTS : List.of());
    }

    @Override
    public List<Listing> listings(boolean post) {
        return tests.all().stream()
                .map(test -> new Listing(
                        test.id(),
                        "test" + Identifiers.pascal(test.id()) + (post ? "OnData" : ""),
                        post ? "The same test, of the body." : test.description()))
                .toList();
    }
}
