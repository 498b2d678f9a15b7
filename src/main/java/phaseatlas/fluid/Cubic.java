package phaseatlas.fluid;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import phaseatlas.fluid.models.Logarithms;

/**
 * Yelash et al., eq. 7: Z = (1 + (4 − f)y + 7(1 − f/4)y²)/(1 − fy), whose pole lies at y = 1/f.
 *
 * @param pole f, from 4/3 (close packing) to 4 (van der Waals)
 */
public record Cubic(double pole) implements HardSphereModel {
    public static final double MIN_POLE = 4.0 / 3;
    public static final double MAX_POLE = 4;

    /** People type 4/3 as 1.333. */
    private static final double TYPING_SLACK = 5e-4;

    public Cubic {
        BadInputException.require(pole >= MIN_POLE - TYPING_SLACK && pole <= MAX_POLE, "pole", pole, "from 4/3 to 4");
    }

    @Override
    public String id() {
        return "cubic";
    }

    @Override
    public String title() {
        return "Cubic (Yelash et al.)";
    }

    @Override
    public double maxPacking() {
        return 1 / pole;
    }

    @Override
    public void repulsion(double eta, double gap, int order, double[] f) {
        double slope = 7 * (1 - pole / 4) / (pole * pole);
        Arrays.fill(f, 0);
        f[0] = -slope * eta;
        f[1] = -slope * eta;
        Logarithms.addPole(4 / pole + slope, eta, gap, order, f);
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("""
                # The cubic of Yelash et al.
                parameter f = %s in [%s, 4]
                ymax = 1/f
                Z = (1 + (4 - f)*y + 7*(1 - f/4)*y^2)/(1 - f*y) - a*rho/T
                """.formatted(written(pole), written(Math.min(pole, MIN_POLE))));
    }

    private static String written(double f) {
        return f == MIN_POLE
                ? "4/3"
                : BigDecimal.valueOf(f).stripTrailingZeros().toPlainString();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(new Parameter("f", "Pole f", pole, MIN_POLE, MAX_POLE));
    }

    @Override
    public EquationOfState withParameter(String name, double value) {
        return name.equals("f") ? new Cubic(value) : HardSphereModel.super.withParameter(name, value);
    }
}
