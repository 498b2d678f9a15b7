package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.Track;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.io.Json;
import phaseatlas.io.Numbers;
import phaseatlas.io.SaftSubstances;
import phaseatlas.io.Substances;
import phaseatlas.io.table.MeasuredMasses;

/** A result that is one table: substances, a track or a fitted distribution. */
public final class Listing implements Report {
    /** Beyond this share of misplaced molecules, a beta curve no longer looks like the data. */
    private static final double POOR_FIT = 0.2;

    private final String name;
    private final String title;
    private final List<String> headings;
    private final List<List<Object>> rows;
    private final List<String> warnings;

    /** @param headings each a JSON key, with any unit after a space */
    private Listing(String name, String title, List<String> headings, List<List<Object>> rows, List<String> warnings) {
        this.name = name;
        this.title = title;
        this.headings = headings;
        this.rows = rows;
        this.warnings = warnings;
    }

    public static Listing of(List<Substances.Entry> entries) {
        return new Listing(
                "substances",
                "Substances",
                List.of(
                        "name",
                        "formula",
                        "tc (K)",
                        "pc (Pa)",
                        "omega",
                        "mass (g/mol)",
                        "source",
                        "cas",
                        "melting (K)",
                        "hydrogenBonds"),
                entries.stream()
                        .map(entry -> List.<Object>of(
                                entry.substance().name(),
                                entry.formula(),
                                entry.substance().tc(),
                                Math.round(entry.substance().pc()),
                                entry.substance().omega(),
                                entry.molarMass(),
                                entry.source(),
                                entry.cas(),
                                entry.meltingPoint().isPresent()
                                        ? entry.meltingPoint().getAsDouble()
                                        : "",
                                entry.hydrogenBonds()))
                        .toList(),
                List.of());
    }

    public static Listing ofSaft(List<SaftSubstances.Entry> entries) {
        return new Listing(
                "substances",
                "Parameters of PC-SAFT",
                List.of(
                        "name",
                        "formula",
                        "segments",
                        "sigma (Å)",
                        "epsilon (K)",
                        "donors",
                        "acceptors",
                        "epsilon-ab (K)",
                        "kappa-ab",
                        "source",
                        "cas"),
                entries.stream()
                        .map(SaftSubstances.Entry::row)
                        .map(row -> {
                            Molecule molecule = row.molecule();
                            return List.<Object>of(
                                    molecule.name(),
                                    row.formula(),
                                    molecule.segments(),
                                    molecule.sigma(),
                                    molecule.epsilon(),
                                    molecule.donors(),
                                    molecule.acceptors(),
                                    molecule.epsilonAb(),
                                    molecule.kappaAb(),
                                    row.source(),
                                    row.cas());
                        })
                        .toList(),
                List.of());
    }

    public static Listing of(Track track, String title) {
        return new Listing(
                "track",
                title,
                List.of("member", "zeta", "lambda", "xi", "type", "kij"),
                track.stops().stream()
                        .map(stop -> List.<Object>of(
                                stop.name(),
                                stop.mixture().zeta(),
                                stop.mixture().lambda(),
                                stop.mixture().xi(),
                                stop.classification().name(),
                                MixtureReport.kd(stop.mixture())))
                        .toList(),
                track.stops().stream()
                        .filter(stop -> stop.classification().type() == DiagramType.UNKNOWN)
                        .map(stop -> "A critical line with " + stop.name() + " is unfinished, so its type is unknown.")
                        .toList());
    }

    public static Listing of(MeasuredMasses masses) {
        Distribution fitted = masses.spectrum().fitted();
        return new Listing(
                "distribution",
                "From " + masses.amount().title() + ": --mean " + Numbers.show(fitted.mean(), 7) + " --variance "
                        + Numbers.show(fitted.variance(), 7) + " --mass-range " + Numbers.show(fitted.lightest(), 7)
                        + ","
                        + Numbers.show(fitted.heaviest(), 7),
                List.of("mean (g/mol)", "variance (g²/mol²)", "lightest (g/mol)", "heaviest (g/mol)"),
                List.of(List.of(fitted.mean(), fitted.variance(), fitted.lightest(), fitted.heaviest())),
                warnings(masses.spectrum()));
    }

    private static List<String> warnings(MassSpectrum spectrum) {
        return spectrum.misplaced() > POOR_FIT
                ? List.of("The beta curve has the right mean and variance, but not the measured shape: it misplaces "
                        + Math.round(100 * spectrum.misplaced()) + " % of the molecules.")
                : List.of();
    }

    @Override
    public void json(JsonGenerator json) throws IOException {
        Json.array(json, name, rows, row -> {
            for (int i = 0; i < row.size(); i++) {
                String key = headings.get(i).replaceFirst(" .*", "");
                if (row.get(i) instanceof Number number) {
                    json.writeNumberField(key, number.doubleValue());
                } else if (row.get(i) instanceof Boolean yes) {
                    json.writeBooleanField(key, yes);
                } else if (!row.get(i).equals("")) {
                    json.writeStringField(key, row.get(i).toString());
                }
            }
        });
    }

    @Override
    public String text() {
        TextTable table = new TextTable(headings.toArray());
        rows.forEach(row -> table.row(row.toArray()));
        return table.titled(title).stripLeading();
    }

    @Override
    public String curves() {
        return Csv.row(headings) + rows.stream().map(Csv::row).collect(Collectors.joining());
    }

    @Override
    public List<Object> summary() {
        return List.of(rows.size());
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
