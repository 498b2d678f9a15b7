package phaseatlas.gui.controller;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.service.Background;
import phaseatlas.io.AtomicFile;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Figure;
import phaseatlas.plot.FigureFormat;
import phaseatlas.plot.Page;
import phaseatlas.plot.Plot;

/** Makes figures from the plots on offer, and saves or copies them off the FX thread. */
public final class Exporter {
    private final Exportable source;
    private final Messages messages;
    private final Background lane;

    /** A map takes a while, and the preview asks for it again after every change. */
    private final Map<Integer, Plot> made = new ConcurrentHashMap<>();

    public Exporter(Exportable source, Messages messages) {
        this.source = source;
        this.messages = messages;
        lane = new Background("export", messages::fail);
    }

    public Background lane() {
        return lane;
    }

    /**
     * Writes the format that the file's extension names. If that fails, an existing file stays as it was.
     * @param onSaved is given what to tell the user
     */
    public void save(List<Integer> chosen, Page page, Path file, Consumer<String> onSaved) {
        lane.<Boolean>follow(
                reporter -> {
                    FigureFormat format = FigureFormat.of(file.toString()).orElse(FigureFormat.PNG);
                    byte[] bytes = bytes(chosen, page, format);
                    AtomicFile.write(file, out -> out.write(bytes));
                    return format == FigureFormat.CSV
                            || source.workspace()
                                    .apply(chosen, page)
                                    .map(Workspace::holdsItsPoints)
                                    .orElse(true);
                },
                whole -> {
                    source.onSaved().accept(chosen, page);
                    onSaved.accept("Saved " + file + (whole ? "" : ". " + Workspace.TOO_MANY_POINTS));
                });
    }

    /** Copies the curves as text for CSV, and a picture for every other format. */
    public void copy(List<Integer> chosen, Page page, FigureFormat format) {
        lane.<Map<DataFormat, Object>>follow(
                reporter -> format == FigureFormat.CSV
                        ? Map.of(
                                DataFormat.PLAIN_TEXT,
                                new String(bytes(chosen, page, format), StandardCharsets.UTF_8).replace("\uFEFF", ""))
                        : Map.of(DataFormat.IMAGE, image(chosen, page)),
                content -> {
                    Clipboard.getSystemClipboard().setContent(content);
                    messages.inform(
                            format == FigureFormat.CSV
                                    ? "The curves are on the clipboard."
                                    : "The figure is on the clipboard.");
                });
    }

    /** Blocks while the plots are computed. */
    public Image image(List<Integer> chosen, Page page) {
        BufferedImage painted = figure(chosen, page).image();
        int width = painted.getWidth();
        WritableImage image = new WritableImage(width, painted.getHeight());
        int[] row = new int[width];
        for (int y = 0; y < painted.getHeight(); y++) {
            painted.getRGB(0, y, width, 1, row, 0, width);
            image.getPixelWriter().setPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), row, 0, width);
        }
        return image;
    }

    private byte[] bytes(List<Integer> chosen, Page page, FigureFormat format) {
        return figure(chosen, page)
                .export(
                        format,
                        source.workspace()
                                .apply(chosen, page)
                                .map(Workspace::toJson)
                                .orElse(""));
    }

    private Figure figure(List<Integer> chosen, Page page) {
        return new Figure(
                chosen.stream()
                        .map(index -> made.computeIfAbsent(
                                index, i -> source.choices().get(i).plot().get()))
                        .toList(),
                page);
    }
}
