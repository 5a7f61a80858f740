package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.variate.Distribution;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;

/** Arrival times, each an exponential gap after the last. */
public record PoissonProcess(double rate, double start) implements Distribution {
    public static final Family<PoissonProcess> FAMILY = Family.of(
                    "poisson-process",
                    Family.Group.PROCESS,
                    "Arrival times after start. To continue a process, pass its last arrival as start.",
                    a -> new PoissonProcess(a.number("rate"), a.number("start")),
                    CommonParameters.RATE,
                    CommonParameters.place("start", "The time before the first arrival.")
                            .orElse("0"))
            .method(Method.onUniforms(
                    "inversion", "Adds up exponential gaps made by inversion.", "1", PoissonProcess::arrivals));

    private Sampler arrivals() {
        return new Arrivals(start, (time, gap) -> time + gap / rate);
    }
}
