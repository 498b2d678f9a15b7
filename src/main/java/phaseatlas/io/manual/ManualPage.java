package phaseatlas.io.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * One Markdown file of the manual, which the program carries.
 *
 * @param path from the project's root, as in "docs/window.md"
 */
public record ManualPage(String path, Node document) {
    public static final String OVERVIEW = "README.md";
    public static final String GLOSSARY = "docs/glossary.md";

    private static final String FOLDER = "/phaseatlas/manual/";
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    public static ManualPage read(String path) {
        try (InputStream in = file(path)
                .orElseThrow(() -> new IllegalStateException("The manual lacks " + path))
                .openStream()) {
            return new ManualPage(path, PARSER.parseReader(new InputStreamReader(in, StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The overview, and the pages that its tables list. */
    public static List<ManualPage> all() {
        ManualPage overview = read(OVERVIEW);
        Stream<ManualPage> listed = within(overview.document, TableCell.class).stream()
                .flatMap(cell -> within(cell, Link.class).stream())
                .map(link -> overview.resolve(link.getDestination()).getPath())
                .filter(path -> file(path).isPresent())
                .distinct()
                .map(ManualPage::read);
        return Stream.concat(Stream.of(overview), listed).toList();
    }

    /** A page or picture, unless the program does not carry it. */
    public static Optional<URL> file(String path) {
        return Optional.ofNullable(ManualPage.class.getResource(FOLDER + path));
    }

    /** Where a link on this page leads: a path from the project's root, perhaps with a heading's anchor, or elsewhere. */
    public URI resolve(String destination) {
        return URI.create(path)
                .resolve(
                        destination.startsWith("#")
                                ? path.substring(path.lastIndexOf('/') + 1) + destination
                                : destination);
    }

    public String title() {
        return text(within(document, Heading.class).get(0));
    }

    /** The name by which a link reaches a heading, as on GitHub. */
    public static String anchor(Heading heading) {
        return text(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
    }

    /** All the words below a node, without their dress. */
    public static String text(Node node) {
        return node instanceof Text words
                ? words.getLiteral()
                : node instanceof Code code
                        ? code.getLiteral()
                        : node instanceof SoftLineBreak
                                ? " "
                                : children(node).stream().map(ManualPage::text).collect(Collectors.joining());
    }

    public static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    /** The nodes of a kind below this one, in the order of reading. */
    public static <T extends Node> List<T> within(Node parent, Class<T> kind) {
        return children(parent).stream()
                .flatMap(child -> kind.isInstance(child) ? Stream.of(kind.cast(child)) : within(child, kind).stream())
                .toList();
    }
}
