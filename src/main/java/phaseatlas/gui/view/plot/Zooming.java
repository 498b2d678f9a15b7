package phaseatlas.gui.view.plot;

import java.util.Optional;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Frame;

/** The limits that a gesture on a frame asks for. There are none once the numbers could no longer resolve them. */
final class Zooming {
    private Zooming() {}

    static Optional<Bounds> box(Frame frame, double x1, double y1, double x2, double y2) {
        double left = Math.min(frame.dataX(x1), frame.dataX(x2));
        double right = Math.max(frame.dataX(x1), frame.dataX(x2));
        double bottom = Math.min(frame.dataY(y1), frame.dataY(y2));
        double top = Math.max(frame.dataY(y1), frame.dataY(y2));
        return Bounds.spans(left, right) && Bounds.spans(bottom, top)
                ? Optional.of(new Bounds(left, right, bottom, top))
                : Optional.empty();
    }

    static Optional<Bounds> pan(Frame frame, double right, double down) {
        return box(frame, frame.left() - right, frame.top() - down, frame.right() - right, frame.bottom() - down);
    }

    /** Scales the limits about a point. Over the labels of one axis, only that axis is scaled. */
    static Optional<Bounds> about(Frame frame, double x, double y, double factor) {
        double across = x < frame.left() ? 1 : factor;
        double up = y > frame.bottom() && x >= frame.left() ? 1 : factor;
        return box(
                frame,
                x + (frame.left() - x) * across,
                y + (frame.top() - y) * up,
                x + (frame.right() - x) * across,
                y + (frame.bottom() - y) * up);
    }

    /** Stretches the vertical axis to hold a value beyond it, with room for what begins there. */
    static Optional<Bounds> reaching(Frame frame, double value) {
        Axis y = frame.y();
        double at = y.fraction(value);
        double from = at < 0 ? Math.max(Math.min(0, y.from()), y.value(1 + 1.25 * (at - 1))) : y.from();
        double to = at > 1 ? y.value(1.25 * at) : y.to();
        return Bounds.spans(from, to)
                ? Optional.of(new Bounds(frame.x().from(), frame.x().to(), from, to))
                : Optional.empty();
    }
}
