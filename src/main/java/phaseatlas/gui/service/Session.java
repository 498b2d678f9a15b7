package phaseatlas.gui.service;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.gui.model.SavedFile;
import phaseatlas.io.AtomicFile;
import phaseatlas.io.workspace.Workspace;

/**
 * One window's place in the profile, where it keeps its work for the next start. The place is locked while the window
 * runs, so windows never write over each other, and the system frees it after a crash.
 */
public final class Session {
    private static final System.Logger LOG = System.getLogger("phaseatlas");
    /** Further windows keep nothing. */
    private static final int PLACES = 32;

    private final Slot slot;
    private @Nullable FileChannel lock;

    /**
     * What a window showed, and the file that it belongs to.
     *
     * @param unsaved whether it has changes that the user has not been asked about
     * @param draft the text in the editor of equations, if it has not been applied, or else empty
     */
    public record Work(Workspace workspace, Optional<SavedFile> savedFile, boolean unsaved, String draft) {}

    private record Slot(Path folder, int number) {
        Path file(String extension) {
            return folder.resolve("last-workspace" + (number == 1 ? "" : "-" + number) + extension);
        }

        Properties facts() {
            Properties facts = new Properties();
            try (InputStream in = Files.newInputStream(file(".properties"))) {
                facts.load(in);
            } catch (IOException | IllegalArgumentException e) {
                LOG.log(System.Logger.Level.DEBUG, "Nothing is known of the last workspace's file", e);
            }
            return facts;
        }

        boolean unsaved() {
            return written() > 0 && Boolean.parseBoolean(facts().getProperty("unsaved"));
        }

        /** 0 if it never was. */
        long written() {
            return file(".json").toFile().lastModified();
        }
    }

    private Session(Slot slot, @Nullable FileChannel lock) {
        this.slot = slot;
        this.lock = lock;
    }

    /** A window that resumes takes unsaved work first, and then the latest. Any other leaves unsaved work alone. */
    static Session claim(Path folder, boolean resume) {
        Map<Slot, Long> ranks = new LinkedHashMap<>();
        for (int number = 1; number <= PLACES; number++) {
            Slot slot = new Slot(folder, number);
            if (resume) {
                ranks.put(slot, slot.written() + (slot.unsaved() ? Long.MAX_VALUE / 2 : 0));
            } else if (!slot.unsaved()) {
                ranks.put(slot, 0L);
            }
        }
        try {
            Files.createDirectories(folder);
            for (Map.Entry<Slot, Long> ranked : ranks.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .toList()) {
                FileChannel channel = FileChannel.open(
                        ranked.getKey().file(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (take(channel)) {
                    return new Session(ranked.getKey(), channel);
                }
                channel.close();
            }
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "The profile cannot be written", e);
        }
        return new Session(new Slot(folder, 1), null);
    }

    private static boolean take(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Some network drives have no locks, and one window is far more usual than two.
            return true;
        }
    }

    /** What the last window in this place left. Throws {@link BadInputException} if that is damaged. */
    public Optional<Work> left() {
        if (slot.written() == 0) {
            return Optional.empty();
        }
        Properties facts = slot.facts();
        Optional<SavedFile> savedFile;
        try {
            savedFile = Optional.ofNullable(facts.getProperty("file"))
                    .map(file -> new SavedFile(Path.of(file), facts.getProperty("fingerprint", "")));
        } catch (InvalidPathException e) {
            savedFile = Optional.empty();
        }
        return Optional.of(new Work(
                Workspace.open(slot.file(".json")), savedFile, slot.unsaved(), facts.getProperty("draft", "")));
    }

    /** A profile that cannot be written, as on a locked classroom machine, is simply not kept. */
    public synchronized void keep(Work work) {
        if (lock == null) {
            return;
        }
        Properties facts = new Properties();
        facts.setProperty("unsaved", Boolean.toString(work.unsaved()));
        facts.setProperty("draft", work.draft());
        try {
            // The file is named last, so that a crash in between cannot pair it with other work.
            AtomicFile.write(slot.file(".properties"), out -> facts.store(out, "Phase Atlas"));
            work.workspace().save(slot.file(".json"));
            work.savedFile().ifPresent(savedFile -> {
                facts.setProperty("file", savedFile.file().toString());
                facts.setProperty("fingerprint", savedFile.fingerprint());
                AtomicFile.write(slot.file(".properties"), out -> facts.store(out, "Phase Atlas"));
            });
        } catch (BadInputException e) {
            LOG.log(System.Logger.Level.DEBUG, "The work cannot be kept", e);
        }
    }

    /** Frees the place. Nothing is kept after this. */
    public synchronized void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "The lock cannot be freed", e);
        }
        lock = null;
    }
}
