package dev.wellspring.upload.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.Matrices;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NumPy's NPY format, versions 1 to 3: see numpy.lib.format. An array is read row by row, whatever its layout. */
public final class Npy implements UploadFormat {
    private static final int LONGEST_HEADER = 10_000;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([a-zA-Z])(\\d{1,2})['\"]");
    private static final Pattern FORTRAN = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*True");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]{0,200})\\)");

    @Override
    public boolean recognises(Content content) {
        return content.hasAt(0, "\223NUMPY");
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        InputStream in = content.bytes();
        String header = header(in);
        Element element = element(header);
        long[] shape = shape(header);
        Dataset dataset = new Dataset("npy", content.budget());
        long columns = shape.length == 2 ? shape[1] : 1;
        int column = Matrices.column(options, columns, dataset);
        if (column >= 0 && shape.length > 2) {
            throw new BadInputException(
                    "column",
                    "cannot pick from an array of " + shape.length + " dimensions. Set column=* to read it all.");
        }
        long count =
                (long) Math.min(0x1p58, Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b));
        long bytes;
        if (shape.length > 1 && FORTRAN.matcher(header).find()) {
            bytes = readTransposed(
                    in,
                    element,
                    shape,
                    count,
                    index -> column < 0 || index % columns == column,
                    dataset,
                    content.budget());
        } else if (column < 0 || columns == 1) {
            bytes = element.addAll(in, count, dataset);
        } else {
            bytes = element.forEach(in, (buffer, index) -> {
                if (index < count && index % columns == column) {
                    element.add(buffer, dataset);
                }
            });
        }
        if (bytes != count * element.size()) {
            throw new BadInputException(
                    "body",
                    "is an npy file whose header promises " + count + " values in " + count * element.size()
                            + " bytes, but " + bytes + " bytes follow it, so it is "
                            + (bytes < count * element.size() ? "cut short." : "damaged or has several arrays."));
        }
        dataset.setWidth(width(element, dataset.values()));
        return dataset;
    }

    private static String header(InputStream in) throws IOException {
        byte[] start = in.readNBytes(8);
        byte[] field = Arrays.copyOf(in.readNBytes(start.length == 8 && start[6] == 1 ? 2 : 4), 4);
        int length = ByteBuffer.wrap(field).order(ByteOrder.LITTLE_ENDIAN).getInt();
        byte[] header = in.readNBytes(Math.max(0, Math.min(length, LONGEST_HEADER)));
        if (length <= 0 || header.length != length) {
            throw new BadInputException("body", "is an npy file whose header is cut short or damaged.");
        }
        return new String(header, ISO_8859_1);
    }

    private static Element element(String header) {
        Matcher type = TYPE.matcher(header);
        Element element = type.find()
                ? new Element(
                        type.group(2).charAt(0),
                        Integer.parseInt(type.group(3)),
                        type.group(1).equals(">"))
                : null;
        if (element == null || !element.isReal()) {
            throw new BadInputException(
                    "body",
                    "is an npy file, but not of real numbers: " + BadInputException.quote(header.strip())
                            + ". Save one field or part of it as float64.");
        }
        return element;
    }

    private static long[] shape(String header) {
        Matcher shape = SHAPE.matcher(header);
        if (!shape.find()) {
            throw new BadInputException("body", "is an npy file whose header has no shape.");
        }
        return Pattern.compile("\\d{1,18}")
                .matcher(shape.group(1))
                .results()
                .mapToLong(size -> Long.parseLong(size.group()))
                .toArray();
    }

    /** In Fortran's order the first index runs fastest, so the array is held until it is whole. */
    private static long readTransposed(
            InputStream in,
            Element element,
            long[] shape,
            long count,
            LongPredicate wanted,
            Dataset dataset,
            Budget budget)
            throws IOException {
        int perPage = 1 << 12;
        List<ByteBuffer> pages = new ArrayList<>();
        long bytes = element.forEach(in, (buffer, index) -> {
            if (index % perPage == 0) {
                budget.reserve((long) perPage * element.size());
                pages.add(ByteBuffer.allocate(perPage * element.size()).order(element.order()));
            }
            pages.get(pages.size() - 1).put(buffer.slice(buffer.position(), element.size()));
        });
        for (long index = 0; index < count && bytes == count * element.size(); index++) {
            if (wanted.test(index)) {
                long stored = 0;
                long rest = index;
                for (int axis = shape.length - 1; axis >= 0; axis--) {
                    stored = stored * shape[axis] + rest % shape[axis];
                    rest /= shape[axis];
                }
                element.add(
                        pages.get((int) (stored / perPage)).position((int) (stored % perPage) * element.size()),
                        dataset);
            }
        }
        return bytes;
    }

    /** A type is only a container: dice are saved as uint8 too. Its width counts where the values fill it. */
    private static int width(Element element, NumberList values) {
        int bits = Byte.SIZE * element.size();
        return element.kind() == 'b' ? 1 : element.kind() == 'u' && values.max() >= Math.scalb(0.9, bits) ? bits : 0;
    }
}
