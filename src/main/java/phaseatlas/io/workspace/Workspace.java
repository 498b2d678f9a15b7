package phaseatlas.io.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.pure.PureView;
import phaseatlas.figure.space.Viewpoint;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.AtomicFile;
import phaseatlas.io.FileFault;
import phaseatlas.io.Json;
import phaseatlas.io.TextInput;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.PureOptions;
import phaseatlas.io.options.ViewOptions;
import phaseatlas.plot.Embedded;
import phaseatlas.plot.Page;

/**
 * All that is needed to show something again: no results, only what they were computed from.
 *
 * @param panels those of an exported figure, or none for those of the window
 * @param page that of an exported figure
 * @param pure present if pure fluids are shown instead of the mixture
 * @param pureBehind what was set up for pure fluids while the mixture is shown
 */
public record Workspace(
        Mixture mixture,
        View view,
        List<Panel> panels,
        Optional<Page> page,
        Optional<PureView> pure,
        PureView pureBehind) {
    /** What to tell of one that does not {@link #holdsItsPoints hold its points}. */
    public static final String TOO_MANY_POINTS =
            "The measured points are too many for a workspace, so this file will open without them.";

    /** The largest image that can be exported compresses to a tenth of this. */
    private static final int MAX_FIGURE_BYTES = 50_000_000;

    public Workspace {
        panels = panels.stream().distinct().toList();
        if (panels.contains(Panel.PTX) && view.get(Display.CAMERA).isEmpty()) {
            view = view.with(Display.CAMERA, Optional.of(Viewpoint.OBLIQUE.camera()));
        }
        int count = count(mixture, view, panels, pure);
        page = page.map(given -> given.loosened(count));
    }

    public static Workspace of(Mixture mixture, View view) {
        return new Workspace(mixture, view, List.of(), Optional.empty(), Optional.empty(), PureView.DEFAULT);
    }

    /** A workspace that shows pure fluids. Its mixture is only there to return to. */
    public static Workspace of(PureView pure) {
        return of(Mixture.of(Models.VDW, 0.5, 0.05), View.DEFAULT).withPure(pure);
    }

    /** Opens a saved workspace, or the one inside an exported PNG, SVG or PDF. */
    public static Workspace open(Path file) {
        byte[] bytes = bytes(file);
        if (Embedded.isFigure(bytes)) {
            bytes = Embedded.read(bytes)
                    .orElseThrow(
                            () -> new BadInputException(
                                    file
                                            + " holds no workspace: it was not exported by Phase Atlas, has been edited since, or shows more than two components"))
                    .getBytes(StandardCharsets.UTF_8);
        }
        try (TextInput input = TextInput.of(file.toString(), new ByteArrayInputStream(bytes))) {
            return WorkspaceJson.readFile(Json.read(input), file.toString());
        }
    }

    /**
     * Reads the fields mixture, view, pins and figure of an object, such as an example, that may have others too.
     *
     * @param migrate whether they are those of a workspace before version 3
     */
    public static Workspace read(JsonNode object, boolean migrate) {
        return WorkspaceJson.read(object, migrate);
    }

    /** Writes the file whole or not at all. */
    public void save(Path file) {
        byte[] bytes = toJson().getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** The text of the file, which is also what an exported figure embeds. Unless it {@link #holdsItsPoints}, it has only their file's name. */
    public String toJson() {
        Measured measured = view.get(Inputs.MEASURED);
        return WorkspaceJson.write(
                holdsItsPoints()
                        ? this
                        : withView(view.with(Inputs.MEASURED, measured.withPoints(measured.source(), List.of()))));
    }

    /** Whether a file could still be opened with the measured points in it. */
    public boolean holdsItsPoints() {
        return view.get(Inputs.MEASURED).points().isEmpty()
                || WorkspaceJson.write(this).length() <= TextInput.MAX_LENGTH;
    }

    public List<Panel> shownPanels() {
        if (!panels.isEmpty()) {
            return panels;
        }
        // In the window the p–T–x view takes the map's place.
        return view.get(Display.CAMERA).isPresent() && !mixture.polydisperse()
                ? List.of(Panel.PTX, Panel.PT, view.get(Display.LOWER))
                : Plots.panels(mixture, view);
    }

    public Page shownPage() {
        return page.orElseGet(() -> Page.standard(panelCount()));
    }

    int panelCount() {
        return count(mixture, view, panels, pure);
    }

    private static int count(Mixture mixture, View view, List<Panel> panels, Optional<PureView> pure) {
        return pure.map(shown -> shown.panels().size())
                .orElse((panels.isEmpty() ? Plots.panels(mixture, view) : panels).size());
    }

    /** With its view, panels and page changed as far as the options of a figure say. */
    public Workspace with(Options options) {
        Workspace shown;
        if (pure.isPresent()) {
            FigureOptions.requirePure(options);
            shown = withPure(PureOptions.shown(options, pure.get()));
        } else {
            shown = options.has(FigureOptions.PANELS)
                    ? withPanels(options.constants(FigureOptions.PANELS, Panel.class))
                    : this;
            shown = shown.withView(ViewOptions.apply(options, shown.view, mixture.scale()))
                    .onMeasuredCuts(options.has(FigureOptions.PANELS));
            shown = shown.withView(FigureOptions.limited(options, mixture, shown.view, shown.shownPanels()));
        }
        return shown.withPage(FigureOptions.page(options, shown.shownPage()));
    }

    public Workspace withView(View newView) {
        return new Workspace(mixture, newView, panels, page, pure, pureBehind);
    }

    public Workspace withPanels(List<Panel> newPanels) {
        return new Workspace(mixture, view, newPanels, page, pure, pureBehind);
    }

    public Workspace withPage(Page newPage) {
        return new Workspace(mixture, view, panels, Optional.of(newPage), pure, pureBehind);
    }

    public Workspace withPure(PureView newPure) {
        return new Workspace(mixture, view, panels, page, Optional.of(newPure), PureView.DEFAULT);
    }

    public Workspace withPureBehind(PureView behind) {
        return new Workspace(mixture, view, panels, page, Optional.empty(), behind);
    }

    /** The workspace of a figure of those panels on that page. */
    public Workspace withFigure(List<Panel> newPanels, Page newPage) {
        return withPanels(newPanels).withPage(newPage);
    }

    /** Sections that have not been placed go where the measurements are. Unless the panels were chosen, isobars beside isotherms get their own. */
    private Workspace onMeasuredCuts(boolean panelsChosen) {
        if (!view.get(Inputs.CUTS).isEmpty()
                || mixture.scale().isEmpty()
                || panels.stream().noneMatch(Panel::ofSections)) {
            return this;
        }
        Measured measured = view.get(Inputs.MEASURED);
        Workspace placed =
                withView(view.with(Inputs.CUTS, measured.cuts(mixture.scale().get())));
        return !panelsChosen
                        && panels.equals(List.of(Panel.SECTION))
                        && measured.sectionPanels().size() > 1
                ? placed.withPanels(measured.sectionPanels())
                : placed;
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = TextInput.stream(file)) {
            byte[] bytes = Files.size(file) > MAX_FIGURE_BYTES ? null : in.readNBytes(MAX_FIGURE_BYTES + 1);
            if (bytes == null || bytes.length > MAX_FIGURE_BYTES) {
                throw new BadInputException(file + " is too large: the limit is 50 MB for a figure and "
                        + TextInput.MAX_LENGTH + " characters for a workspace");
            }
            return bytes;
        } catch (IOException e) {
            throw FileFault.reading(file.toString(), e);
        }
    }
}
