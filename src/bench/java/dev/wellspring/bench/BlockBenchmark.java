package dev.wellspring.bench;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Fills a block from one generator or sampler: ours in one iteration, a peer's in the next, and so on. A shared
 * machine changes speed from one second to the next, so only neighbouring iterations can be compared.
 */
@State(Scope.Thread)
public class BlockBenchmark {
    /** Warm-up iterations. Compiled at the same time as ours, some of a peer's loops come out half as fast. */
    private static final int PEER_ALONE = 6;

    /** The peer, a space, and a spec with | for each comma, since JMH splits a parameter at commas. */
    @Param("commons philox4x64")
    public String work = "";

    private Block running = Object::new;
    private Block waiting = Object::new;
    private int iterations;

    @Setup
    public void choose() {
        String[] parts = work.replace('|', ',').split(" ", 2);
        running = Objects.requireNonNull(Peers.block(parts[0], parts[1]), work);
        waiting = parts[0].equals(Peers.SINGLY) ? Ours.singly(parts[1]) : Ours.block(parts[1]);
    }

    @Setup(Level.Iteration)
    public void takeTurns() {
        if (++iterations <= PEER_ALONE) {
            return;
        }
        Block ran = running;
        running = waiting;
        waiting = ran;
    }

    @Benchmark
    public Object fill() {
        return running.fill();
    }

    /** Prints the work that each peer can do, out of the specs given. */
    public static void main(String[] specs) {
        Arrays.stream(specs)
                .forEach(spec -> Stream.of("commons", "ssj", Peers.SINGLY)
                        .filter(peer -> Peers.block(peer, spec) != null)
                        .forEach(peer -> System.out.println(peer + " " + spec)));
    }
}
