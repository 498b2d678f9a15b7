package phaseatlas.thermo;

/**
 * The second and third derivatives of ψ/NkT with respect to the densities, in a basis that follows the state: compress
 * at constant composition; exchange the components at constant η; tilt the distribution at constant η and P. Only the
 * first feels the pole, and each is scaled to order one however dilute a component is. In a binary the third is an
 * idle direction of unit stiffness. Allocates nothing.
 */
public final class Hessian {
    final int directions;
    public final double[][] entries = new double[3][3];

    /** Per unit step in each direction: the change of the phase's coordinates (logit η, logit φ, θ), ... */
    public final double[] coordinate = new double[3];

    /** ... the relative changes of ρ₁, ρ₂, η and N, and the change of mean t, ... */
    final double[] density1 = new double[3];

    final double[] density2 = new double[3];
    final double[] filling = new double[3];
    final double[] count = new double[3];

    final double[] mass = new double[3];

    /** ... and the changes of the moments over B. */
    public final double[][] moments = new double[3][3];

    /** The adjugate, which is symmetric too. */
    private double a00;

    private double a01;
    private double a02;
    private double a11;
    private double a12;
    private double a22;
    private final Phase phase;

    public Hessian(Phase phase) {
        this.phase = phase;
        directions = phase.reduced.polydisperse() ? 3 : 2;
        entries[2][2] = 1;
        coordinate[0] = 1;
    }

    /** Reads the phase, which must be ready for second derivatives. */
    public Hessian update() {
        Phase p = phase;
        double gap = p.gap;
        density1[0] = gap;
        density2[0] = gap;
        filling[0] = gap;
        count[0] = gap;
        double[] compressing = moments[0];
        compressing[0] = gap;
        compressing[1] = gap * p.phi2;
        compressing[2] = gap * p.massMoment;

        double exchange = 1 / Math.sqrt(p.phi1 * p.phi2);
        double leaving = -exchange * p.phi2;
        double entering = exchange * p.phi1;
        double volume = entering * p.phi2;
        // Exactly zero for equal sizes, where the pole would magnify any rounding.
        double number = p.meanSize * volume * (p.inverseSize2 - 1);
        coordinate[1] = exchange;
        density1[1] = leaving;
        density2[1] = entering;
        count[1] = number;
        double[] exchanging = moments[1];
        exchanging[1] = volume;
        exchanging[2] = entering * p.massMoment;
        p.exchangeTerms(this);
        double[] first = entries[0];
        double[] second = entries[1];
        first[0] = compression();
        first[1] = second[0] = gap * (number + p.withCompression);
        second[1] = p.x1 * leaving * leaving + p.x * entering * entering + p.withItself;
        if (directions == 3) {
            addTilt(first, second, entries[2]);
        }
        return this;
    }

    private void addTilt(double[] first, double[] second, double[] third) {
        Phase p = phase;
        double tilt = 1 / Math.sqrt(p.x * p.massVariance);
        double shift = tilt * p.massVariance;
        double thinning = -p.reduced.sizeSpread * shift * p.inverseSize2;
        coordinate[2] = tilt;
        mass[2] = shift;
        density2[2] = thinning;
        moments[2][2] = p.phi2 * shift * p.reduced.size * p.inverseSize2 * p.inverseSize2;
        count[2] = p.x * thinning;
        p.tiltTerms(this);
        first[2] = third[0] = p.gap * (p.x * thinning + p.withCompression);
        second[2] = third[1] = p.x * density2[1] * thinning + p.withExchange;
        third[2] = 1 + p.x * thinning * thinning + p.withItself;
    }

    /** The first diagonal entry alone: the stiffness against compression. */
    public double compression() {
        return phase.gap * phase.gap * phase.bulkModulus();
    }

    /** Zero on the spinodal. It also prepares {@link #nullVector} and {@link #otherwisePositive}. */
    public double determinant() {
        double[] first = entries[0];
        double h00 = first[0];
        double h01 = first[1];
        double h02 = first[2];
        double h11 = entries[1][1];
        double h12 = entries[1][2];
        double h22 = entries[2][2];
        a00 = h11 * h22 - h12 * h12;
        a11 = h00 * h22 - h02 * h02;
        a22 = h00 * h11 - h01 * h01;
        a01 = h02 * h12 - h01 * h22;
        a02 = h01 * h12 - h02 * h11;
        a12 = h01 * h02 - h00 * h12;
        return h00 * a00 + h01 * a01 + h02 * a02;
    }

    /** dp/d(logit η) at constant T and composition, over the ideal gas's pressure. */
    public double stiffness() {
        return entries[0][0] / phase.gap;
    }

    /** Sets {@code out} to the derivatives of the three potentials and the pressure by one of the phase's coordinates. */
    public void slopes(int j, double[] out) {
        double scale = 1 / (phase.meanSize * coordinate[j]);
        out[2] = directions == 3 ? entries[2][j] * scale / moments[2][2] : 0;
        out[1] = (entries[1][j] * scale - moments[1][2] * out[2]) / moments[1][1];
        out[0] = (entries[0][j] * scale - moments[0][1] * out[1] - moments[0][2] * out[2]) / moments[0][0];
        out[3] = phase.idealPressure() * entries[0][j] / (phase.gap * coordinate[j]);
    }

    /** Whether the phase is stable against small disturbances. */
    public boolean positive() {
        return determinant() > 0 && a22 > 0 && entries[0][0] > 0;
    }

    /** The same, for disturbances that keep the distribution. */
    public boolean positiveAtFixedTilt() {
        return entries[0][0] > 0 && entries[0][0] * entries[1][1] > entries[0][1] * entries[0][1];
    }

    /** On the spinodal: whether the other eigenvalues are positive, which includes mechanical stability. */
    public boolean otherwisePositive() {
        return a00 + a11 + a22 > 0 && entries[0][0] + entries[1][1] + (directions == 3 ? entries[2][2] : 0) > 0;
    }

    /** The direction in which the null vector is longest. */
    public int softest() {
        if (directions == 3 && Math.abs(a22) > Math.max(Math.abs(a00), Math.abs(a11))) {
            return 2;
        }
        return Math.abs(a11) > Math.abs(a00) ? 1 : 0;
    }

    /**
     * Sets {@code u} to the unit null vector that points along a reference, by one step of inverse iteration, which
     * is exact on the spinodal and smooth beside it.
     *
     * @return about the product of the other eigenvalues
     */
    public double nullVector(double[] reference, double[] u) {
        double u0 = a00 * reference[0] + a01 * reference[1] + a02 * reference[2];
        double u1 = a01 * reference[0] + a11 * reference[1] + a12 * reference[2];
        double u2 = a02 * reference[0] + a12 * reference[1] + a22 * reference[2];
        double norm = Math.sqrt(u0 * u0 + u1 * u1 + u2 * u2);
        double length = u0 * reference[0] + u1 * reference[1] + u2 * reference[2] < 0 ? -norm : norm;
        double inverse = 1 / length;
        u[0] = u0 * inverse;
        u[1] = u1 * inverse;
        u[2] = u2 * inverse;
        return length;
    }

    /** The third derivative along {@code u}, for a phase with the parent's distribution. */
    public double cubicForm(double[] u) {
        double r1 = dot(density1, u);
        double r2 = dot(density2, u);
        double m = dot(mass, u);
        Tilt tilt = phase.reduced.tilt;
        double entropy = tilt == null ? 0 : m * m * (6 * tilt.rate()[3] * m - 3 * r2);
        return phase.x * (entropy - r2 * r2 * r2) - phase.x1 * r1 * r1 * r1 + phase.cubicForm(this, u);
    }

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
