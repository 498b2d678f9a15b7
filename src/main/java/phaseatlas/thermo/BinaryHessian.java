package phaseatlas.thermo;

/** The unrolled Hessian. Its directions compress, exchange the components, and tilt a homologue at constant P. */
final class BinaryHessian extends Hessian {
    /** Per unit step in each direction: the relative changes of ρ₁, ρ₂, η and N, and the change of mean t. */
    final double[] density1 = densities[0];

    final double[] density2 = densities[1];
    final double[] filling = new double[3];
    final double[] count = new double[3];
    final double[] mass = new double[3];

    /** And the changes of the moments over B. */
    final double[][] moments = new double[3][3];

    /** What an exchange adds to P/B, apart from the factor of a partial b. */
    double exchanged;

    /** The adjugate, which is symmetric too. */
    private double a00;

    private double a01;
    private double a02;
    private double a11;
    private double a12;
    private double a22;

    private final BinaryPhase phase;

    BinaryHessian(BinaryPhase phase) {
        super(phase);
        this.phase = phase;
    }

    @Override
    public Hessian update() {
        BinaryPhase p = phase;
        // Next to a weak pole a unit of logit η would cost nothing, and pass for a soft mode.
        coordinate[0] = p.mixture.asymptotes.weakPole() ? 1 / (p.gap * Math.sqrt(Math.hypot(1, p.bulkModulus()))) : 1;
        double gap = p.gap * coordinate[0];
        density1[0] = gap;
        density2[0] = gap;
        filling[0] = gap;
        count[0] = gap;
        double[] compressing = moments[0];
        double volume2 = p.swell * p.phi2;
        compressing[0] = gap * p.swell;
        compressing[1] = gap * volume2;
        compressing[2] = gap * p.massMoment;

        double exchange = 1 / Math.sqrt(p.phi1 * p.phi2);
        double leaving = -exchange * volume2 * p.partial2;
        double gain = exchange * p.swell * p.phi1;
        double entering = gain * p.partial1;
        exchanged = gain * volume2;
        // Exactly zero for equal sizes, where the pole would magnify any rounding.
        double number = p.meanSize * exchanged * (p.partial1 * p.inverseSize2 - p.partial2);
        coordinate[1] = exchange;
        density1[1] = leaving;
        density2[1] = entering;
        count[1] = number;
        double[] exchanging = moments[1];
        exchanging[0] = exchanged * (p.partial1 - p.partial2);
        exchanging[1] = exchanged * p.partial1;
        exchanging[2] = entering * p.massMoment;
        p.exchangeTerms(this);
        double[] first = entries[0];
        double[] second = entries[1];
        first[0] = gap * gap * p.bulkModulus();
        first[1] = second[0] = gap * (number + p.withCompression);
        second[1] = p.x1 * leaving * leaving + p.x * entering * entering + p.withItself;
        if (directions == 3) {
            addTilt(first, second, entries[2]);
        }
        return this;
    }

    private void addTilt(double[] first, double[] second, double[] third) {
        BinaryPhase p = phase;
        double tilt = 1 / Math.sqrt(p.x * p.massVariance);
        double shift = tilt * p.massVariance;
        double thinning = -p.mixture.sizeSpread * shift * p.inverseSize2;
        coordinate[2] = tilt;
        mass[2] = shift;
        density2[2] = thinning;
        moments[2][2] = p.phi2 * shift * p.mixture.size * p.inverseSize2 * p.inverseSize2;
        count[2] = p.x * thinning;
        p.tiltTerms(this);
        first[2] = third[0] = filling[0] * (p.x * thinning + p.withCompression);
        second[2] = third[1] = p.x * density2[1] * thinning + p.withExchange;
        third[2] = 1 + p.x * thinning * thinning + p.withItself;
    }

    @Override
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

    @Override
    public boolean positive() {
        return determinant() > 0 && a22 > 0 && entries[0][0] > 0;
    }

    @Override
    public boolean otherwisePositive() {
        return a00 + a11 + a22 > 0 && entries[0][0] + entries[1][1] + (directions == 3 ? entries[2][2] : 0) > 0;
    }

    @Override
    public int softest() {
        if (directions == 3 && Math.abs(a22) > Math.max(Math.abs(a00), Math.abs(a11))) {
            return 2;
        }
        return Math.abs(a11) > Math.abs(a00) ? 1 : 0;
    }

    @Override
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

    @Override
    public double cubicForm(double[] u) {
        double r1 = dot(density1, u);
        double r2 = dot(density2, u);
        double m = dot(mass, u);
        Tilt tilt = phase.mixture.tilt;
        double entropy = tilt == null ? 0 : m * m * (6 * tilt.rate()[3] * m - 3 * r2);
        return phase.x * (entropy - r2 * r2 * r2) - phase.x1 * r1 * r1 * r1 + phase.cubicForm(this, u);
    }

    @Override
    public double position(int direction) {
        return phase.coordinates[direction];
    }

    /** They are the same. */
    @Override
    public void toCoordinates(double[] changes) {}

    @Override
    public void work(double[] ofMoments, double[] out) {
        out[0] = dot(moments[0], ofMoments);
        out[1] = dot(moments[1], ofMoments);
        out[2] = dot(moments[2], ofMoments);
    }

    @Override
    public double slopes(int j, double[] out) {
        double scale = 1 / (phase.meanSize * coordinate[j]);
        out[2] = directions == 3 ? entries[2][j] * scale / moments[2][2] : 0;
        double lean = moments[1][0] == 0 ? 0 : moments[1][0] / moments[0][0];
        out[1] = ((entries[1][j] - lean * entries[0][j]) * scale - moments[1][2] * out[2])
                / (moments[1][1] - lean * moments[0][1]);
        out[0] = (entries[0][j] * scale - moments[0][1] * out[1] - moments[0][2] * out[2]) / moments[0][0];
        return phase.idealPressure() * entries[0][j] / (filling[0] * coordinate[j]);
    }

    @Override
    double[] after(double[] step) {
        double grown2 = 1 + dot(density2, step);
        double mean = dot(mass, step) / grown2;
        double volume2 = grown2 * (1 + phase.mixture.sizeSpread * mean / phase.mixture.size);
        double logitPhi = phase.logitPhi() + Math.log(volume2) - Math.log(1 + dot(density1, step));
        Tilt tilt = phase.mixture.tilt;
        // Where b is quadratic, an exchange holds η to first order only.
        double bend = phase.mixture.overlap
                * Math.pow(phase.meanSize, 3)
                * Math.pow(exchanged * step[1] * phase.inverseSize2, 2);
        return tilt == null
                ? new double[] {logitEtaAfter(new double[] {step[0] + (bend == 0 ? 0 : bend / filling[0])}), logitPhi}
                : new double[] {
                    logitEtaAfter(step), logitPhi, mean * (1 + mean * (3 * tilt.rate()[3] + 4 * tilt.rate()[4] * mean))
                };
    }

    @Override
    PathExpansion newExpansion() {
        return new BinaryExpansion(phase, this);
    }
}
