package dev.wellspring.core.spec;

import java.util.function.Supplier;

/**
 * The budget of the work that this thread is doing. Laws build their tables on first use, deep inside other laws and far from
 * any request, so they find the budget here. A thread that has entered none, as in the library, has no limit.
 */
public final class CurrentBudget {
    /** A check reads the clock, which would be a noticeable part of a cheap step. */
    private static final int STEPS_PER_CHECK = 16;

    private static final ThreadLocal<CurrentBudget> OF_THREAD = ThreadLocal.withInitial(CurrentBudget::new);

    /** Ends the time during which a budget is the current one. Close it on the thread that opened it. */
    public interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    private Budget budget = Budget.UNLIMITED;
    private int steps;

    private CurrentBudget() {}

    public static Budget get() {
        return OF_THREAD.get().budget;
    }

    public static Scope enter(Budget budget) {
        CurrentBudget current = OF_THREAD.get();
        Budget outer = current.budget;
        current.budget = budget;
        return () -> current.budget = outer;
    }

    public static <T> T call(Budget budget, Supplier<T> work) {
        Scope scope = enter(budget);
        try (scope) {
            return work.get();
        }
    }

    /** The same task for another thread, which will run it under this thread's budget. */
    public static Runnable carriedInto(Runnable task) {
        Budget budget = get();
        return () -> {
            Scope scope = enter(budget);
            try (scope) {
                task.run();
            }
        };
    }

    /** Runs work whose allocations are all garbage by its end, and then gives back what it reserved. */
    public static <T> T releasingAfter(Supplier<T> work) {
        try (NestedBudget nested = new NestedBudget(get(), () -> {})) {
            return call(nested, work);
        }
    }

    /** Called at each step of a loop whose steps may be slow. It throws as {@link Budget#check} does. */
    public static void step() {
        CurrentBudget current = OF_THREAD.get();
        if (++current.steps % STEPS_PER_CHECK == 0) {
            current.budget.check();
        }
    }
}
