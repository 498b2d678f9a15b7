package phaseatlas.surface;

import java.util.Comparator;
import java.util.List;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;

/**
 * A two-phase region of one isobar, with what tells it from the others there.
 *
 * @param poor the side with less of component 2
 * @param poorKind what that side is; the other is its counterpart
 * @param outside whether it lies wholly beyond a wall of the box
 */
record Band(
        double pressure, End cold, End hot, RegionSide poor, RegionSide rich, Sheet.Kind poorKind, boolean outside) {
    /** Neighbouring rows of a surface lie at most this far apart, in the box or as a part of the region's size. */
    private static final double STEP = 0.065;

    private static final double RELATIVE_STEP = 0.25;
    private static final double LEAST_STEP = 0.015;
    /** The relative difference in temperature within which a region's end is a state that the section lists. */
    private static final double SAME = 1e-9;

    /** How a region ends. A three-phase state counts by the phase that the region lacks, in order of x. */
    enum End {
        FIRST_COMPONENT,
        SECOND_COMPONENT,
        CRITICAL,
        AZEOTROPE,
        WITHOUT_POOREST,
        WITHOUT_MIDDLE,
        WITHOUT_RICHEST,
        /** The region goes on under another name. */
        RENAMED,
        OPEN;

        boolean threePhase() {
            return this == WITHOUT_POOREST || this == WITHOUT_MIDDLE || this == WITHOUT_RICHEST;
        }

        static End of(Section section, TieLine line) {
            for (Coexistence three : section.threePhase()) {
                if (at(line, three.temperature())) {
                    List<State> phases = three.phases().stream()
                            .sorted(Comparator.comparingDouble(State::x))
                            .toList();
                    double middle = phases.get(1).x();
                    double poorOff = Math.abs(line.first().x() - middle);
                    double richOff = Math.abs(line.second().x() - middle);
                    boolean poorIsMiddle =
                            poorOff < Math.abs(line.first().x() - phases.get(0).x());
                    boolean richIsMiddle =
                            richOff < Math.abs(line.second().x() - phases.get(2).x());
                    return poorIsMiddle ? WITHOUT_POOREST : richIsMiddle ? WITHOUT_RICHEST : WITHOUT_MIDDLE;
                }
            }
            if (section.criticalPoints().stream().anyMatch(point -> at(line, point.temperature()))) {
                return CRITICAL;
            }
            if (section.azeotropes().stream().anyMatch(point -> at(line, point.temperature()))) {
                return AZEOTROPE;
            }
            return line.second().x() == 0 ? FIRST_COMPONENT : line.first().x() == 1 ? SECOND_COMPONENT : OPEN;
        }

        private static boolean at(TieLine line, double temperature) {
            return Math.abs(line.temperature() / temperature - 1) < SAME;
        }
    }

    static Band of(List<TieLine> lines, End cold, End hot, Sheet.Kind poorKind, Extent extent) {
        return new Band(
                lines.get(0).pressure(),
                cold,
                hot,
                new RegionSide(lines.stream().map(TieLine::first).toList(), extent),
                new RegionSide(lines.stream().map(TieLine::second).toList(), extent),
                poorKind,
                lines.get(lines.size() - 1).temperature() <= extent.tFrom()
                        || lines.get(0).temperature() >= extent.tTo());
    }

    RegionSide side(boolean richer) {
        return richer ? rich : poor;
    }

    Sheet.Kind kind(boolean richer) {
        if (!richer || poorKind == Sheet.Kind.LIQUID_LIQUID) {
            return poorKind;
        }
        return poorKind == Sheet.Kind.DEW ? Sheet.Kind.BUBBLE : Sheet.Kind.DEW;
    }

    boolean endsLike(Band other) {
        return cold == other.cold && hot == other.hot;
    }

    double distance(Band other) {
        return Math.max(poor.distance(other.poor), rich.distance(other.rich));
    }

    /** Whether flat facets between the two are true to the surface. */
    boolean near(Band other) {
        double size = Math.max(poor.length() + rich.length(), other.poor.length() + other.rich.length()) / 2;
        return (outside && other.outside)
                || distance(other) <= Math.max(LEAST_STEP, Math.min(STEP, RELATIVE_STEP * size));
    }
}
