package dev.wellspring.service.quality;

import dev.wellspring.generator.ByteSource;
import dev.wellspring.generator.Output;
import dev.wellspring.generator.Room;
import dev.wellspring.quality.battery.crush.SmallCrush;
import dev.wellspring.quality.battery.crush.Words;
import dev.wellspring.quality.upload.Upload;
import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.service.Addresses;
import dev.wellspring.spec.Arguments;
import dev.wellspring.spec.Effort;
import dev.wellspring.spec.Parameter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/** Gives SmallCrush its words. An upload of bytes streams through it. */
final class CrushBattery implements Battery {
    @Override
    public String id() {
        return "small-crush";
    }

    @Override
    public String description() {
        return "TestU01's SmallCrush: 15 statistics from about 227 million 32-bit words of the byte stream.";
    }

    @Override
    public int statistics() {
        return SmallCrush.STATISTICS;
    }

    @Override
    public List<Parameter> addressOptions() {
        return List.of();
    }

    @Override
    public List<Parameter> uploadOptions() {
        return List.of();
    }

    @Override
    public Run prepare(Subject subject, Arguments arguments, Effort effort) {
        Addresses.refuseAntithetic(subject.address());
        int width = subject.address().algorithm().output().bytes();
        if (!arguments.has("interleave")) {
            Room.at(subject.address()).require(SmallCrush.USUAL_WORDS * Integer.BYTES / width);
        }
        ByteSource source = new ByteSource(subject.open(0));
        Words words = new Words(
                bytes -> {
                    source.fill(bytes, bytes.length / width);
                    return bytes.length;
                },
                effort);
        subject.countUsed(() -> (words.used() * Integer.BYTES + width - 1) / width);
        return run(words, subject.input(), List.of(), effort);
    }

    @Override
    public Run prepare(Upload upload, Arguments arguments, Effort effort) throws IOException {
        Optional<Upload.Bits> stream = upload.bits();
        if (stream.isPresent()) {
            return run(
                    new Words(stream.get().stream()::read, effort),
                    stream.get().input(),
                    List.of("Only as much of the body was read as the tests needed: n words."),
                    effort);
        }
        Dataset dataset = Battery.numbers(upload, arguments);
        PrimitiveIterator.OfDouble values = LongStream.range(0, dataset.values().size())
                .mapToDouble(dataset.values()::get)
                .iterator();
        return run(
                new Words(
                        bytes -> {
                            ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
                            while (buffer.hasRemaining() && values.hasNext()) {
                                buffer.putInt((int) (long) (Math.min(values.nextDouble(), Output.BELOW_ONE) * 0x1p32));
                            }
                            return buffer.position();
                        },
                        effort),
                dataset.input(),
                dataset.warnings(),
                effort);
    }

    private static Run run(Words words, Map<String, Object> input, List<String> warnings, Effort effort) {
        return new Run(report -> SmallCrush.run(words, effort, report), words::used, input, warnings);
    }
}
