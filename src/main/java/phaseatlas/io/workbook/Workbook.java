package phaseatlas.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Xml;

/** The parts of a workbook. Elements are known by their local names, which are the same in the Strict form. */
public final class Workbook {
    /** Its strings are held in memory, and a few kilobytes can unpack to gigabytes. */
    private static final int MAX_UNPACKED = 32 << 20;

    /** A sheet, and the part that holds its cells. */
    public record Tab(String name, boolean hidden, String part) {}

    /** Hears of each element at its start, and may read on to its end. */
    interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    final List<String> strings = new ArrayList<>();
    final List<CellFormat> formats = new ArrayList<>();

    /** Whether its writer left the formulas to the spreadsheet, and so may have stored 0 for each. */
    boolean uncalculated;

    private final Path file;
    private final ZipFile zip;
    private final List<Tab> tabs = new ArrayList<>();
    private long room = MAX_UNPACKED;

    private Workbook(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
        readIndex();
    }

    /** Tells a workbook by its content, whatever its name. */
    public static boolean isOne(Path file) {
        // What is read from a pipe is gone.
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException e) {
            // Opening it as a text tells the cause.
            return false;
        }
    }

    /** What the reader makes of the workbook, which is open only for so long. */
    public static <T> T read(Path file, Function<Workbook, T> reader) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return reader.apply(new Workbook(file, zip));
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    /** A text has none, and neither has a workbook that is damaged. */
    public static List<Tab> tabsOf(Path file) {
        try {
            return isOne(file) ? read(file, Workbook::tabs) : List.of();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    public List<Tab> tabs() {
        return List.copyOf(tabs);
    }

    private void readIndex() {
        String index = related("/").getOrDefault("officeDocument", "/xl/workbook.xml");
        Map<String, String> parts = related(index);
        scan(index, (element, xml) -> {
            if (element.equals("sheet")) {
                boolean hidden = !attribute(xml, "state").matches("|visible");
                tabs.add(new Tab(attribute(xml, "name"), hidden, parts.getOrDefault(attribute(xml, "id"), "/")));
            }
            uncalculated |= element.equals("calcPr") && isSet(xml, "fullCalcOnLoad");
        });
        if (tabs.isEmpty()) {
            throw damaged(file, new IOException("There is no list of sheets"));
        }
        scan(parts.getOrDefault("sharedStrings", "/xl/sharedStrings.xml"), (element, xml) -> {
            if (element.equals("si")) {
                strings.add(richText(xml));
            }
        });
        Map<String, String> codes = new HashMap<>();
        scan(parts.getOrDefault("styles", "/xl/styles.xml"), (element, xml) -> {
            String id = attribute(xml, "numFmtId");
            switch (element) {
                case "numFmt" -> codes.putIfAbsent(id, attribute(xml, "formatCode"));
                // Those before it are of named styles, which cells do not refer to.
                case "cellXfs" -> formats.clear();
                case "xf" -> formats.add(CellFormat.of(id, codes.getOrDefault(id, "")));
                default -> {}
            }
        });
    }

    /** The parts that one refers to, by their ids and also by the last word of their types. */
    private Map<String, String> related(String part) {
        Map<String, String> parts = new HashMap<>();
        scan(part.replaceFirst("([^/]*)$", "_rels/$1.rels"), (element, xml) -> {
            if (element.equals("Relationship") && attribute(xml, "TargetMode").matches("|Internal")) {
                String target = attribute(xml, "Target").replace('\\', '/').replace(" ", "%20");
                String path = URI.create(part).resolve(target).getPath();
                parts.put(attribute(xml, "Id"), path);
                parts.put(attribute(xml, "Type").replaceFirst(".*/", ""), path);
            }
        });
        return parts;
    }

    /** A part that is missing has no elements. What comes out is counted, since the sizes in a zip file may lie. */
    void scan(String part, Visitor visitor) {
        if (zip.getEntry(part.substring(1)) == null) {
            return;
        }

        try (BoundedInputStream in = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(zip.getEntry(part.substring(1))))
                .setMaxCount(room)
                .setOnMaxCount((most, count) -> checkSize(count, most - 1))
                .get()) {
            for (XMLStreamReader xml = Xml.reader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.visit(xml.getLocalName(), xml);
                }
            }
            room -= in.getCount();
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(file, e);
        }
    }

    void checkSize(long size, long limit) {
        if (size > limit) {
            throw new BadInputException(file + " is too large: a workbook may unpack to " + (MAX_UNPACKED >> 20)
                    + " MB, and a sheet may hold " + (Worksheet.MAX_LENGTH >> 20) + " MB of text. Save it as CSV");
        }
    }

    /** Reads a string to its end. A superscript is written ^so^, lest a footnote's mark join the digits before it. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        String mark = "";
        boolean phonetic = false;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().matches("si|is")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "r" -> mark = "";
                case "vertAlign" -> mark = attribute(xml, "val").equals("superscript") ? "^" : "";
                case "rPh" -> phonetic = true;
                case "t" -> {
                    String run = xml.getElementText();
                    text.append(phonetic ? "" : mark.isEmpty() || run.isBlank() ? run : mark + run.strip() + mark);
                }
                default -> {}
            }
        }
        return text.toString().replace("^^", "").replaceAll("_x00[01]\\p{XDigit}_|\\p{Cc}", " ");
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        return List.of("1", "true").contains(attribute(xml, name));
    }

    private static BadInputException damaged(Path file, Exception cause) {
        return new BadInputException(file + " is damaged, or no .xlsx workbook. Save it as .xlsx or CSV", cause);
    }
}
