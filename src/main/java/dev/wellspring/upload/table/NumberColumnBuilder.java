package dev.wellspring.upload.table;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.CellPlace;
import dev.wellspring.data.Column;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.MissingMarks;
import dev.wellspring.upload.cell.CellType;
import dev.wellspring.upload.cell.HexType;
import dev.wellspring.upload.cell.NumberType;
import dev.wellspring.upload.cell.PlainNumbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a column under each of its rival types at once, and drops a type at the first cell that only the others can read. */
final class NumberColumnBuilder implements CellSink {
    /** How many cells without a value are remembered by line and text, of each kind. */
    private static final int PLACES = 1000;

    /** A rival keeps values of its own only from the first cell on which it differs from the leader. */
    private static final class Rival {
        private final CellType type;
        private @Nullable NumberList values;
        private double latest;

        Rival(CellType type) {
            this.type = type;
        }
    }

    private final ColumnProfile profile;
    private final Budget budget;
    private final List<Rival> rivals = new ArrayList<>();
    private final BitSet unreadable = new BitSet();
    private final Map<Long, CellPlace> places = new HashMap<>();
    private CellType type;
    private NumberList values;
    private boolean isPlain;
    private byte plainMark;
    private boolean hasOutside;
    private long filledRows;
    private int missingPlaces;
    private int unreadablePlaces;
    private @Nullable CellPlace disputed;

    NumberColumnBuilder(ColumnProfile profile, Budget budget) {
        this.profile = profile;
        this.budget = budget;
        type = profile.type().first();
        profile.type().types().stream().skip(1).map(Rival::new).forEach(rivals::add);
        values = new NumberList(budget);
        chooseFastPath();
    }

    @Override
    public void accept(byte[] bytes, int from, int to, long line) {
        double value = isPlain && disputed == null ? PlainNumbers.parse(bytes, from, to, plainMark) : Double.NaN;
        if (Double.isNaN(value) || !hasOutside && (value < 0 || value > 1)) {
            accept(CellSink.text(bytes, from, to), line);
        } else {
            values.add(value);
            filledRows = values.size();
        }
    }

    @Override
    public void accept(double value, long line) {
        if (Double.isNaN(value) || disputed != null) {
            CellSink.super.accept(value, line);
        } else {
            values.add(value);
            filledRows = values.size();
        }
    }

    @Override
    public void accept(String cell, long line) {
        double value = rivals.isEmpty() ? type.parse(cell) : parseByAll(cell, line);
        long row = values.size();
        if (!Double.isFinite(value)) {
            boolean missing = MissingMarks.isMissing(cell);
            unreadable.set((int) row, !missing);
            if (missing ? missingPlaces++ < PLACES : unreadablePlaces++ < PLACES) {
                places.put(row, new CellPlace(line, cell.length() > 100 ? cell.substring(0, 100) : cell));
            }
        } else if (!hasOutside && (value < 0 || value > 1)) {
            hasOutside = true;
            places.put(row, new CellPlace(line, cell));
        }
        add(values, type, value, cell);
        for (Rival rival : rivals) {
            if (rival.values != null) {
                add(rival.values, rival.type, rival.latest, cell);
            }
        }
        filledRows = cell.isEmpty() ? filledRows : values.size();
    }

    /** The setting that the whole column has proved, if it had rivals at first. */
    Optional<Offer> shown() {
        return rivals.isEmpty() && profile.type().types().size() > 1 ? type.setting() : Optional.empty();
    }

    /** Takes the side of a setting that another column has proved. */
    void follow(Set<Offer> shown) {
        rivals.stream()
                .filter(rival -> rival.type.setting().filter(shown::contains).isPresent())
                .findFirst()
                .ifPresent(this::promote);
        if (type.setting().filter(shown::contains).isPresent()) {
            rivals.clear();
        }
    }

    /** The refusal, if types that give different values are still left. */
    Optional<UnsettledInputException> doubt() {
        List<CellType> left = Stream.concat(
                        Stream.of(type),
                        rivals.stream().filter(rival -> rival.values != null).map(rival -> rival.type))
                .toList();
        List<Offer> offers =
                left.stream().flatMap(each -> each.setting().stream()).toList();
        return offers.size() < 2
                ? Optional.empty()
                : Optional.of(new UnsettledInputException(
                        offers.get(0).query().substring(0, offers.get(0).query().indexOf('=')),
                        "is needed: " + disputed + " can be read in more than one way, and no other cell settles it.",
                        offers));
    }

    /** By how much the rivals' values differ, if that is the same in every row; otherwise NaN. */
    double shift() {
        double[] shifts = rivals.stream()
                .map(rival -> rival.values)
                .filter(Objects::nonNull)
                .flatMapToDouble(other ->
                        LongStream.range(0, values.size()).mapToDouble(row -> other.get(row) - values.get(row)))
                .filter(shift -> !Double.isNaN(shift))
                .distinct()
                .limit(2)
                .toArray();
        return shifts.length == 1 ? shifts[0] : Double.NaN;
    }

    CellType type() {
        return type;
    }

    Column build() {
        return new Column(
                profile.label(),
                type.kind(),
                values,
                List.of(),
                filledRows,
                unreadable,
                places,
                type instanceof HexType hex ? hex.wordBits() : 0,
                type instanceof NumberType number && !number.affix().matches("[):]") ? number.affix() : "");
    }

    private double parseByAll(String cell, long line) {
        double value = type.parse(cell);
        rivals.forEach(rival -> rival.latest = rival.type.parse(cell));
        if (!Double.isFinite(value) && rivals.stream().noneMatch(rival -> Double.isFinite(rival.latest))) {
            return value;
        }
        rivals.removeIf(rival -> !Double.isFinite(rival.latest));
        if (!Double.isFinite(value)) {
            value = rivals.get(0).latest;
            promote(rivals.get(0));
        }
        for (Rival rival : rivals) {
            if (rival.values == null && rival.latest != value) {
                rival.values = NumberList.copyOf(values, budget);
                disputed = disputed == null ? new CellPlace(line, cell) : disputed;
            }
        }
        disputed = rivals.isEmpty() ? null : disputed;
        chooseFastPath();
        return value;
    }

    private void promote(Rival winner) {
        rivals.remove(winner);
        if (winner.values != null) {
            rivals.stream()
                    .filter(rival -> rival.values == null)
                    .forEach(rival -> rival.values = NumberList.copyOf(values, budget));
            values = winner.values;
        }
        type = winner.type;
    }

    /** While both decimal marks are in the running, only whole numbers mean the same under each. */
    private void chooseFastPath() {
        if (type instanceof NumberType number) {
            isPlain = true;
            plainMark = (byte) (!rivals.isEmpty() ? 0 : number.syntax().decimal() == ',' ? ',' : '.');
        }
    }

    private static void add(NumberList list, CellType type, double value, String cell) {
        Optional<BigInteger> exact =
                Math.abs(value) >= 0x1p53 && Double.isFinite(value) ? type.exact(cell) : Optional.empty();
        if (exact.isPresent()) {
            list.addExact(value, exact.get().longValue());
        } else {
            list.add(Double.isFinite(value) ? value : Double.NaN);
        }
    }
}
