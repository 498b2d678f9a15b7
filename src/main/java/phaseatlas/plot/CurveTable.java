package phaseatlas.plot;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes the visible curves and points of plots as one CSV table, with a column for each quantity and its unit. */
final class CurveTable {
    /** Without it, spreadsheets misread Greek letters. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final List<String> LEADING = List.of("panel", "curve", "piece");

    private CurveTable() {}

    static byte[] write(List<Plot> plots) throws IOException {
        List<String> header = Stream.concat(
                        LEADING.stream(),
                        plots.stream()
                                .flatMap(plot -> Stream.concat(
                                        Stream.of(plot.x(), plot.y()), plot.space().map(Space::z).stream()))
                                .map(CurveTable::heading))
                .distinct()
                .toList();
        StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);
        try (CSVPrinter out = new CSVPrinter(text, CSVFormat.RFC4180)) {
            out.printRecord(header);
            for (int panel = 0; panel < plots.size(); panel++) {
                Plot plot = plots.get(panel);
                int piece = 0;
                for (Layer layer : plot.visibleLayers()) {
                    String[] row = new String[header.size()];
                    row[0] = String.valueOf((char) ('a' + panel));
                    Points points;
                    if (layer instanceof Curve curve) {
                        row[1] = name(
                                curve.name().isEmpty() || curve.label().contains(curve.name())
                                        ? curve.label()
                                        : curve.label().isEmpty() ? curve.name() : curve.name() + ", " + curve.label(),
                                "");
                        points = curve.points();
                    } else if (layer instanceof Markers markers) {
                        row[1] = name(markers.label(), markers.name());
                        points = markers.points();
                    } else {
                        continue;
                    }
                    row[2] = Integer.toString(++piece);
                    for (int i = 0; i < points.size(); i++) {
                        row[header.indexOf(heading(plot.x()))] = number(plot.x(), points.x(i));
                        row[header.indexOf(heading(plot.y()))] = number(plot.y(), points.y(i));
                        if (plot.space().isPresent()) {
                            Axis z = plot.space().get().z();
                            row[header.indexOf(heading(z))] = number(z, points.z(i));
                        }
                        out.printRecord(Arrays.asList(row));
                    }
                }
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String heading(Axis axis) {
        String unit = Markup.plain(axis.unit().name());
        return Markup.plain(axis.symbol()) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** A spreadsheet would run a name that starts like a formula, so such a name gets an apostrophe. */
    private static String name(String name, String otherwise) {
        String plain = Markup.plain(name.isEmpty() ? otherwise : name).strip();
        return !plain.isEmpty() && "=+-@".indexOf(plain.charAt(0)) >= 0 ? "'" + plain : plain;
    }

    private static String number(Axis axis, double value) {
        return Double.isFinite(value) ? Double.toString(axis.unit().show(value)) : "";
    }
}
