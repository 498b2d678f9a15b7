package phaseatlas.virial;

import java.util.SplittableRandom;

/** Particles in a periodic cube, moved by Metropolis' rule. Pairs interact up to half the side. */
final class Box {
    /** Four to a cell of the face-centred lattice that they start from. */
    private static final int CELLS = 4;

    static final int PARTICLES = 4 * CELLS * CELLS * CELLS;

    /** Linear interpolation is then good to a part in a million of the well. */
    private static final int TABLE_SIZE = 2048;

    private final double side;
    private final SplittableRandom random;

    /** In units of the side, as [axis][particle]. */
    private final double[][] positions = new double[3][PARTICLES];

    private final double[][] pairEnergies = new double[PARTICLES][PARTICLES];
    private final double[] squares = new double[PARTICLES];
    private final double[] trialEnergies = new double[PARTICLES];
    private final double[] energyTable = new double[TABLE_SIZE + 2];
    private final double tableEnd;
    private final double tableScale;

    Box(Yukawa potential, double density, SplittableRandom random) {
        this.random = random;
        side = Math.cbrt(PARTICLES / density);
        tableEnd = cutoff() * cutoff();
        // The table is even in 1/r², which puts its points where the potential is steep.
        tableScale = TABLE_SIZE / (1 - 1 / tableEnd);
        for (int i = 0; i <= TABLE_SIZE; i++) {
            energyTable[i] = potential.energy(Math.sqrt(1 / (1 - i / tableScale)));
        }
        for (int i = 0; i < PARTICLES; i++) {
            int[] cell = {i / 4 % CELLS, i / 4 / CELLS % CELLS, i / 4 / CELLS / CELLS};
            for (int axis = 0; axis < 3; axis++) {
                boolean onFace = i % 4 < 3 && i % 4 != axis;
                positions[axis][i] = (cell[axis] + (onFace ? 0.5 : 0)) / CELLS;
            }
        }
        for (int i = 0; i < PARTICLES; i++) {
            measureFrom(i);
            energies(i, pairEnergies[i]);
        }
    }

    double cutoff() {
        return side / 2;
    }

    /** Tries to move each particle by up to {@code step} along each axis, and returns the fraction that moved. */
    double sweep(double beta, double step) {
        int accepted = 0;
        double[] old = new double[3];
        for (int i = 0; i < PARTICLES; i++) {
            for (int axis = 0; axis < 3; axis++) {
                old[axis] = positions[axis][i];
                double moved = old[axis] + step / side * (2 * random.nextDouble() - 1);
                positions[axis][i] = moved - Math.floor(moved);
            }
            measureFrom(i);
            if (accepts(i, beta)) {
                accepted++;
            } else {
                for (int axis = 0; axis < 3; axis++) {
                    positions[axis][i] = old[axis];
                }
            }
        }
        return (double) accepted / PARTICLES;
    }

    /** Counts each pair once, in bins of that width from r = 1. */
    void countPairs(double width, long[] counts) {
        for (int i = 1; i < PARTICLES; i++) {
            measureFrom(i);
            for (int j = 0; j < i; j++) {
                int bin = (int) ((Math.sqrt(squares[j]) - 1) / width);
                if (bin < counts.length) {
                    counts[bin]++;
                }
            }
        }
    }

    private boolean accepts(int i, double beta) {
        for (int j = 0; j < PARTICLES; j++) {
            if (squares[j] < 1 && j != i) {
                return false;
            }
        }
        energies(i, trialEnergies);
        double change = 0;
        for (int j = 0; j < PARTICLES; j++) {
            change += trialEnergies[j] - pairEnergies[i][j];
        }
        if (change > 0 && random.nextDouble() >= Math.exp(-beta * change)) {
            return false;
        }
        for (int j = 0; j < PARTICLES; j++) {
            pairEnergies[i][j] = trialEnergies[j];
            pairEnergies[j][i] = trialEnergies[j];
        }
        return true;
    }

    /** Sets the squared distances from particle i to the nearest image of each particle. */
    private void measureFrom(int i) {
        double[] xs = positions[0];
        double[] ys = positions[1];
        double[] zs = positions[2];
        double x = xs[i];
        double y = ys[i];
        double z = zs[i];
        double scale = side * side;
        for (int j = 0; j < squares.length; j++) {
            double dx = 0.5 - Math.abs(Math.abs(xs[j] - x) - 0.5);
            double dy = 0.5 - Math.abs(Math.abs(ys[j] - y) - 0.5);
            double dz = 0.5 - Math.abs(Math.abs(zs[j] - z) - 0.5);
            squares[j] = scale * (dx * dx + dy * dy + dz * dz);
        }
    }

    /** The potential is shifted to 0 at the cut-off, where a step would add a force. */
    private void energies(int i, double[] energies) {
        squares[i] = tableEnd;
        for (int j = 0; j < PARTICLES; j++) {
            double place = Math.min(TABLE_SIZE, (1 - 1 / squares[j]) * tableScale);
            int k = (int) place;
            energies[j] =
                    energyTable[k] + (place - k) * (energyTable[k + 1] - energyTable[k]) - energyTable[TABLE_SIZE];
        }
    }
}
