package phaseatlas.fluid;

/** A hard-sphere repulsion with van der Waals' attraction: F = f(η) − α, or p = ρRT·Z(y) − aρ². */
public interface HardSphereModel extends OneFluidModel {
    /** Sets {@code f[i]} to η^i d^i f/dη^i for i ≤ order. The hard spheres' Z is 1 + {@code f[1]}. */
    void repulsion(double eta, double gap, int order, double[] f);

    @Override
    default void residual(double eta, double gap, double tau, int order, double[][] out) {
        repulsion(eta, gap, order, out[0]);
        out[0][0] -= tau * eta;
        out[1][0] = -tau * eta;
    }
}
