package phaseatlas.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The nodes of a curve from end to end, with the reason for each end. */
public record Stretch<E>(List<Node> nodes, E from, E to) {
    /**
     * Follows a curve both ways from a seed.
     *
     * @param follow extends the nodes from the last one, and says why it stopped
     * @param loop the reason that means the curve has come back to its seed
     */
    public static <E> Stretch<E> through(Node seed, Function<List<Node>, E> follow, E loop) {
        List<Node> back = new ArrayList<>(List.of(seed.reversed()));
        E from = follow.apply(back);
        List<Node> nodes = Node.reversed(back);
        return new Stretch<>(nodes, from, from.equals(loop) ? loop : follow.apply(nodes));
    }
}
