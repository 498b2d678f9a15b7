package phaseatlas.gui.model;

import phaseatlas.atlas.Window;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;

/** The quantities that have a slider. Each move holds what {@link Mixture}'s method of that name holds. */
public enum Parameter {
    ZETA("$ζ$", "ζ", "attraction contrast", "Holds λ, the series and ξ; the solvent's attraction and kd follow."),
    LAMBDA("$λ$", "λ", "dislike of unlike pairs", "Holds ζ; kd follows."),
    KD("$k$_d", "kd", "interaction parameter", "The departure from the geometric mean. Holds ζ; λ follows."),
    MEAN("$M̄$", "mean molar mass", "mean molar mass", "In g/mol. Holds the solvent and kd; ζ, λ and ξ follow."),
    VARIANCE("$μ$_2", "variance", "variance", "In g²/mol². Holds ζ, λ and ξ, so the boundaries move past the marker."),
    XI("$ξ$", "ξ", "size contrast", "Holds ζ and λ."),
    POLE("$f$", "pole", "pole at y = 1/f", "From close packing at 4/3 to the van der Waals equation at 4.");

    /** Sliders stop this short of limits that no mixture reaches, as a fraction of the whole range. */
    private static final double MARGIN = 5e-4;

    /** Beyond this, the sizes differ more than fortyfold; such values can still be typed. */
    private static final double WIDEST_XI = 0.95;

    private final String symbol;
    private final String title;
    private final String caption;
    private final String help;

    Parameter(String symbol, String title, String caption, String help) {
        this.symbol = symbol;
        this.title = title;
        this.caption = caption;
        this.help = help;
    }

    /** In the plots' markup. */
    public String symbol() {
        return symbol;
    }

    public String title() {
        return title;
    }

    public String caption() {
        return caption;
    }

    public String help() {
        return help;
    }

    public double of(Mixture mixture) {
        return switch (this) {
            case ZETA -> mixture.zeta();
            case LAMBDA -> mixture.lambda();
            case KD -> mixture.kd();
            case MEAN -> mixture.distribution().mean();
            case VARIANCE -> mixture.distribution().variance();
            case XI -> mixture.xi();
            case POLE -> mixture.model() instanceof Cubic cubic ? cubic.pole() : Cubic.MIN_POLE;
        };
    }

    /** Throws {@link BadInputException} for a value that the mixture cannot have. */
    public Mixture set(Mixture mixture, double value) {
        return switch (this) {
            case ZETA -> mixture.withZeta(value);
            case LAMBDA -> mixture.withLambda(value);
            case KD -> mixture.withKd(value);
            case MEAN -> mixture.withMean(value);
            case VARIANCE -> mixture.withVariance(value);
            case XI -> mixture.withXi(value);
            case POLE -> mixture.withModel(new Cubic(value));
        };
    }

    /** Sets the nearest value that the mixture can have, as a hand on a slider expects. */
    public Mixture slide(Mixture mixture, double value) {
        Distribution series = mixture.distribution();
        double half = (series.heaviest() - series.lightest()) / 2;
        double allowed = switch (this) {
            case ZETA, XI -> near(value, 0, 1 - 2 * MARGIN);
            case MEAN ->
                near(value, series.lightest() + half, (1 - 2 * MARGIN) * Math.sqrt(half * half - series.variance()));
            case VARIANCE -> Math.max(0, Math.min(value, (1 - MARGIN) * series.varianceLimit()));
            default -> value;
        };
        return set(mixture, allowed);
    }

    public boolean appliesTo(Mixture mixture) {
        EquationOfState model = mixture.model();
        return switch (this) {
            case MEAN, VARIANCE -> model.allowsUnequalSizes() && !model.usesAcentricFactor();
            case XI -> model.allowsUnequalSizes();
            case POLE -> model instanceof Cubic;
            default -> true;
        };
    }

    /** What the slider spans. Those that move the marker span the map's window, so zooming in makes them finer. */
    public Span span(Setting setting) {
        Window window = setting.view().window();
        Distribution series = setting.mixture().distribution();
        return switch (this) {
            case ZETA -> new Span(window.zetaFrom(), window.zetaTo(), false);
            case LAMBDA -> new Span(window.lambdaFrom(), window.lambdaTo(), false);
            case KD -> kdSpan(setting.mixture(), window);
            case MEAN -> new Span(series.lightest(), series.heaviest(), false);
            case VARIANCE -> new Span(0, series.varianceLimit(), true);
            case XI -> new Span(-WIDEST_XI, WIDEST_XI, false);
            case POLE -> new Span(Cubic.MIN_POLE, Cubic.MAX_POLE, true);
        };
    }

    /** The k_d that keep the marker in the window at its present ζ. */
    private static Span kdSpan(Mixture mixture, Window window) {
        double to = mixture.withLambda(window.lambdaTo()).kd();
        double from = mixture.withLambda(window.lambdaFrom()).kd();
        return new Span(to > 0 ? Math.max(-1, from) : from, to, false);
    }

    private static double near(double value, double centre, double reach) {
        return Math.max(centre - reach, Math.min(centre + reach, value));
    }
}
