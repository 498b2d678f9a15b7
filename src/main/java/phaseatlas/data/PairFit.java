package phaseatlas.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.saft.Molecule;

/**
 * The parameters of a pair that bring its equilibria nearest to measured ones of any kinds, by weighted least squares
 * in all that was measured.
 *
 * @param mixture with the fitted values
 * @param estimates of those that were asked for
 * @param residuals one for each measurement, in their order
 */
public record PairFit(
        Mixture mixture, List<FittedParameter> estimates, List<Residual> residuals, List<String> warnings) {
    /** Keeps the fit to seconds. */
    public static final int MAX_POINTS = 10_000;

    /** The volume of the unlike bond is not among them, since data hardly tell it from the energy. */
    public static final List<PairParameter> FITTABLE =
            List.of(PairParameter.KIJ, PairParameter.SLOPE, PairParameter.LIJ, PairParameter.BOND_ENERGY);

    public PairFit {
        estimates = List.copyOf(estimates);
        residuals = List.copyOf(residuals);
        warnings = List.copyOf(warnings);
    }

    /** Of k_ij alone. */
    public static PairFit of(Mixture mixture, List<Measurement> points) {
        return of(mixture, points, List.of(PairParameter.KIJ));
    }

    /**
     * Fits these parameters, whatever the mixture has for them, and holds its others. With none it only compares.
     * Interrupting the thread cancels it.
     */
    public static PairFit of(Mixture mixture, List<Measurement> points, Collection<PairParameter> wanted) {
        scaleOf(mixture);
        check(mixture, points);
        for (PairParameter parameter : wanted) {
            if (!FITTABLE.contains(parameter)) {
                throw new BadInputException(parameter.id() + " cannot be fitted");
            } else if (!mixture.pairParameters().contains(parameter)) {
                throw Interaction.notTaken(
                        parameter, "this pair in " + mixture.model().id());
            }
        }
        List<PairParameter> fitted = FITTABLE.stream().filter(wanted::contains).toList();
        List<String> warnings = new ArrayList<>();
        Misfit misfit = new Misfit(mixture, points);
        Misfit.Trial best = fitted.isEmpty()
                ? misfit.at(mixture.interaction())
                : FitSearch.of(misfit, origin(mixture, fitted, warnings), fitted, warnings);
        List<FittedParameter> estimates = new Sensitivity(misfit, best, fitted).estimates(warnings);
        FitComparison comparison = FitComparison.of(misfit, best);
        warnings.addAll(FitWarnings.of(comparison, !fitted.isEmpty()));
        return new PairFit(mixture.withInteraction(best.pair()), estimates, comparison.residuals(), warnings);
    }

    /** For each isotherm and isobar, for the other points by kind, and last for all. */
    public List<Deviations> deviations() {
        return Deviations.of(residuals);
    }

    /** All but the residuals, for points from a file of that name. */
    public FittedPair summary(String source) {
        return new FittedPair(mixture, estimates, deviations(), warnings, source);
    }

    /** The units in which measurements are compared with this mixture. */
    public static Scale scaleOf(Mixture mixture) {
        return mixture.scale()
                .orElseThrow(() -> new BadInputException(
                        "Measured points need a mixture with physical units: choose two substances first"));
    }

    /** The combining rules for what is fitted, and the mixture's own values for the rest. */
    private static Interaction origin(Mixture mixture, List<PairParameter> fitted, List<String> warnings) {
        Interaction origin = mixture.interaction();
        for (PairParameter parameter : fitted) {
            origin = origin.with(parameter, Interaction.NONE.get(parameter));
        }
        if (!fitted.contains(PairParameter.BOND_ENERGY)) {
            return origin;
        }
        Interaction combined = mixture.withInteraction(origin).combinedInteraction();
        origin = origin.with(PairParameter.BOND_ENERGY, combined.bondEnergy());
        if (combined.bondVolume() > 0) {
            return origin;
        }
        Molecule bonding = Collections.max(mixture.model().molecules(), Comparator.comparingDouble(Molecule::kappaAb));
        if (bonding.kappaAb() == 0 || origin.has(PairParameter.BOND_VOLUME)) {
            throw new BadInputException(
                    "The unlike bond has no volume, so its energy has no effect. Give kappa-ab-ij above 0, such as 0.03");
        }
        warnings.add("The combining rule gives the unlike bond no volume, so it takes that of " + bonding.name()
                + ". kappa-ab-ij gives another.");
        return origin.with(PairParameter.BOND_VOLUME, bonding.kappaAb());
    }

    private static void check(Mixture mixture, List<Measurement> points) {
        if (points.isEmpty() || points.size() > MAX_POINTS) {
            throw new BadInputException("A fit takes from 1 to " + MAX_POINTS + " points, not " + points.size());
        }
        for (int i = 0; i < points.size(); i++) {
            Measurement point = points.get(i);
            if (point.kelvin() <= 0
                    || point.pascal() <= 0
                    || Double.isInfinite(point.kelvin())
                    || Double.isInfinite(point.pascal())
                    || point.compositions().anyMatch(x -> x < 0 || x > 1)) {
                throw new BadInputException(
                        "Point " + (i + 1) + " needs T and p above 0, and mole fractions from 0 to 1");
            }
            if (mixture.polydisperse()
                    && point.kind() != Measurement.Kind.CRITICAL
                    && !point.kind().isEndPoint()) {
                throw new BadInputException(
                        "A homologue can be fitted to critical points and end points only, and point " + (i + 1)
                                + " is of the kind " + point.kind().id());
            }
        }
        if (points.stream().noneMatch(point -> point.conditions() > 0 && !point.isPure())) {
            throw new BadInputException(
                    "These points say nothing about k_ij: they are of pure components, or too little of each was measured");
        }
    }
}
