package phaseatlas.fluid.models;

/** A component's critical point, with T and p reduced by those of component 1. */
public record ReducedCriticalPoint(double temperature, double pressure, double eta) {
    public double logitEta() {
        return Math.log(eta / (1 - eta));
    }
}
