package phaseatlas.io.thermoml;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.FileFault;
import phaseatlas.io.Names;
import phaseatlas.io.TextInput;
import phaseatlas.io.Xml;

/**
 * What a ThermoML file holds on the fluid phase equilibria of binaries.
 *
 * @param passedOver the numbers of the other blocks, by the reason
 */
public record ThermoMl(List<DataSet> sets, Map<String, List<String>> passedOver) {
    /** The whole file is held in memory. One with 10,000 points has about 10 MB. */
    private static final int MAX_MEGABYTES = 20;

    private static final int MAX_BLOCKS = 2000;
    private static final Pattern START =
            Pattern.compile("[\\s\\x80-\\xff]*<(?:\\?xml|!--|!DOCTYPE|(?:\\w+:)?DataReport)");

    /** Tells XML by its content, whatever its name. */
    public static boolean isOne(Path file) {
        // What is read from a pipe is gone.
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return START.matcher(new String(in.readNBytes(256), StandardCharsets.ISO_8859_1).replace("\0", ""))
                    .lookingAt();
        } catch (IOException e) {
            // Opening it as a text tells the cause.
            return false;
        }
    }

    public static ThermoMl read(Path file) {
        Element report = parse(file);
        try {
            return of(report);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    /** Those of its data sets. A file that is none, or cannot be read, has none. */
    public static List<String> titlesOf(Path file) {
        try {
            return isOne(file) ? read(file).sets.stream().map(DataSet::title).toList() : List.of();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    private static Element parse(Path file) {
        try (InputStream in = new BufferedInputStream(TextInput.stream(file))) {
            if (Files.size(file) > MAX_MEGABYTES << 20) {
                throw new BadInputException(file + " is too large: ThermoML may have " + MAX_MEGABYTES + " MB");
            }
            XMLStreamReader xml = Xml.reader(in);
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                if (xml.getEventType() == XMLStreamConstants.DTD) {
                    throw new BadInputException(file
                            + " has a DOCTYPE, which ThermoML does not use and which is never resolved. Remove it");
                }
            }
            if (!xml.getLocalName().equals("DataReport")) {
                throw new BadInputException(file + " is XML, but no ThermoML: it begins with "
                        + Names.quote(xml.getLocalName()) + ", not DataReport");
            }
            return Element.read(xml, 0);
        } catch (XMLStreamException e) {
            String place =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
            throw new BadInputException(
                    file + place + ": this is not valid XML: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    e);
        } catch (IOException e) {
            throw FileFault.reading(file.toString(), e);
        }
    }

    private static ThermoMl of(Element report) {
        Map<String, Compound> compounds = new HashMap<>();
        for (Element each : report.all("Compound")) {
            Compound compound = Compound.of(each);
            Compound.keys(each).forEach(key -> compounds.put(key, compound));
        }
        List<Element> blocks = report.all("PureOrMixtureData");
        if (blocks.size() > MAX_BLOCKS) {
            throw new BadInputException("there are more than " + MAX_BLOCKS + " data sets");
        }
        List<Joined> tables = new ArrayList<>();
        Map<String, List<String>> passedOver = new LinkedHashMap<>();
        BiConsumer<String, List<String>> passOver = (why, numbers) ->
                passedOver.computeIfAbsent(why, key -> new ArrayList<>()).addAll(numbers);
        for (int i = 0; i < blocks.size(); i++) {
            Element data = blocks.get(i);
            String own = data.child("nPureOrMixtureDataNumber").text();
            String number = own.isEmpty() ? String.valueOf(i + 1) : own;
            List<Compound> pair = data.all("Component").stream()
                    .map(component -> compound(component, compounds, number))
                    .distinct()
                    .sorted(Comparator.comparing(Compound::name))
                    .toList();
            if (pair.size() != 2) {
                passOver.accept("no binary", List.of(number));
                continue;
            }
            Block block = new Block(data, number, pair, compounds);
            List<Block.Row> rows = block.kind.isEmpty() ? List.of() : block.rows();
            if (rows.isEmpty()) {
                passOver.accept("no equilibrium of fluid phases in T, p and mole or mass fractions", List.of(number));
            } else {
                tables.stream()
                        .filter(table -> table.isCompletedBy(block, rows))
                        .findFirst()
                        .ifPresentOrElse(table -> table.add(block, rows), () -> tables.add(new Joined(block, rows)));
            }
        }
        List<DataSet> sets = new ArrayList<>();
        for (Joined table : tables) {
            DataSet set = table.set();
            if (set.rows().size() < table.rows.size()) {
                passOver.accept(
                        set.rows().isEmpty()
                                ? "T, p or a mole or mass fraction is missing"
                                : "in part, where T, p or a mole or mass fraction is missing",
                        List.of(set.number()));
            }
            if (!set.rows().isEmpty()) {
                sets.add(set);
            }
        }
        return new ThermoMl(sets, passedOver);
    }

    private static Compound compound(Element component, Map<String, Compound> compounds, String number) {
        return Compound.keys(component)
                .map(compounds::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "data set " + number + " has a component that is not among the file's compounds"));
    }

    /** The blocks of one table so far. */
    private static final class Joined {
        private final Block first;
        private final List<String> numbers = new ArrayList<>();
        private final List<Map<String, String>> rows = new ArrayList<>();
        private final Set<String> measured = new HashSet<>();
        private final Map<Map<String, String>, List<Map<String, String>>> byGiven = new HashMap<>();

        Joined(Block first, List<Block.Row> own) {
            this.first = first;
            add(first, own);
        }

        /** Whether a block measures other things than these, at some of the same states. */
        boolean isCompletedBy(Block block, List<Block.Row> others) {
            return block.pair.equals(first.pair)
                    && block.kind.equals(first.kind)
                    && others.stream()
                            .allMatch(row -> Collections.disjoint(row.measured().keySet(), measured))
                    && others.stream().anyMatch(row -> byGiven.containsKey(row.given()));
        }

        /** A state that was measured several times is matched in the order of the rows. */
        void add(Block block, List<Block.Row> others) {
            Map<Map<String, String>, Integer> seen = new HashMap<>();
            numbers.add(block.number);
            for (Block.Row row : others) {
                List<Map<String, String>> alike = byGiven.computeIfAbsent(row.given(), key -> new ArrayList<>());
                int place = seen.merge(row.given(), 1, Integer::sum) - 1;
                if (place == alike.size()) {
                    alike.add(new TreeMap<>(row.given()));
                    rows.add(alike.get(place));
                }
                alike.get(place).putAll(row.measured());
                measured.addAll(row.measured().keySet());
            }
        }

        DataSet set() {
            Kind kind = first.kind.orElseThrow();
            return new DataSet(
                    numbers,
                    first.pair,
                    kind,
                    rows.stream()
                            .filter(row -> Block.suffices(kind, row.keySet()))
                            .toList());
        }
    }
}
