package dev.wellspring.server.platform.metrics;

import dev.wellspring.core.math.Kernels;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.boot.actuate.info.Info;
import org.springframework.boot.actuate.info.InfoContributor;
import org.springframework.stereotype.Component;

/** Says in /actuator/info whether the vector path or the scalar one runs. */
@Component
class VectorInfo implements InfoContributor {
    @Override
    public void contribute(Info.Builder info) {
        Kernels kernels = Kernels.CHOSEN;
        info.withDetail(
                "vector",
                new TreeMap<>(Map.of(
                        "path",
                        kernels.bits() == 0 ? "scalar" : "vector",
                        "bits",
                        kernels.bits(),
                        "loops",
                        kernels.loops())));
    }
}
