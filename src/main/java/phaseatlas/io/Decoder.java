package phaseatlas.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Turns bytes into text without being told the encoding. A byte that is not UTF-8 is taken as Windows-1252 on the
 * spot, so a file of any length is read in one pass.
 */
final class Decoder extends Reader {
    private static final int BUFFER = 8192;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream source;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;

    private Decoder(InputStream source) {
        this.source = source;
    }

    /** A byte-order mark stays in the text, as U+FEFF. */
    static Reader of(InputStream stream) throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream);
        in.mark(BUFFER);
        byte[] head = new byte[BUFFER];
        int length = Math.max(0, in.read(head));
        in.reset();
        int evenZeros = 0;
        int oddZeros = 0;
        for (int i = 0; i + 1 < length; i += 2) {
            evenZeros += head[i] == 0 ? 1 : 0;
            oddZeros += head[i + 1] == 0 ? 1 : 0;
        }
        int mark = ByteBuffer.wrap(head).getInt();
        if (length >= 4 && (mark == 0xFFFE0000 || mark == 0x0000FEFF)) {
            return new InputStreamReader(in, Charset.forName("UTF-32"));
        }
        // Without a mark, UTF-16 shows in the zero half of every Latin letter and digit.
        if (mark >>> 16 == 0xFFFE || oddZeros > length / 4) {
            return new InputStreamReader(in, StandardCharsets.UTF_16LE);
        }
        if (mark >>> 16 == 0xFEFF || evenZeros > length / 4) {
            return new InputStreamReader(in, StandardCharsets.UTF_16BE);
        }
        return new Decoder(in);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            refill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void refill() throws IOException {
        bytes.compact();
        int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        for (CoderResult result = utf8.decode(bytes, chars, ended);
                result.isError();
                result = utf8.decode(bytes, chars, ended)) {
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
