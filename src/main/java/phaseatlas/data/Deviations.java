package phaseatlas.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import phaseatlas.data.Residual.Match;

/**
 * How far a model lies from a set of points on average, as papers report it.
 *
 * @param set an isotherm, an isobar, a kind of point, or {@link #ALL}
 * @param count of its points. Those of a pure component, and those without a counterpart, are left out
 */
public record Deviations(String set, int count, Map<Quantity, Mean> means) {
    public static final String ALL = "all";

    /** What may deviate. */
    public enum Quantity {
        PRESSURE("p", "p", "%"),
        TEMPERATURE("T", "T", "K"),
        LIQUID("x", "x", ""),
        SECOND_LIQUID("xSecond", "second x", ""),
        VAPOUR("xVapour", "y", "");

        private final String id;
        private final String symbol;
        private final String unit;

        Quantity(String id, String symbol, String unit) {
            this.id = id;
            this.symbol = symbol;
            this.unit = unit;
        }

        /** Its name in JSON. */
        public String id() {
            return id;
        }

        public String symbol() {
            return symbol;
        }

        /** That of its deviations. */
        public String unit() {
            return unit;
        }

        /** Model less measured, or NaN if either lacks it. */
        double between(Measurement model, Measurement measured) {
            return switch (this) {
                case PRESSURE -> 100 * (model.pascal() / measured.pascal() - 1);
                case TEMPERATURE -> model.kelvin() - measured.kelvin();
                case LIQUID -> model.x() - measured.x();
                case SECOND_LIQUID -> model.secondX() - measured.secondX();
                case VAPOUR -> model.y() - measured.y();
            };
        }
    }

    /** The means of |model − measured| and of model − measured. */
    public record Mean(double absolute, double bias) {}

    public Deviations {
        means = Map.copyOf(means);
    }

    public boolean isOfAll() {
        return set.equals(ALL);
    }

    /** NaN if the set has no such deviation. */
    public double absolute(Quantity quantity) {
        Mean mean = means.get(quantity);
        return mean == null ? Double.NaN : mean.absolute;
    }

    /** For each isotherm and isobar, for the other points by kind, and last for all. */
    static List<Deviations> of(List<Residual> residuals) {
        Map<String, List<Residual>> sets = new LinkedHashMap<>();
        Map<Measurement, String> cuts = new HashMap<>();
        for (MeasuredCut cut :
                MeasuredCut.in(residuals.stream().map(Residual::measurement).toList())) {
            String name = cut.isobar() ? rounded(cut.value() / 1000, 6) + " kPa" : rounded(cut.value(), 6) + " K";
            sets.put(name, new ArrayList<>());
            cut.points().forEach(point -> cuts.put(point, name));
        }
        for (Residual residual : residuals) {
            if (residual.match() != Match.PURE && residual.match() != Match.ABSENT) {
                sets.computeIfAbsent(
                                cuts.getOrDefault(
                                        residual.measurement(), residual.kind().id()),
                                name -> new ArrayList<>())
                        .add(residual);
            }
        }
        sets.values().removeIf(List::isEmpty);
        List<Deviations> all = new ArrayList<>();
        sets.forEach((name, set) -> all.add(of(name, List.of(set))));
        all.add(of(ALL, sets.values()));
        return all;
    }

    static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static Deviations of(String name, Collection<List<Residual>> sets) {
        List<Residual> points = sets.stream().flatMap(List::stream).toList();
        Map<Quantity, Mean> means = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            // Next to an azeotrope the model may have no liquid at a point's T and p, and a mean over the rest would
            // flatter it.
            boolean partial = quantity == Quantity.LIQUID
                    && points.stream()
                            .anyMatch(each -> each.matched()
                                    && !Double.isNaN(each.measurement().x())
                                    && !each.deviations().containsKey(quantity));
            double[] values =
                    sets.stream().flatMapToDouble(set -> values(set, quantity)).toArray();
            if (values.length > 0 && !partial) {
                means.put(
                        quantity,
                        new Mean(
                                DoubleStream.of(values).map(Math::abs).sum() / values.length,
                                DoubleStream.of(values).sum() / values.length));
            }
        }
        return new Deviations(name, points.size(), means);
    }

    /** A nearest state misses a little of everything, and counts only in what the matched ones of its set deviate in. */
    private static DoubleStream values(List<Residual> set, Quantity quantity) {
        boolean compared = set.stream().noneMatch(Residual::matched)
                || set.stream()
                        .anyMatch(each -> each.matched() && each.deviations().containsKey(quantity));
        return set.stream()
                .filter(each -> compared)
                .map(each -> each.deviations().get(quantity))
                .filter(Objects::nonNull)
                .mapToDouble(value -> value);
    }
}
