package mgx.experiment.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgx.numerics.InputException;

/** NumPy's binary format, for one array of real numbers. */
final class Npy {
    private static final String MAGIC = "\u0093NUMPY";
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>=])([fi][48])'");
    private static final Pattern SHAPE =
            Pattern.compile("'shape':\\s*\\(\\s*(\\d{1,9})L?\\s*,\\s*(?:(\\d{1,9})L?\\s*,?\\s*)?\\)");

    private Npy() {}

    static boolean isOne(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, MAGIC.length()), StandardCharsets.ISO_8859_1).equals(MAGIC);
    }

    static NumberArray read(String name, byte[] bytes) {
        try {
            return read(name, ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
        } catch (InputException fault) {
            throw fault.at(name);
        }
    }

    private static NumberArray read(String name, ByteBuffer data) {
        need(data, 12);
        int version = data.get(MAGIC.length());
        data.position(MAGIC.length() + 2);
        long length = version == 1 ? Short.toUnsignedLong(data.getShort()) : Integer.toUnsignedLong(data.getInt());
        need(data, length);
        byte[] text = new byte[(int) length];
        data.get(text);
        String header = new String(text, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find()) {
            throw new InputException("This is not an array of real numbers with one or two axes.");
        }
        int rows = Integer.parseInt(shape.group(1));
        int columns = shape.group(2) == null ? 1 : Integer.parseInt(shape.group(2));
        if (rows == 0 || columns == 0) {
            throw new InputException("It holds no numbers.");
        }
        need(data, (long) rows * columns * (type.group(2).endsWith("8") ? 8 : 4));
        data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        boolean byColumns = header.matches("(?s).*'fortran_order':\\s*True.*");
        double[] values = new double[rows * columns];
        for (int k = 0; k < values.length; k++) {
            int place = byColumns ? k % rows * columns + k / rows : k;
            values[place] = switch (type.group(2)) {
                case "f8" -> data.getDouble();
                case "f4" -> data.getFloat();
                case "i8" -> (double) data.getLong();
                default -> data.getInt();
            };
            if (!Double.isFinite(values[place])) {
                throw new InputException(VectorFile.notFinite("Value " + (place + 1)));
            }
        }
        return new NumberArray(name, rows, values);
    }

    private static void need(ByteBuffer data, long bytes) {
        if (data.remaining() < bytes) {
            throw new InputException("The file is truncated.");
        }
    }
}
