package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.SpecialPoint;
import phaseatlas.figure.Captions;
import phaseatlas.figure.MapPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.MixtureParameters;
import phaseatlas.gui.service.MapService;
import phaseatlas.gui.service.Services;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.Subtitle;
import phaseatlas.plot.Numerals;

/** The special points in the visible part of the map, the ghosts' too, as a menu. */
final class SpecialPoints {
    private static final int DIGITS_SHOWN = 6;
    private static final int DIGITS_COPIED = 10;

    private SpecialPoints() {}

    /** The points as they are now, each of which takes the marker, and the command that copies them. */
    static List<MenuItem> items(ExplorerContext context) {
        Services services = context.services();
        Mixture live = context.mixture();
        List<GlobalMap> maps = services.maps().outdated()
                        || !Plots.panels(live, context.view()).contains(Panel.MAP)
                ? List.of()
                : Stream.concat(
                                services.maps().shownProperty().get().map(MapService.Shown::map).stream(),
                                services.ghosts().ghostsProperty().get().stream())
                        .toList();
        List<MenuItem> items = new ArrayList<>();
        StringBuilder table = new StringBuilder("point\tζ\tλ\tmap\n");
        for (GlobalMap map : maps) {
            boolean own = map.equals(maps.get(0));
            String name = Subtitle.plain(own ? Captions.family(live) : MapPlot.ghostName(map.mixture(), live));
            if (!own && !map.points().isEmpty()) {
                items.addAll(List.of(new SeparatorMenuItem(), remark("Ghost: " + name)));
            }
            for (SpecialPoint point : map.points()) {
                items.add(Commands.entry(
                        point.kind().title() + ":  ζ = " + Numerals.significant(point.zeta(), DIGITS_SHOWN) + ",  λ = "
                                + Numerals.significant(point.lambda(), DIGITS_SHOWN),
                        () -> go(context, point)));
                table.append(String.join(
                                "\t", point.kind().title(), copied(point.zeta()), copied(point.lambda()), name))
                        .append('\n');
            }
        }
        if (items.isEmpty()) {
            return List.of(remark("No special point is in view"));
        }
        items.add(new SeparatorMenuItem());
        items.add(Commands.entry("Copy these points", () -> {
            Controls.copy(table.toString());
            context.app().messages().inform("The special points are on the clipboard.");
        }));
        return items;
    }

    static void go(ExplorerContext context, SpecialPoint point) {
        context.editor()
                .mixture(Editor.Pace.STEP, mixture -> MixtureParameters.onMap(mixture, point.zeta(), point.lambda()));
    }

    private static String copied(double value) {
        return Numerals.significant(value, DIGITS_COPIED).replace('−', '-');
    }

    private static MenuItem remark(String text) {
        MenuItem item = Commands.entry(text, () -> {});
        item.setDisable(true);
        return item;
    }
}
