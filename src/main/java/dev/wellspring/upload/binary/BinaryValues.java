package dev.wellspring.upload.binary;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.io.IOException;

/** Little-endian values with no header, such as {@code u16} or {@code f32}. Only {@code encoding} can name them. */
public record BinaryValues(String id) implements UploadFormat {
    @Override
    public boolean recognises(Content content) {
        return false;
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        int bits = Integer.parseInt(id.substring(1));
        Element element = new Element(id.charAt(0), bits / Byte.SIZE, false);
        Dataset dataset = new Dataset(id, content.budget());
        dataset.setWidth(element.kind() == 'u' ? bits : 0);
        long odd = element.forEach(content.bytes(), (buffer, index) -> element.add(buffer, dataset)) % element.size();
        if (odd != 0) {
            throw new BadInputException(
                    "body", "ends " + odd + " bytes into a value, so it is cut short or is not " + id + ".");
        }
        return dataset;
    }
}
