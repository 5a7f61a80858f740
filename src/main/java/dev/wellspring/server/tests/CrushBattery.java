package dev.wellspring.server.tests;

import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.ByteSource;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.quality.battery.crush.SmallCrush;
import dev.wellspring.quality.battery.crush.Words;
import dev.wellspring.quality.hypothesis.Notes;
import dev.wellspring.quality.resolution.Stated;
import dev.wellspring.quality.upload.Upload;
import java.io.IOException;
import java.util.List;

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
    public List<Parameter> parameters() {
        return List.of(GeneratedData.VARIATE);
    }

    @Override
    public List<Parameter> uploadOptions() {
        return BitInput.UPLOAD_OPTIONS;
    }

    @Override
    public Run prepare(GeneratedData generated, Arguments arguments, Budget budget) {
        if (generated.areVariates()) {
            return run(BitInput.ofVariates(generated), budget);
        }
        Addresses.refuseAntithetic(generated.address());
        int width = generated.address().algorithm().output().bytes();
        if (!generated.areInterleaved()) {
            generated.address().outputLimit().require(SmallCrush.USUAL_WORDS * Integer.BYTES / width);
        }
        ByteSource source = new ByteSource(generated.open(0));
        Words words = new Words(
                bytes -> {
                    source.fill(bytes, bytes.length / width);
                    return bytes.length;
                },
                budget);
        generated.countUsed(() -> (words.used() * Integer.BYTES + width - 1) / width);
        return new Run(
                report -> SmallCrush.PLAN.run(words, budget, report),
                words::used,
                generated.input(),
                List.of(),
                Notes.none());
    }

    @Override
    public Run prepare(Upload upload, Arguments arguments, Stated recording, Budget budget) throws IOException {
        BitInput bits = BitInput.of(upload, arguments, recording, budget);
        bits.warnings().add("Only as much of the body was read as the tests needed: n words.");
        return run(bits, budget);
    }

    private static Run run(BitInput bits, Budget budget) {
        Words words = new Words(bits.stream()::read, budget);
        return bits.run(report -> SmallCrush.PLAN.run(words, budget, report), words::used);
    }
}
