package phaseatlas.io;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;

/** The lines of a text in UTF-8, UTF-16 or Windows-1252, with any line ending. Every reader starts here. */
public final class TextInput implements AutoCloseable {
    /** In characters, for a text that is held in memory whole and for any one line. A workspace has a few thousand. */
    public static final int MAX_LENGTH = 1_000_000;

    /** How far a header or the first JSON is looked for, in lines and in characters. */
    private static final int HEAD_LINES = 200;

    private static final int HEAD_LENGTH = 50_000;

    /** So much of a file tells its encoding. */
    private static final int HEAD_BYTES = 1 << 20;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = 0x1a;

    private final String name;
    private final Reader reader;
    private final char[] buffer = new char[8192];
    private final Deque<Line> unread = new ArrayDeque<>();
    private int position;
    private int filled;
    private long count;
    private int previous = -1;
    private boolean afterReturn;
    private boolean cutShort;

    /** A line without its ending. The first has the number 1. */
    public record Line(long number, String text) {}

    private TextInput(String name, Reader reader) {
        this.name = name;
        this.reader = reader;
    }

    public static TextInput open(Path file) {
        return of(file.toString(), stream(file));
    }

    public static InputStream stream(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("Cannot read " + file + ": it is a folder");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw FileFault.reading(file.toString(), e);
        }
    }

    /** Reads a stream, which messages call by that name. */
    public static TextInput of(String name, InputStream stream) {
        try {
            byte[] head = new byte[HEAD_BYTES];
            InputStream start = new ByteArrayInputStream(head, 0, Math.max(0, stream.read(head)));
            Charset charset = new CharsetToolkit(head, Charset.forName("windows-1252")).guessEncoding();
            // ASCII is UTF-8 that has had no accent yet.
            charset = charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
            return new TextInput(name, new InputStreamReader(new SequenceInputStream(start, stream), charset));
        } catch (IOException e) {
            throw FileFault.reading(name, e);
        }
    }

    public static TextInput of(String name, String text) {
        return new TextInput(name, new StringReader(text));
    }

    public String name() {
        return name;
    }

    /** All that is left, with \n after each line. */
    public String rest() {
        StringBuilder text = new StringBuilder();
        for (Line line = next(); line != null; line = next()) {
            if (text.append(line.text()).append('\n').length() > MAX_LENGTH) {
                throw new BadInputException(name + " is too large: the limit is " + MAX_LENGTH + " characters");
            }
        }
        return text.toString();
    }

    /** A line past {@link #MAX_LENGTH} ends one character after it, for its reader to refuse. The lines below it go on. */
    @Nullable
    public Line next() {
        if (!unread.isEmpty()) {
            return unread.pop();
        }
        StringBuilder text = new StringBuilder();
        for (int c = read(); c >= 0; c = read()) {
            if (c == 0 ? previous == 0 : c < '\t' || (c > '\r' && c < DOS_END_OF_FILE)) {
                throw new BadInputException(
                        name + " is not a text file. Save it as plain text in UTF-8, or from a spreadsheet as CSV");
            }
            boolean ends = c == '\n' || c == '\r';
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r' || (afterReturn && c == 0);
            previous = c;
            // A single zero pads a field, or a Latin letter of UTF-16.
            if (secondHalf || c == 0 || c == BYTE_ORDER_MARK || c == DOS_END_OF_FILE) {
                continue;
            }
            if (cutShort) {
                cutShort = !ends;
            } else if (ends || text.append((char) c).length() > MAX_LENGTH) {
                cutShort = !ends;
                return new Line(++count, text.toString());
            }
        }
        return text.isEmpty() ? null : new Line(++count, text.toString());
    }

    /** The first lines, by which to tell the format: up to one that settles it, or else as many as a title may have. */
    public List<Line> head(Predicate<Line> settles) {
        List<Line> head = new ArrayList<>();
        int length = 0;
        while (head.size() < HEAD_LINES && length < HEAD_LENGTH) {
            Line line = next();
            if (line == null) {
                break;
            }
            head.add(line);
            // One overlong line must not hide those that tell the format.
            length += Math.min(line.text().length(), HEAD_LENGTH / 4);
            if (settles.test(line)) {
                break;
            }
        }
        return head;
    }

    /** Puts back lines that were read only to tell the format. */
    public void unread(List<Line> lines) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            unread.push(lines.get(i));
        }
    }

    private int read() {
        if (position >= filled) {
            try {
                filled = reader.read(buffer);
            } catch (IOException e) {
                throw FileFault.reading(name, e);
            }
            position = 0;
        }
        return filled < 0 ? -1 : buffer[position++];
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw FileFault.reading(name, e);
        }
    }
}
