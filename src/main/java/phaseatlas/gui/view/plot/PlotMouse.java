package phaseatlas.gui.view.plot;

import java.util.Optional;
import javafx.event.Event;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import phaseatlas.plot.Frame;
import phaseatlas.plot.Signpost;

/** The mouse on a plot: the wheel zooms, a drag pans or moves the tool, and a drag with Shift or the right button frames. */
final class PlotMouse {
    /** One click of a wheel scrolls 40 pixels, and so zooms by about a fifth. */
    static final double ZOOM_PER_PIXEL = 0.005;

    /** A hand that moves less than this many pixels meant to click. */
    static final double SLIP = 4;

    private final PlotPane pane;
    private final ContextMenu menu = new ContextMenu();
    private @Nullable Press press;
    private boolean dragged;

    private enum Purpose {
        PAN,
        BOX,
        TOOL
    }

    private record Press(Purpose purpose, Pointer pointer, Frame frame) {}

    private PlotMouse(PlotPane pane) {
        this.pane = pane;
    }

    static void install(PlotPane pane) {
        PlotMouse mouse = new PlotMouse(pane);
        pane.setOnMouseMoved(mouse::move);
        pane.setOnMouseExited(event -> {
            pane.hover(Optional.empty());
            pane.tool().illustrate(Optional.empty());
        });
        pane.setOnMousePressed(mouse::press);
        pane.setOnMouseDragged(mouse::drag);
        pane.setOnMouseReleased(mouse::release);
        // With Shift held, some systems turn the wheel sideways.
        pane.setOnScroll(event -> mouse.zoom(
                event,
                event.getX(),
                event.getY(),
                Math.exp(-ZOOM_PER_PIXEL * (event.getDeltaY() == 0 ? event.getDeltaX() : event.getDeltaY()))));
        pane.setOnZoom(event -> mouse.zoom(event, event.getX(), event.getY(), 1 / event.getZoomFactor()));
        pane.setOnContextMenuRequested(event -> {
            if (event.isKeyboardTrigger()) {
                mouse.showMenu(event.getScreenX(), event.getScreenY());
            }
        });
    }

    private void move(MouseEvent event) {
        pane.hover(event.getX(), event.getY());
        Optional<Boolean> axis = axisAt(event);
        Optional<String> entry = legendAt(event);
        boolean illustrated = pane.tool().illustrate(entry);
        Optional<String> hint = entry.filter(name -> !illustrated)
                .map(this::explanation)
                .or(() -> signpostAt(event).map(post -> "Click to show it"))
                .or(() -> axis.map(horizontal -> "Scroll to zoom this axis alone.\nClick to type its limits."));
        hint.ifPresent(text -> pane.readout().hint(text, event.getX(), event.getY()));
        Cursor usual = pane.pointerProperty().get().isPresent() ? Cursor.CROSSHAIR : Cursor.DEFAULT;
        pane.setCursor(
                hint.isPresent() || entry.isPresent()
                        ? Cursor.HAND
                        : pane.pointerProperty()
                                .get()
                                .flatMap(pane.tool()::grabs)
                                .orElse(usual));
    }

    private String explanation(String entry) {
        if (entry.isEmpty()) {
            return "Click for the whole legend.";
        }
        boolean hidden =
                pane.plot().filter(plot -> plot.hidden().contains(entry)).isPresent();
        return pane.tool().explain(entry).orElse(entry) + (hidden ? "\nClick to show it." : "\nClick to hide it.");
    }

    /** Whether the axis whose labels lie here is the horizontal one. */
    private Optional<Boolean> axisAt(MouseEvent event) {
        return pane.frame()
                .filter(frame ->
                        event.getY() >= frame.top() && (event.getX() < frame.left() || event.getY() > frame.bottom()))
                .map(frame -> event.getX() >= frame.left());
    }

    private Optional<Signpost> signpostAt(MouseEvent event) {
        return pane.painted().flatMap(layout -> layout.signpostAt(event.getX(), event.getY()));
    }

    private void press(MouseEvent event) {
        pane.requestFocus();
        menu.hide();
        dragged = false;
        press = pane.pointer(event.getX(), event.getY())
                .flatMap(pointer -> pane.frame().map(frame -> new Press(purpose(event, pointer), pointer, frame)))
                .orElse(null);
    }

    private Purpose purpose(MouseEvent event, Pointer pointer) {
        if (event.isShiftDown() || event.getButton() == MouseButton.SECONDARY) {
            return Purpose.BOX;
        }
        boolean grabs = event.getButton() == MouseButton.PRIMARY
                && legendAt(event).isEmpty()
                && pane.tool().grabs(pointer).isPresent();
        return grabs ? Purpose.TOOL : Purpose.PAN;
    }

    private void drag(MouseEvent event) {
        if (press == null) {
            return;
        }
        Pointer start = press.pointer();
        double right = event.getX() - start.surfaceX();
        double down = event.getY() - start.surfaceY();
        if (!dragged && press.purpose() == Purpose.TOOL) {
            pane.tool().take(start);
        }
        dragged |= press.purpose() == Purpose.TOOL || Math.hypot(right, down) > SLIP;
        if (!dragged) {
            return;
        }
        pane.hover(Optional.empty());
        switch (press.purpose()) {
            case TOOL ->
                pane.tool()
                        .drag(new Pointer(pane.plot().orElse(start.plot()), start.frame(), event.getX(), event.getY()));
            case BOX -> pane.readout().showBox(start.surfaceX(), start.surfaceY(), event.getX(), event.getY());
            case PAN -> Zooming.pan(press.frame(), right, down).ifPresent(pane.navigator()::pan);
        }
    }

    private void release(MouseEvent event) {
        // A quick flick may arrive with no drag between press and release.
        if (press != null
                && !dragged
                && Math.hypot(
                                event.getX() - press.pointer().surfaceX(),
                                event.getY() - press.pointer().surfaceY())
                        > SLIP) {
            drag(event);
        }
        Press ended = press;
        press = null;
        if (ended == null) {
            return;
        }
        Pointer start = ended.pointer();
        if (!dragged) {
            if (ended.purpose() == Purpose.TOOL) {
                pane.tool().take(start);
                pane.navigator().release();
            }
            click(event, start);
        } else if (ended.purpose() == Purpose.TOOL) {
            pane.tool().release();
        } else if (ended.purpose() == Purpose.PAN) {
            pane.navigator().release();
        } else {
            pane.readout().hide();
            if (Math.min(Math.abs(event.getX() - start.surfaceX()), Math.abs(event.getY() - start.surfaceY())) > SLIP) {
                Zooming.box(start.frame(), start.surfaceX(), start.surfaceY(), event.getX(), event.getY())
                        .ifPresent(bounds -> pane.navigator().zoom(bounds, false));
            }
        }
    }

    private void click(MouseEvent event, Pointer pointer) {
        Optional<String> entry = legendAt(event);
        Optional<Signpost> signpost = signpostAt(event);
        Optional<Boolean> axis = axisAt(event);
        // The legend's entry with no name counts those that it has no room for.
        if (event.getButton() == MouseButton.SECONDARY || entry.equals(Optional.of(""))) {
            showMenu(event.getScreenX(), event.getScreenY());
        } else if (entry.isPresent()) {
            pane.navigator().toggle(entry.get());
        } else if (signpost.isPresent()) {
            pane.frame()
                    .flatMap(frame -> Zooming.reaching(frame, signpost.get().y()))
                    .ifPresent(bounds -> pane.navigator().zoom(bounds, false));
        } else if (axis.isPresent()) {
            pane.editLimits(axis.get());
        } else {
            boolean used = pointer.frame().contains(event.getX(), event.getY())
                    && pane.tool().click(pointer);
            if (!used && event.getClickCount() == 2) {
                pane.resetZoom();
            }
        }
    }

    private void zoom(Event event, double x, double y, double factor) {
        event.consume();
        if (factor != 1 && press == null) {
            pane.frame()
                    .flatMap(frame -> Zooming.about(frame, x, y, factor))
                    .ifPresent(bounds -> pane.navigator().zoom(bounds, true));
        }
    }

    private Optional<String> legendAt(MouseEvent event) {
        return pane.painted().flatMap(layout -> layout.legendAt(event.getX(), event.getY()));
    }

    private void showMenu(double screenX, double screenY) {
        MenuItem reset = new MenuItem("Reset zoom");
        reset.setOnAction(event -> pane.resetZoom());
        MenuItem limits = new MenuItem("Axis limits…");
        limits.setOnAction(event -> pane.editLimits(false));
        menu.getItems().setAll(reset, limits, new SeparatorMenuItem());
        pane.plot().ifPresent(plot -> menu.getItems().addAll(LegendMenu.items(plot, pane.navigator()::toggle)));
        menu.show(pane, screenX, screenY);
    }
}
