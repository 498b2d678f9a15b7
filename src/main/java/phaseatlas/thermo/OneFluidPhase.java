package phaseatlas.thermo;

import phaseatlas.fluid.OneFluidModel;

/**
 * The fast kernel, for a pure fluid's F(η, α) and the one-fluid rule. Then ψ_res = N·F(B, A/N), where the number
 * density N is linear in the moments and the attraction A is quadratic, so all derivatives have closed forms.
 */
final class OneFluidPhase extends BinaryPhase {
    /** η^i α^j times the derivatives of F, as {@link OneFluidModel#residual} gives them. */
    final double[][] residual = OneFluidModel.newDerivatives();

    /** Per unit step in each direction of the {@link Hessian}: the relative change of α, ... */
    final double[] pull = new double[3];

    /** ... and the second derivatives of A over A. */
    final double[][] curvature = new double[3][3];

    /** The first rows of the derivatives, which every state reads. */
    private final double[] byEta = residual[0];

    private final double[] byAlpha = residual[1];
    private final double[] twiceByAlpha = residual[2];

    private final OneFluidModel model;
    private final Attraction q = new Attraction();

    /** Half the gradient of A with respect to the moments, over B. */
    private double fieldB;

    private double fieldP;
    private double fieldM;

    /** A/B². */
    private double meanAttraction;

    private double inverseAttraction;

    OneFluidPhase(ReducedMixture mixture, OneFluidModel model) {
        super(mixture);
        this.model = model;
    }

    @Override
    double setTemperature(double logT) {
        q.set(mixture.attraction(logT));
        return q.temperature;
    }

    @Override
    double evaluate(int order) {
        fieldB = q.bb + q.bp * phi2 + q.bm * massMoment;
        fieldP = q.bp + q.pp * phi2 + q.pm * massMoment;
        fieldM = q.bm + q.pm * phi2 + q.mm * massMoment;
        meanAttraction = fieldB + fieldP * phi2 + fieldM * massMoment;
        inverseAttraction = 1 / meanAttraction;
        model.residual(eta, gap, tau(), order, residual);
        return 1 + byEta[1] + byAlpha[0];
    }

    @Override
    public double tau() {
        return meanAttraction * meanSize;
    }

    @Override
    public double poleOrder() {
        return Math.max(1, gap * byEta[2] / byEta[1]);
    }

    @Override
    double largestTerms() {
        // In the less attractive component the attraction is itself a difference of larger terms.
        double terms = q.bb + phi2 * (2 * Math.abs(q.bp) + phi2 * Math.abs(q.pp));
        return Math.abs(byEta[0]) + Math.abs(byEta[1]) - 2 * byAlpha[0] * terms * inverseAttraction;
    }

    @Override
    void addPotentials(double[] potentials) {
        double perParticle = byEta[0] - byAlpha[0];
        double perField = 2 * byAlpha[0] * inverseAttraction * inverseMeanSize;
        potentials[0] += perParticle + byEta[1] * inverseMeanSize + perField * fieldB;
        potentials[1] += perParticle * (mixture.inverseSize - 1) + perField * fieldP;
        potentials[2] += perField * fieldM - mixture.sizeSpread * mixture.inverseSize * perParticle;
    }

    @Override
    double bulkModulus() {
        return 1 + 2 * (byEta[1] + byAlpha[0] + byAlpha[1]) + byEta[2] + twiceByAlpha[0];
    }

    @Override
    void exchangeTerms(BinaryHessian basis) {
        double w = basis.moments[1][1];
        double z = basis.moments[1][2];
        pull[0] = gap;
        curvature[0][0] = 2 * gap * gap;
        terms(1, basis.count[1], fieldP * w + fieldM * z, q.pp * w * w + (2 * q.pm * w + q.mm * z) * z);
    }

    @Override
    void tiltTerms(BinaryHessian basis) {
        double z = basis.moments[2][2];
        terms(2, basis.count[2], fieldM * z, q.mm * z * z);
        double bend = 2 * z * (q.pm * basis.moments[1][1] + q.mm * basis.moments[1][2]) * inverseAttraction;
        curvature[1][2] = bend;
        curvature[2][1] = bend;
        withExchange = byAlpha[0] * bend + twiceByAlpha[0] * pull[1] * pull[2];
    }

    /** Of one direction, given the change of N along it, and half the slope and curvature of A. */
    private void terms(int direction, double count, double halfSlope, double halfBend) {
        double change = 2 * halfSlope * inverseAttraction;
        double bend = 2 * halfBend * inverseAttraction;
        double relative = change - count;
        double[] row = curvature[direction];
        pull[direction] = relative;
        row[0] = curvature[0][direction] = gap * change;
        row[direction] = bend;
        withCompression = count * byEta[1] + byAlpha[0] * change + (byAlpha[1] + twiceByAlpha[0]) * relative;
        withItself = byAlpha[0] * bend + twiceByAlpha[0] * relative * relative;
    }

    @Override
    double cubicForm(BinaryHessian basis, double[] u) {
        double h = gap * u[0];
        double n = Hessian.dot(basis.count, u);
        double e = Hessian.dot(pull, u);
        double bend = u[0] * Hessian.dot(curvature[0], u)
                + u[1] * Hessian.dot(curvature[1], u)
                + u[2] * Hessian.dot(curvature[2], u);
        return h * h * (byEta[3] * h + 3 * (n * byEta[2] + e * byAlpha[2]))
                + 3 * h * (bend * byAlpha[1] + e * e * twiceByAlpha[1])
                + e * (3 * twiceByAlpha[0] * (bend - n * e) + residual[3][0] * e * e);
    }

    @Override
    PathExpansion newExpansion(BinaryHessian basis) {
        return new OneFluidExpansion(this, basis);
    }
}
