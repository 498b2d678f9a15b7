package phaseatlas.atlas;

import phaseatlas.fluid.BadInputException;

/** A rectangle of the λ–ζ plane. */
public record Window(double zetaFrom, double zetaTo, double lambdaFrom, double lambdaTo) {
    public static final Window FULL = new Window(-1, 1, -1, 1);

    public Window {
        BadInputException.require(
                zetaFrom >= -1 && zetaFrom < 1, "the window's first ζ", zetaFrom, "from -1 to below 1");
        BadInputException.require(
                zetaTo > zetaFrom && zetaTo <= 1, "the window's second ζ", zetaTo, "above the first and at most 1");
        BadInputException.require(
                lambdaFrom >= -1 && lambdaFrom < 1, "the window's first λ", lambdaFrom, "from -1 to below 1");
        BadInputException.require(
                lambdaTo > lambdaFrom && lambdaTo <= 1,
                "the window's second λ",
                lambdaTo,
                "above the first and at most 1");
    }

    /** The window with round edges that holds a rectangle, as far as it lies on the map. */
    static Window rounded(double zetaFrom, double zetaTo, double lambdaFrom, double lambdaTo) {
        double across = Math.pow(10, Math.ceil(-Math.log10((zetaTo - zetaFrom) / 10)));
        double up = Math.pow(10, Math.ceil(-Math.log10((lambdaTo - lambdaFrom) / 10)));
        return new Window(
                Math.max(-1, Math.floor(zetaFrom * across) / across),
                Math.min(1, Math.ceil(zetaTo * across) / across),
                Math.max(-1, Math.floor(lambdaFrom * up) / up),
                Math.min(1, Math.ceil(lambdaTo * up) / up));
    }

    /** How far apart two points look, with the window as the unit square. */
    double distance(BoundaryPoint point, double zeta, double lambda) {
        double across = (point.zeta() - zeta) / width();
        double up = (point.lambda() - lambda) / height();
        return Math.sqrt(across * across + up * up);
    }

    public double width() {
        return zetaTo - zetaFrom;
    }

    public double height() {
        return lambdaTo - lambdaFrom;
    }

    public boolean contains(double zeta, double lambda) {
        return zeta >= zetaFrom && zeta <= zetaTo && lambda >= lambdaFrom && lambda <= lambdaTo;
    }
}
