package phaseatlas.thermo;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.models.FluidEnergy;
import phaseatlas.numerics.Adjugate;

/**
 * The Hessian for any number of components. Each direction after the first enriches one component at the expense of
 * all. The component that fills most has none, which keeps the basis well apart however the composition is skewed.
 */
final class MulticomponentHessian extends Hessian {
    private final MulticomponentPhase phase;

    /** The component that had no direction at the last update. */
    private int major;

    /** Per unit step in each direction, what the enriched component gains in φ before all give way. */
    private final double[] gain;

    /** The second derivatives of E by each φ, averaged over the other φ. */
    private final double[] mean;

    private final double[] column;

    /** Where b is quadratic, the steps of compression that each direction gives back so as to hold η. */
    final double[] relief;

    private @Nullable Adjugate adjugate;
    private @Nullable MulticomponentExpansion expansion;

    MulticomponentHessian(MulticomponentPhase phase) {
        super(phase);
        this.phase = phase;
        gain = newVector();
        mean = newVector();
        column = newVector();
        relief = newVector();
    }

    /** The place of the component that a direction enriches. */
    private int enriched(int direction) {
        return direction <= major ? direction - 1 : direction;
    }

    @Override
    public Hessian update() {
        MulticomponentPhase p = phase;
        FluidEnergy energy = p.energy;
        double[] phi = p.phi;
        double[] inverseSizes = p.feed.inverseSizes;
        major = p.major;
        double withEta = 0;
        for (int i = 0; i < directions; i++) {
            int row = p.second(i + 1);
            double own = phi[i];
            double sum = own * energy.get(row + i + 1);
            for (int k = 0; k < i; k++) {
                double entry = energy.get(row + k + 1);
                sum += phi[k] * entry;
                mean[k] += own * entry;
            }
            mean[i] = sum;
            withEta += own * energy.get(row);
        }
        double overall = p.inverseOwnSize;
        for (int i = 0; i < directions; i++) {
            overall += phi[i] * mean[i];
        }
        double[] first = entries[0];
        first[0] = compression();
        for (int j = 1; j < directions; j++) {
            int a = enriched(j);
            double scale = 1 / Math.sqrt(phi[a] * (1 - phi[a]));
            coordinate[j] = scale;
            gain[j] = scale * phi[a];
            // The ideal gas adds to E's terms, with 1/b in place of each sum over the mole fractions.
            column[j] = mean[a] + inverseSizes[a];
            double weight = p.ownSize * gain[j];
            double shared = overall - column[j];
            int own = p.second(a + 1);
            double[] row = entries[j];
            row[0] = first[j] = p.gap * weight * (energy.get(own) - withEta + inverseSizes[a] - p.inverseOwnSize);
            for (int l = 1; l <= j; l++) {
                row[l] = entries[l][j] = weight * gain[l] * (energy.get(own + enriched(l) + 1) - column[l] + shared);
            }
            row[j] += weight * scale * inverseSizes[a];
        }
        if (p.feed.overlaps.length > 0) {
            relieve();
        }
        return this;
    }

    private void relieve() {
        double[] first = entries[0];
        for (int j = 1; j < directions; j++) {
            relief[j] = coordinate[j] * phase.excessShare[enriched(j)] / phase.gap;
            double before = first[j];
            entries[j][0] = first[j] = before - relief[j] * first[0];
            for (int l = 1; l <= j; l++) {
                entries[j][l] = entries[l][j] = entries[j][l] - relief[j] * first[l] - relief[l] * before;
            }
        }
    }

    @Override
    public double[][] densities() {
        for (int i = 0; i < directions; i++) {
            densities[i][0] = phase.gap;
            for (int j = 1; j < directions; j++) {
                densities[i][j] = (enriched(j) == i ? coordinate[j] : 0) - gain[j] - relief[j] * phase.gap;
            }
        }
        return densities;
    }

    @Override
    public double position(int direction) {
        return direction == 0 ? phase.logitEta() : phase.logPhi[enriched(direction)] - phase.logPhi[major];
    }

    @Override
    public void toCoordinates(double[] changes) {
        double first = change(0, changes);
        double second = change(1, changes);
        for (int i = directions - 1; i > 1; i--) {
            column[i] = change(i, changes) - second;
        }
        column[1] = second - first;
        System.arraycopy(column, 1, changes, 1, directions - 1);
    }

    /** That of a component's position. */
    private double change(int place, double[] changes) {
        return place == major ? 0 : changes[place < major ? place + 1 : place];
    }

    @Override
    public void work(double[] ofMoments, double[] out) {
        double others = phase.work(ofMoments) / phase.swell - ofMoments[0];
        out[0] = phase.swell * phase.gap * (ofMoments[0] + others);
        for (int j = 1; j < directions; j++) {
            out[j] = phase.swell * gain[j] * ((enriched(j) == 0 ? 0 : ofMoments[enriched(j)]) - others)
                    - relief[j] * out[0];
        }
    }

    /** Logit φ thins the first component, and a tilt enriches its own. To enrich the major one is to thin all others. */
    @Override
    public double slopes(int byCoordinate, double[] out) {
        int place = byCoordinate == 1 ? 0 : byCoordinate;
        double sign = byCoordinate == 1 ? -1 : 1;
        Arrays.fill(column, 0);
        for (int j = 0; j < directions; j++) {
            boolean moves = byCoordinate == 0 ? j == 0 : j > 0 && (place == major || place == enriched(j));
            double step = (j > 0 && place == major ? -sign : sign) / coordinate[j];
            for (int i = 0; moves && i < directions; i++) {
                column[i] += entries[j][i] * step;
            }
        }
        // The column holds the changes of μ/b summed over each direction's changes of the volumes.
        double average = column[0] / (phase.gap * phase.ownSize);
        double rest = 0;
        for (int j = 1; j < directions; j++) {
            double above = (column[j] + relief[j] * column[0]) / (phase.ownSize * gain[j]);
            out[enriched(j)] = above;
            rest += phase.phi[enriched(j)] * above;
        }
        out[major] = -rest / phase.phi[major];
        for (int i = 1; i < directions; i++) {
            out[i] -= out[0];
        }
        out[0] += average;
        return phase.idealPressure() * column[0] / phase.gap;
    }

    @Override
    public double determinant() {
        return adjugate().of(entries);
    }

    @Override
    public boolean otherwisePositive() {
        return adjugate().positiveWithout(entries, softest());
    }

    @Override
    public int softest() {
        return adjugate().largestDiagonal();
    }

    @Override
    public double nullVector(double[] reference, double[] u) {
        return adjugate().unitProduct(reference, u);
    }

    @Override
    public boolean positive() {
        return determinant() > 0 && otherwisePositive();
    }

    @Override
    public double cubicForm(double[] u) {
        expansion = expansion == null ? newExpansion() : expansion;
        return expansion.cubicForm(u);
    }

    @Override
    double[] after(double[] step) {
        double[] logAmounts = new double[directions];
        densities();
        Arrays.setAll(
                logAmounts, i -> phase.logFraction(i) + Math.log(1 + MathArrays.linearCombination(densities[i], step)));
        double[] coordinates = new double[directions];
        phase.feed.compose(logAmounts, coordinates);
        coordinates[0] = logitEtaAfter(step);
        return coordinates;
    }

    @Override
    MulticomponentExpansion newExpansion() {
        return new MulticomponentExpansion(phase, this);
    }

    private Adjugate adjugate() {
        adjugate = adjugate == null ? new Adjugate(directions) : adjugate;
        return adjugate;
    }
}
