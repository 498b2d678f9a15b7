package phaseatlas.thermo;

/**
 * The second and third derivatives of ψ/NkT with respect to the densities, in a basis that follows the state. The
 * first direction compresses at constant composition, and alone feels the pole. The others change the composition at
 * constant η. Each is scaled to order one, however dilute a component is. Allocates nothing.
 *
 * <p>Its vectors have at least three places. In a binary the third is an idle direction of unit stiffness.
 */
public abstract sealed class Hessian permits BinaryHessian, MulticomponentHessian {
    public final int directions;
    public final double[][] entries;

    /** Per unit step in each direction, the change of its {@link #position}. */
    public final double[] coordinate;

    final double[][] densities;

    private final Phase phase;

    Hessian(Phase phase) {
        this.phase = phase;
        directions = phase.reduced.dimension();
        int places = Math.max(3, directions);
        entries = new double[places][places];
        coordinate = new double[places];

        densities = new double[phase.reduced.components()][places];
        entries[2][2] = 1;
        coordinate[0] = 1;
    }

    public final double[] newVector() {
        return new double[coordinate.length];
    }

    /** The stiffness against compression, per unit of logit η. It needs no {@link #update}. */
    public final double compression() {
        return phase.gap * phase.gap * phase.bulkModulus();
    }

    /** Reads the phase, which must be ready for second derivatives. */
    public abstract Hessian update();

    /** By component, the relative change of its density per unit step in each direction. */
    public double[][] densities() {
        return densities;
    }

    /** The logarithm that a direction changes: logit η, the volume of one component over another's, or a tilt. */
    public abstract double position(int direction);

    /** Turns changes of the positions into changes of the phase's coordinates. */
    public abstract void toCoordinates(double[] changes);

    /** Potentials summed over the changes of the moments in each direction. */
    public abstract void work(double[] ofMoments, double[] out);

    /** Sets the derivatives of the potentials by one of the phase's coordinates, and returns that of the pressure. */
    public abstract double slopes(int byCoordinate, double[] out);

    /** Zero on the spinodal. It also prepares the next three. */
    public abstract double determinant();

    /** On the spinodal: whether the other eigenvalues are positive, which includes mechanical stability. */
    public abstract boolean otherwisePositive();

    /** The direction in which the null vector is longest. */
    public abstract int softest();

    /**
     * Sets {@code u} to the unit null vector that points along a reference, by one step of inverse iteration, which
     * is exact on the spinodal and smooth beside it.
     *
     * @return about the product of the other eigenvalues, times that of {@code u} and the reference
     */
    public abstract double nullVector(double[] reference, double[] u);

    /** Whether the phase is stable against small disturbances. */
    public abstract boolean positive();

    /** The third derivative along {@code u}. A homologue must have the parent's distribution. */
    public abstract double cubicForm(double[] u);

    /** The coordinates after a step that is linear in the densities. They are NaN where one would be negative. */
    abstract double[] after(double[] step);

    /** Of the whole of ψ/NkT. */
    abstract PathExpansion newExpansion();

    /** The logit η after a step. */
    final double logitEtaAfter(double[] step) {
        double change = coordinate[0] * step[0];
        return phase.logitEta() + Math.log((1 + phase.gap * change) / (1 - phase.eta * change));
    }

    /** The same as {@link #positive} for a homologue's disturbances that keep its distribution. */
    public final boolean positiveAtFixedTilt() {
        return entries[0][0] > 0 && entries[0][0] * entries[1][1] > entries[0][1] * entries[0][1];
    }

    /** Of three places. */
    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
