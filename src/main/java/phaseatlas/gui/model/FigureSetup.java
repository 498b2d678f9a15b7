package phaseatlas.gui.model;

import java.util.List;
import java.util.Optional;
import phaseatlas.figure.Panel;
import phaseatlas.plot.Page;

/**
 * The panels and page of the figure that was last exported or opened, which the next export starts from.
 *
 * @param panels none until there has been such a figure
 */
public record FigureSetup(List<Panel> panels, Optional<Page> page) {
    public static final FigureSetup NONE = new FigureSetup(List.of(), Optional.empty());
}
