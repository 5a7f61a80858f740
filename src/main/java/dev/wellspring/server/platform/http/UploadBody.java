package dev.wellspring.server.platform.http;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.NestedBudget;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.server.platform.bind.JsonBody;
import dev.wellspring.server.platform.bind.RequestType;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.upload.OfferTrials;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.body.RecordedStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.commons.io.function.IOFunction;

/** A handler's upload. Where the work refuses it with offers, those are tried on it before the caller sees them. */
public final class UploadBody {
    @FunctionalInterface
    public interface Work<R, T> {
        T run(R request, Upload.Body body, Budget budget) throws IOException;
    }

    private final Exchange exchange;
    private final Limits limits;

    UploadBody(Exchange exchange, Limits limits) {
        this.exchange = exchange;
        this.limits = limits;
    }

    /** For work that is quick enough to be its own trial. */
    public <R extends Record, T> T answer(R request, Work<R, T> work) {
        return answer(request, work, work);
    }

    /** {@code trial} does as much of the work as can refuse a request. */
    public <R extends Record, T> T answer(R request, Work<R, T> work, Work<R, ?> trial) {
        try {
            Upload.Body body = new RequestBodies(exchange, limits).upload();
            RecordedStream recorded = new RecordedStream(body.bytes());
            Closeable copy = recorded::discard;
            try (copy) {
                return attempt(
                        request, work, new Upload.Body(recorded, body.transport(), body.liftLimit()), refusal -> {
                            if (!recorded.finish(exchange.readsPipes)) {
                                return new UnsettledInputException(
                                        refusal.parameter(),
                                        refusal.doubt()
                                                + " The body is too long for options to be tried on it; send its first part to be offered some.");
                            }
                            exchange.budget().restartClock();
                            return OfferTrials.verified(
                                    refusal,
                                    (query, budget) -> trial.run(
                                            rebound(request, query),
                                            new Upload.Body(recorded.replay(), body.transport()),
                                            budget),
                                    exchange.budget());
                        });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The memory of a refused attempt is given back before its offers are tried. */
    private <R, T> T attempt(
            R request,
            Work<R, T> work,
            Upload.Body body,
            IOFunction<UnsettledInputException, UnsettledInputException> verify)
            throws IOException {
        NestedBudget budget = new NestedBudget(exchange.budget(), () -> {});
        CurrentBudget.Scope scope = CurrentBudget.enter(budget);
        try (scope) {
            return work.run(request, body, budget);
        } catch (UnsettledInputException refusal) {
            budget.close();
            throw refusal.offers().isEmpty() ? refusal : verify.apply(refusal);
        }
    }

    @SuppressWarnings("unchecked") // The same request type binds it, so it has the same class.
    private <R> R rebound(R request, String addedQuery) {
        RequestType type = Objects.requireNonNull(exchange.type);
        String query = Objects.requireNonNullElse(exchange.request().getQueryString(), "") + "&" + addedQuery;
        return (R) request.getClass().cast(type.bind(type.check(query, JsonBody.EMPTY), JsonBody.EMPTY));
    }
}
