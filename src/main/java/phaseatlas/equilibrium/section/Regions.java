package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_2;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Distribution;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.Phase;

/** Turns a network's arcs into regions of tie lines, which it cuts at a binary's azeotropes. */
final class Regions {
    /** Logits of φ that differ by less may do so by rounding, which is no azeotrope. */
    private static final double DISTINCT = 1e-11;

    /** A tie line shorter than this is its critical point. */
    private static final double UNPARTED = 1e-7;

    private final Network network;
    private final Slice slice;
    private final SlicedPair pair;
    private final ImplicitCurve curve;
    private final List<Region> regions = new ArrayList<>();
    private final List<Coexistence> azeotropes = new ArrayList<>();

    Regions(Network network) {
        this.network = network;
        slice = network.slice();
        pair = new SlicedPair(slice);
        curve = new ImplicitCurve(pair);
    }

    /** Fills in the regions and azeotropes of every arc. */
    Regions filled() {
        network.arcs().forEach(this::add);
        return this;
    }

    /** In order of rising T or p. */
    List<Region> regions() {
        return regions.stream()
                .sorted(Comparator.comparingDouble(
                        region -> level(region.tieLines().get(0).first())))
                .toList();
    }

    List<State> criticalPoints() {
        return network.criticalPoints().stream()
                .map(end -> end(end).first())
                .sorted(Comparator.comparingDouble(this::level))
                .toList();
    }

    List<Coexistence> threePhase() {
        return sorted(network.threePhaseStates().stream()
                .map(threePhaseState -> threePhaseState.states)
                .toList());
    }

    List<Coexistence> azeotropes() {
        return sorted(azeotropes);
    }

    private List<Coexistence> sorted(List<Coexistence> states) {
        return states.stream()
                .sorted(Comparator.comparingDouble(each -> level(each.phases().get(0))))
                .toList();
    }

    /** The arc's nodes, with enough between them for a polyline. */
    List<Node> nodes(Arc arc) {
        List<Node> nodes = SectionPolyline.fill(curve, arc.nodes(), z -> coordinates(arc, z));
        nodes.stream()
                .filter(node -> !pair.balanced(node.z()))
                .findFirst()
                .ifPresent(node -> network.warn("Rounding has blurred the tie lines near %s.", node.z()));
        return nodes;
    }

    TieLine tieLine(Arc arc, double[] z) {
        return tieLine(z, pressure(arc, z));
    }

    /** Two liquids do not know a pressure as low as that of the vapour with which their arc ends. */
    private double pressure(Arc arc, double[] z) {
        Phase lighter = pair.lighter(z);
        boolean known = lighter.pressure() > 10 * lighter.pressureNoise();
        double least = Math.min(arc.from().pressure, arc.to().pressure);
        return known ? lighter.pressure() : Math.max(least, lighter.pressure());
    }

    private void add(Arc arc) {
        List<Node> nodes = nodes(arc);
        Region.Kind kind = kind(arc);
        List<TieLine> lines = new ArrayList<>(List.of(end(arc.from())));
        boolean open = arc.from().kind == RegionEnd.Kind.EDGE;
        for (int i = 0; i < nodes.size(); i++) {
            double[] z = nodes.get(i).z();
            if (i > 0 && slice.symmetric() && crosses(nodes.get(i - 1), nodes.get(i))) {
                Root<Node> root = Roots.locate(curve, nodes.get(i - 1), nodes.get(i), Regions::enrichment, 1e-11);
                double[] equal = root.at().z();
                if (!root.found()) {
                    network.warn("The azeotrope near %s could not be solved for exactly.", equal);
                }
                lines.add(azeotrope(equal, enrichment(nodes.get(i - 1))));
                finish(kind, lines, open);
                lines = new ArrayList<>(List.of(azeotrope(equal, enrichment(nodes.get(i)))));
                open = false;
                TieLine line = azeotrope(equal, equal[LOGIT_ETA_2] - equal[LOGIT_ETA_1]);
                azeotropes.add(new Coexistence(List.of(line.first(), line.second())));
            }
            if (!(i == 0 && repeats(arc.from(), z)) && !(i == nodes.size() - 1 && repeats(arc.to(), z))) {
                lines.add(tieLine(arc, z));
            }
        }
        lines.add(end(arc.to()));
        finish(kind, lines, open || arc.to().kind == RegionEnd.Kind.EDGE);
    }

    /** Whether the node next to an end is that end's own tie line. */
    private static boolean repeats(RegionEnd end, double[] z) {
        return end.kind == RegionEnd.Kind.CRITICAL ? PhasePair.length(z) < UNPARTED : end.kind != RegionEnd.Kind.PURE;
    }

    private void finish(Region.Kind kind, List<TieLine> lines, boolean open) {
        if (level(lines.get(0).first()) > level(lines.get(lines.size() - 1).first())) {
            Collections.reverse(lines);
        }
        regions.add(new Region(kind, slice.symmetric() ? rising(lines) : lines, open));
    }

    /**
     * By the Gibbs–Konovalov rule a binary's region rises steadily between its ends. Where it is level to rounding, as
     * next to a pure fluid, this leaves out the tie lines that would seem to turn back.
     */
    private List<TieLine> rising(List<TieLine> lines) {
        TieLine top = lines.get(lines.size() - 1);
        List<TieLine> kept = new ArrayList<>(lines.subList(0, 1));
        for (TieLine line : lines.subList(1, lines.size() - 1)) {
            double level = level(line.first());
            if (level >= level(kept.get(kept.size() - 1).first()) && level <= level(top.first())) {
                kept.add(line);
            }
        }
        kept.add(top);
        return kept;
    }

    private Region.Kind kind(Arc arc) {
        if (arc.from().boils || arc.to().boils) {
            return Region.Kind.LV;
        }
        boolean liquids = arc.from().kind == RegionEnd.Kind.THREE_PHASE || arc.to().kind == RegionEnd.Kind.THREE_PHASE;
        double margin = liquids ? 0.5 : 0;
        boolean gas = arc.nodes().stream()
                .anyMatch(node -> node.z(LOGIT_ETA_1) < slice.reduced.criticalLogitEta(node.z(LOGIT_PHI_1)) - margin
                        || node.z(LOGIT_ETA_2) < slice.reduced.criticalLogitEta(node.z(LOGIT_PHI_2)) - margin);
        return gas ? Region.Kind.LV : Region.Kind.LL;
    }

    private static double enrichment(Node node) {
        return node.z(LOGIT_PHI_2) - node.z(LOGIT_PHI_1);
    }

    private static boolean crosses(Node from, Node to) {
        return (enrichment(from) < 0) != (enrichment(to) < 0) && Math.abs(enrichment(from) - enrichment(to)) > DISTINCT;
    }

    /** With the phases in the order that they have on one side. */
    private TieLine azeotrope(double[] z, double side) {
        double[] equal = side > 0 ? z.clone() : PhasePair.swapped(z);
        equal[LOGIT_PHI_1] = z[LOGIT_PHI_1];
        equal[LOGIT_PHI_2] = z[LOGIT_PHI_1];
        return tieLine(equal, pair.pressure(z));
    }

    TieLine end(RegionEnd end) {
        if (Math.abs(end.z[LOGIT_PHI_1]) != Phase.PURE || end.z[LOGIT_PHI_2] != end.z[LOGIT_PHI_1]) {
            return tieLine(end.z, end.pressure);
        }
        boolean swap = slice.symmetric() && end.start != null && enrichment(end.start) < 0;
        TieLine line = tieLine(swap ? PhasePair.swapped(end.z) : end.z, end.pressure);
        double x = end.z[LOGIT_PHI_1] < 0 ? 0 : 1;
        return new TieLine(
                at(line.first(), x), at(line.second(), x), line.tilt(), line.shadowMass(), List.of(1 - x, x));
    }

    private static State at(State state, double x) {
        return new State(state.temperature(), state.pressure(), x, state.y());
    }

    private TieLine tieLine(double[] unknowns, double pressure) {
        double[] z = slice.symmetric() && unknowns[LOGIT_PHI_1] > unknowns[LOGIT_PHI_2]
                ? PhasePair.swapped(unknowns)
                : unknowns;
        Distribution parent = slice.reduced.distribution();
        double deviation = Math.sqrt(parent.variance());
        Phase second = pair.second(z);
        return new TieLine(
                slice.state(pair.first(z), pressure),
                slice.state(second, pressure),
                deviation > 0 ? second.theta() / deviation : 0,
                parent.mean() + deviation * second.mass(),
                second.composition());
    }

    private double[] coordinates(Arc arc, double[] z) {
        return new double[] {
            z[LOG_T],
            Math.log(slice.pressure(pressure(arc, z))),
            pair.first(z).x(),
            pair.second(z).x()
        };
    }

    private double level(State state) {
        return slice.held == Slice.Held.TEMPERATURE ? state.pressure() : state.temperature();
    }
}
