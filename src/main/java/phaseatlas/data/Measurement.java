package phaseatlas.data;

import java.util.stream.DoubleStream;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Scale;

/**
 * One measured state of a mixture. What was not measured is NaN. Compositions are mole fractions of component 2.
 *
 * @param x that of the liquid, or of the critical phase
 * @param y that of the vapour
 * @param secondX that of the second liquid. The two liquids may come in either order
 */
public record Measurement(Kind kind, double kelvin, double pascal, double x, double y, double secondX) {
    /** What was seen. */
    public enum Kind {
        CRITICAL("critical", 1),
        UCEP("UCEP", 0),
        LCEP("LCEP", 0),
        /** A critical end point, upper or lower. */
        CEP("CEP", 0),
        /** A liquid x that begins to boil. */
        BUBBLE("bubble", 2),
        /** A vapour y that begins to condense. */
        DEW("dew", 2),
        /** A liquid x and a vapour y. */
        TIE_LINE("tie line", 2),
        /** The liquids x and secondX. With one of them alone, it is a cloud point. */
        LIQUID_LIQUID("liquid-liquid", 2),
        /** The liquids x and secondX, and the vapour y. */
        THREE_PHASE("three-phase", 1);

        private final String id;
        private final int freedom;

        Kind(String id, int freedom) {
            this.id = id;
            this.freedom = freedom;
        }

        /** Its name in reports. */
        public String id() {
            return id;
        }

        /** The degrees of freedom of such a state, by the phase rule. */
        public int freedom() {
            return freedom;
        }

        public boolean isEndPoint() {
            return freedom == 0;
        }

        public boolean isTwoPhase() {
            return freedom == 2;
        }
    }

    /** A state with one composition, which for a dew point is the vapour's. */
    public Measurement(Kind kind, double kelvin, double pascal, double x) {
        this(kind, kelvin, pascal, kind == Kind.DEW ? Double.NaN : x, kind == Kind.DEW ? x : Double.NaN, Double.NaN);
    }

    /** A tie line, or a bubble point if y is NaN, or a dew point if x is. */
    public static Measurement vapourLiquid(double kelvin, double pascal, double x, double y) {
        Kind kind = Double.isNaN(y) ? Kind.BUBBLE : Double.isNaN(x) ? Kind.DEW : Kind.TIE_LINE;
        return new Measurement(kind, kelvin, pascal, x, y, Double.NaN);
    }

    public static Measurement liquidLiquid(double kelvin, double pascal, double x, double secondX) {
        return new Measurement(Kind.LIQUID_LIQUID, kelvin, pascal, x, Double.NaN, secondX);
    }

    public static Measurement threePhase(double kelvin, double pascal, double x, double secondX, double y) {
        return new Measurement(Kind.THREE_PHASE, kelvin, pascal, x, y, secondX);
    }

    /** Its numbers as a state of that kind. A composition that stands alone is of the phase that the kind is about. */
    public Measurement as(Kind other) {
        double one = compositions().findFirst().orElse(Double.NaN);
        double last = Double.isNaN(y) ? secondX : y;
        return switch (other) {
            case BUBBLE, TIE_LINE -> vapourLiquid(kelvin, pascal, x, last);
            case DEW ->
                Double.isNaN(y) ? new Measurement(other, kelvin, pascal, x) : vapourLiquid(kelvin, pascal, x, y);
            case LIQUID_LIQUID ->
                liquidLiquid(kelvin, pascal, one, Double.isNaN(x) ? x : Double.isNaN(secondX) ? y : secondX);
            case THREE_PHASE -> threePhase(kelvin, pascal, x, secondX, y);
            default -> new Measurement(other, kelvin, pascal, Double.isNaN(x) ? y : x);
        };
    }

    /** In reduced units, with the composition x. Its packing fraction is unknown. */
    public State state(Scale scale) {
        return new State(kelvin / scale.kelvin(), pascal / scale.pascal(), x, Double.NaN);
    }

    /** The compositions that were measured, of whichever phase. */
    public DoubleStream compositions() {
        return DoubleStream.of(x, secondX, y).filter(value -> !Double.isNaN(value));
    }

    /** Whether it is a state of one component alone, which says nothing about k_ij. */
    public boolean isPure() {
        return compositions().findAny().isPresent()
                && (compositions().allMatch(value -> value == 0)
                        || compositions().allMatch(value -> value == 1));
    }

    public boolean hasTwoLiquids() {
        return kind == Kind.LIQUID_LIQUID || kind == Kind.THREE_PHASE;
    }

    /** Whether it is of two liquids with no pressure, which are taken to stand on their three-phase line. */
    public boolean underOwnVapour() {
        return kind == Kind.LIQUID_LIQUID && Double.isNaN(pascal);
    }

    /** How many conditions it sets: what was measured, less what is needed to fix the state. A fit needs 1 or more. */
    public int conditions() {
        long measured = DoubleStream.of(kelvin, pascal, x, y, secondX)
                .filter(value -> !Double.isNaN(value))
                .count();
        return (int) measured - (underOwnVapour() ? Kind.THREE_PHASE : kind).freedom;
    }
}
