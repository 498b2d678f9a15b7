package phaseatlas.gui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * The file that a document is saved to.
 *
 * @param fingerprint of the file's bytes when it was last read or written, which tells if another window has written it
 */
public record SavedFile(Path file, String fingerprint) {
    /** Far more than a workspace can hold. */
    private static final int LONGEST = 64_000_000;

    /** The file as it is now. Its fingerprint is empty if it cannot be read. */
    public static SavedFile of(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        try {
            if (!Files.isRegularFile(absolute) || Files.size(absolute) > LONGEST) {
                return new SavedFile(absolute, "");
            }
            byte[] bytes = Files.readAllBytes(absolute);
            CRC32 sum = new CRC32();
            sum.update(bytes);
            return new SavedFile(absolute, bytes.length + "-" + sum.getValue());
        } catch (IOException e) {
            return new SavedFile(absolute, "");
        }
    }

    /** Whether writing the file would destroy something that this window has not seen. */
    public boolean overtaken() {
        return Files.exists(file) && !equals(of(file));
    }
}
