package phaseatlas.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ContinuationTest {
    private interface Plane {
        double at(double x, double y);
    }

    private static ImplicitCurve curve(Plane equation) {
        return new ImplicitCurve(new CurveEquations() {
            @Override
            public int unknowns() {
                return 2;
            }

            @Override
            public void evaluate(double[] z, double[] f) {
                f[0] = equation.at(z[0], z[1]);
            }
        });
    }

    private static List<Node> walk(ImplicitCurve curve, double x, double y, int steps) {
        List<Node> nodes = new ArrayList<>(List.of(curve.holding(new double[] {x, y}, 0)));
        Continuation continuation = new Continuation(curve, nodes.get(0), 0.3);
        while (nodes.size() <= steps
                && Math.hypot(
                                nodes.get(nodes.size() - 1).z(0),
                                nodes.get(nodes.size() - 1).z(1))
                        < 2) {
            nodes.add(continuation.next(0.5));
        }
        return nodes;
    }

    @Test
    void goesRoundTurningPoints() {
        ImplicitCurve circle = curve((x, y) -> x * x + y * y - 1);
        List<Node> nodes = walk(circle, 0, 1, 40);

        assertThat(nodes)
                .allSatisfy(node -> assertThat(Math.hypot(node.z(0), node.z(1))).isCloseTo(1, within(1e-11)));
        assertThat(circle.covers(nodes, new double[] {-0.6, 0.8}, 1e-8)).isTrue();
        assertThat(circle.covers(nodes, new double[] {-0.6, 0.81}, 1e-4)).isFalse();
    }

    @Test
    void takesTheCornerOfANearCrossing() {
        List<Node> nodes = walk(curve((x, y) -> y * y - x * x - 1e-9), -1, 1, 200);

        assertThat(nodes).allMatch(node -> node.z(1) > 0);
        assertThat(nodes.get(nodes.size() - 1).z(0)).isGreaterThan(1);
    }

    @Test
    void leapsATrueCrossing() {
        List<Node> nodes = walk(curve((x, y) -> y * y - x * x), -1, 1, 200);

        assertThat(nodes.get(nodes.size() - 1).z(1)).isLessThan(-1);
    }

    @Test
    void findsARootOfAFunctionThatIsUndefinedOnOneSide() {
        DoubleUnaryOperator vanishing = x -> x < 0.6 ? Double.NaN : 0.5 - x * x;

        assertThat(Roots.solve(vanishing, 0, Double.NaN, 2, -3.5, 1e-13).at()).isCloseTo(Math.sqrt(0.5), within(1e-12));
    }
}
