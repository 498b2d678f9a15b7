package phaseatlas.atlas.lines;

import phaseatlas.atlas.BoundaryKind;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.thermo.ReducedMixture;

/**
 * What singles out one line of the map: two tests that vanish together at a critical point, which may also have to
 * coexist with some other phases.
 */
enum Condition {
    TRICRITICAL(BoundaryKind.TCP, 0, Test.C4, Test.C5),
    DOUBLE_END_POINT(BoundaryKind.DCEP, 1, Test.DISTANCE, Test.DISTANCE_SLOPE),
    /** By the same-distribution test a homologue's line can end at c₄ = 0, so a gap opens where c₄ touches zero. */
    DOUBLE_LOCAL_END(BoundaryKind.DCEP, 0, Test.C4, Test.C4_SLOPE),
    PRESSURE_STEP(BoundaryKind.CPSP, 0, Test.PRESSURE_SLOPE, Test.PRESSURE_BEND),
    UPPER_END_POINT_AT_T_MIN(BoundaryKind.ZERO_KELVIN, 1, Test.DISTANCE, Test.T_MIN),
    LOWER_END_POINT_AT_T_MIN(BoundaryKind.LOWER_END_POINT, 1, Test.DISTANCE, Test.T_MIN),
    AZEOTROPIC_END_POINT(BoundaryKind.HETEROAZEOTROPIC, 1, Test.DISTANCE, Test.AZEOTROPE),
    CRITICAL_WITH_TWO_OTHERS(BoundaryKind.SHIELD, 2, Test.DISTANCE, Test.SECOND_DISTANCE),
    EXTREMUM_AT_COUNTED_PRESSURE(BoundaryKind.HIGH_PRESSURE, 0, Test.COUNTED_PRESSURE, Test.PRESSURE_TURN),
    END_POINT_AT_COUNTED_PRESSURE(BoundaryKind.HIGH_PRESSURE, 1, Test.DISTANCE, Test.COUNTED_PRESSURE),
    END_POINT_AT_PRESSURE_LIMIT(BoundaryKind.PRESSURE_LIMIT, 1, Test.DISTANCE, Test.PRESSURE_LIMIT),
    TURN_AT_CLOSE_PACKING(BoundaryKind.CLOSE_PACKING, 0, Test.CLOSE_PACKED, Test.DENSITY_SLOPE),
    /** The gradients of both critical conditions are parallel. */
    CROSSING(BoundaryKind.DOUBLE_POINT, 0, Test.CROSSING, Test.SECOND_CROSSING),
    EXTREMUM_AT_END_POINT(BoundaryKind.PRESSURE_EXTREMUM, 1, Test.DISTANCE, Test.PRESSURE_SLOPE),
    EXTREMUM_AT_PURE_COMPONENT(BoundaryKind.PRESSURE_EXTREMUM, 0, Test.NEARLY_PURE, Test.PRESSURE_SLOPE),
    EXTREMUM_AT_LIQUID_DENSITY(BoundaryKind.PRESSURE_EXTREMUM, 0, Test.LIQUID, Test.PRESSURE_SLOPE),
    LOCAL_END_AT_END_POINT(BoundaryKind.DCEP, 1, Test.C4, Test.DISTANCE),
    LOCAL_END_AT_COUNTED_PRESSURE(BoundaryKind.HIGH_PRESSURE, 0, Test.C4, Test.COUNTED_PRESSURE),
    LOCAL_END_AT_PRESSURE_LIMIT(BoundaryKind.PRESSURE_LIMIT, 0, Test.C4, Test.PRESSURE_LIMIT);

    /** Slopes and bends are taken along the critical line. */
    enum Test {
        C4,
        C5,
        C4_SLOPE,
        DISTANCE,
        SECOND_DISTANCE,
        DISTANCE_SLOPE,
        PRESSURE_SLOPE,
        PRESSURE_BEND,
        /** Vanishes with the slope, but stays smooth where the line turns sharply. */
        PRESSURE_TURN,
        T_MIN,
        AZEOTROPE,
        COUNTED_PRESSURE,
        PRESSURE_LIMIT,
        CLOSE_PACKED,
        NEARLY_PURE,
        LIQUID,
        DENSITY_SLOPE,
        CROSSING,
        SECOND_CROSSING
    }

    final BoundaryKind kind;
    final int trialPhases;
    final Test first;
    final Test second;

    Condition(BoundaryKind kind, int trialPhases, Test first, Test second) {
        this.kind = kind;
        this.trialPhases = trialPhases;
        this.first = first;
        this.second = second;
    }

    /** The classic lines are drawn where they are not stable too, as in the papers. */
    boolean drawnWhole() {
        return followedWhole() || this == DOUBLE_END_POINT;
    }

    /** The others are left soon after they lose stability, which they do not regain. */
    boolean followedWhole() {
        return this == TRICRITICAL || this == PRESSURE_STEP;
    }

    /** Whether a test is itself a difference, which the Jacobian then differences again. */
    boolean nested() {
        return second == Test.C4_SLOPE
                || second == Test.DISTANCE_SLOPE
                || second == Test.PRESSURE_SLOPE
                || second == Test.PRESSURE_BEND
                || second == Test.PRESSURE_TURN
                || second == Test.DENSITY_SLOPE
                || second == Test.SECOND_CROSSING;
    }

    /** Whether a test is a slope of the pressure, which fades away next to a pure component. */
    boolean levelsPressure() {
        return first != Test.NEARLY_PURE
                && (first == Test.PRESSURE_SLOPE || second == Test.PRESSURE_SLOPE || second == Test.PRESSURE_TURN);
    }

    boolean appliesTo(ReducedMixture reduced) {
        Mixture mixture = reduced.mixture();
        boolean constantAttraction =
                reduced.asymptotes.linearInInverseTemperature() && !reduced.model.usesAcentricFactor();
        return switch (this) {
            case DOUBLE_LOCAL_END, LOCAL_END_AT_END_POINT, LOCAL_END_AT_COUNTED_PRESSURE, LOCAL_END_AT_PRESSURE_LIMIT ->
                mixture.polydisperse() && mixture.stability() == StabilityTest.SAME_DISTRIBUTION;
            case UPPER_END_POINT_AT_T_MIN, LOWER_END_POINT_AT_T_MIN -> mixture.tMin() > 0;
            case AZEOTROPIC_END_POINT -> !mixture.polydisperse();
            case END_POINT_AT_PRESSURE_LIMIT -> mixture.polydisperse();
            case TURN_AT_CLOSE_PACKING -> !constantAttraction && !reduced.truncated();
            case CROSSING -> !constantAttraction || mixture.xi() != 0 || mixture.polydisperse();
            default -> true;
        };
    }
}
