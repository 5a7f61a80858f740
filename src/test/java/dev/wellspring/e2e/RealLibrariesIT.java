package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.core.compat.Libraries;
import dev.wellspring.core.compat.Library;
import dev.wellspring.core.compat.LibraryFunction;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.support.Client;
import dev.wellspring.support.Command;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Runs each reply's own snippet in the real library, on 24 seeds and 10,000 values, and compares. */
class RealLibrariesIT {
    private static final int VALUES = 10_000;
    private static final Client CLIENT = RunningService.shared().client();
    private static final List<String> EDGES = List.of(
            "0", "1", "-1", "42", "2^31-1", "-2^31+1", "2^31", "2^32-1", "2^32", "2^32+5", "2^63-1", "-2^63", "2^64-1",
            "2^64+9", "-2^70", "3^300");

    /** Sizes on both sides of 2^31 and 2^32, where the libraries change their method. */
    private static final List<String> RANGES =
            List.of("6", "2^31-1", "2^31", "2^31+1", "3e9", "2^32-1", "2^32", "2^32+1", "2^50+1");

    private static Stream<String> arguments(String function) {
        return switch (function) {
            case "python/uniform" -> Stream.of("a=-2.5&b=7.1");
            case "python/randint" -> RANGES.stream().map(size -> "a=1&b=" + size);
            case "python/gauss" -> Stream.of("mu=0&sigma=1", "mu=10&sigma=0.3");
            case "python/expovariate" -> Stream.of("lambd=-0.7");
            case "python/sample" ->
                Stream.of("n=65557&k=10000", "n=65558&k=10000", "n=2^40&k=10000", "n=21&k=5", "n=22&k=5");
            case "numpy/integers", "numpy-legacy/randint" ->
                Stream.concat(RANGES.stream().map(size -> "high=" + size), Stream.of("low=-5&high=-4"));
            case "numpy/normal" -> Stream.of("", "loc=3&scale=0.3");
            case "numpy/exponential", "numpy-legacy/exponential" -> Stream.of("scale=1.7");
            case "r/runif" -> Stream.of("", "min=-2.5&max=7.1");
            case "r/rexp" -> Stream.of("rate=0.7");
            case "r/sample" ->
                Stream.concat(
                        RANGES.stream().map(size -> "size=10000&replace=true&n=" + size),
                        Stream.of("n=10000", "n=10000001&size=10000", "n=2^40&size=10000"));
            case "java/nextInt" -> Stream.of("", "bound=6", "bound=2^30", "bound=2^30+1", "bound=2^31-1");
            default -> Stream.of(function.endsWith("shuffle") || function.endsWith("permutation") ? "n=" + VALUES : "");
        };
    }

    @TestFactory
    Stream<DynamicTest> everyFunction() {
        return Libraries.ALL.all().stream()
                .flatMap(library -> library.functions().all().stream()
                        .flatMap(function -> arguments(library.id() + "/" + function.id())
                                .map(arguments -> "/v1/compat/" + library.id() + "/" + function.id() + "?"
                                        + arguments.replace("+", "%2B")
                                        + (function.kind() == LibraryFunction.Kind.LIST ? "" : "&count=" + VALUES))
                                .map(url -> DynamicTest.dynamicTest(
                                        url, () -> compare(library, url, function.exact() ? 0 : 1e-13)))));
    }

    private static void compare(Library library, String url, double tolerance)
            throws IOException, InterruptedException {
        Random random = new Random(url.hashCode());
        List<BigInteger> seeds = Stream.concat(
                        EDGES.stream().map(seed -> Numerals.integer("seed", seed)),
                        Stream.generate(() -> library.seeding().fresh(random).get(0)))
                .filter(seed -> seed.compareTo(library.seeding().min()) >= 0
                        && seed.compareTo(library.seeding().max()) <= 0)
                .limit(Integer.getInteger("seeds", 24))
                .toList();
        List<JsonNode> replies = seeds.stream()
                .map(seed -> CLIENT.get(url + "&seed=" + seed).ok())
                .toList();
        Path output = run(
                library.id(),
                replies.stream().map(reply -> reply.get("snippet").asString()).toList());
        Iterator<String> printed = Pattern.compile("[^\\s,\\[\\]]+")
                .matcher(Files.readString(output))
                .results()
                .map(MatchResult::group)
                .iterator();
        Files.delete(output);
        for (JsonNode reply : replies) {
            for (JsonNode value : reply.get("values")) {
                double real = Double.parseDouble(printed.next());
                double allowed = tolerance * Math.max(1, Math.abs(real));
                if (!(Math.abs(value.asDouble() - real) <= allowed)) {
                    assertThat(value.asDouble())
                            .as(reply.get("snippet").asString())
                            .isCloseTo(real, within(allowed));
                }
            }
        }
        assertThat(printed).isExhausted();
    }

    private static Path run(String library, List<String> snippets) throws IOException, InterruptedException {
        Path folder = RunningService.scratchFolder();
        String blocks = snippets.stream().map(snippet -> "{" + snippet + "}\n").collect(Collectors.joining());
        if (library.equals("java")) {
            Files.writeString(
                    folder.resolve("Main.java"),
                    "class Main { public static void main(String[] a) {"
                            + "System.setOut(new java.io.PrintStream(new java.io.BufferedOutputStream(System.out, 1 << 16)));"
                            + blocks + "System.out.flush(); } }");
            return Command.run(folder, Command.java(), "Main.java");
        }
        if (library.equals("c")) {
            Files.writeString(
                    folder.resolve("main.c"),
                    "#include <stdio.h>\n#include <stdlib.h>\nint main(void) {" + blocks + "}\n");
            Command.run(folder, "gcc", "main.c");
            return Command.run(folder, folder.resolve("a.out").toString());
        }
        Files.write(folder.resolve("script"), snippets);
        return Command.run(folder, library.equals("r") ? "Rscript" : "python3", "script");
    }
}
