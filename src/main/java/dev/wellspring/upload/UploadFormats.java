package dev.wellspring.upload;

import dev.wellspring.upload.binary.BareFloats;
import dev.wellspring.upload.binary.Base64Text;
import dev.wellspring.upload.binary.BinaryValues;
import dev.wellspring.upload.binary.BitPerByte;
import dev.wellspring.upload.binary.BitText;
import dev.wellspring.upload.binary.Dump;
import dev.wellspring.upload.binary.ForeignFile;
import dev.wellspring.upload.binary.HexText;
import dev.wellspring.upload.binary.Npy;
import dev.wellspring.upload.binary.RawBytes;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.json.JsonNumbers;
import dev.wellspring.upload.printed.BracketList;
import dev.wellspring.upload.printed.CutShort;
import dev.wellspring.upload.printed.Dieharder;
import dev.wellspring.upload.printed.Matlab;
import dev.wellspring.upload.printed.PandasSeries;
import dev.wellspring.upload.printed.RMatrix;
import dev.wellspring.upload.printed.RNamedVector;
import dev.wellspring.upload.printed.RVector;
import dev.wellspring.upload.sheet.Workbook;
import dev.wellspring.upload.text.DelimitedText;
import dev.wellspring.upload.text.DigitRun;
import java.io.IOException;
import java.util.List;

/** Every form of upload. */
final class UploadFormats {
    private static final DelimitedText TEXT = new DelimitedText(false);
    private static final BitText BIT_TEXT = new BitText();
    private static final BitPerByte BIT_PER_BYTE = new BitPerByte();
    private static final Dump DUMP = new Dump();
    private static final HexText HEX = new HexText();
    private static final Base64Text BASE64 = new Base64Text();

    /** The first that recognises a body reads it, so those with the surest marks come first. */
    private static final List<UploadFormat> IN_ORDER = List.of(
            new Workbook(),
            new Npy(),
            new ForeignFile(),
            BIT_PER_BYTE,
            new BareFloats(),
            RawBytes.BYTES,
            BIT_TEXT,
            new DigitRun(),
            DUMP,
            HEX,
            BASE64,
            new DelimitedText(true),
            new JsonNumbers(false),
            new CutShort(),
            new Dieharder(),
            new RVector(),
            new RMatrix(),
            new PandasSeries(),
            new BracketList(),
            new JsonNumbers(true),
            new Matlab(),
            new RNamedVector(),
            TEXT);

    private UploadFormats() {}

    static UploadFormat of(Content content, ReadOptions options) throws IOException {
        if (options.encoding() != null) {
            return named(options.encoding(), content);
        }
        for (UploadFormat form : IN_ORDER) {
            if (form.recognises(content)) {
                return form;
            }
        }
        throw new IllegalStateException("Whatever is not bytes is delimited text");
    }

    /** What to read where a table is wanted: words in hexadecimal are then integers. */
    static UploadFormat forTable(Content content, ReadOptions options) throws IOException {
        UploadFormat form = of(content, options);
        return options.encoding() == null && form instanceof HexText && HexText.hasWords(content) ? TEXT : form;
    }

    static UploadFormat text() {
        return TEXT;
    }

    /** What to read where bits are wanted: a list of the numbers 0 and 1 is then bits. */
    static UploadFormat forBits(Content content, ReadOptions options) throws IOException {
        UploadFormat form = of(content, options);
        return form instanceof DelimitedText && options.column() == null && BitText.couldBe(content) ? BIT_TEXT : form;
    }

    private static UploadFormat named(String encoding, Content content) {
        return switch (encoding) {
            case "bytes" -> RawBytes.BYTES;
            case "bits" -> BitText.couldBe(content) ? BIT_TEXT : RawBytes.PACKED_BITS;
            case "hex" -> DUMP.recognises(content) ? DUMP : HEX;
            case "base64" -> BASE64;
            case "bit-per-byte" -> BIT_PER_BYTE;
            default -> new BinaryValues(encoding);
        };
    }
}
