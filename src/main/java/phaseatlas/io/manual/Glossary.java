package phaseatlas.io.manual;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableRow;
import phaseatlas.plot.Markup;

/** The meanings on the manual's page of terms. Each row has one or more terms, and what they mean. */
public final class Glossary {
    /** A shorter term, such as A, is a word of too many names. */
    private static final int SHORTEST_PART = 3;

    private static final Map<String, String> MEANINGS = read();

    private Glossary() {}

    /** In the plots' markup: the meaning of a legend's entry, or else of the longest term that is a part of it. */
    public static Optional<String> meaning(String entry) {
        String name = Markup.plain(entry);
        return Optional.ofNullable(MEANINGS.get(name))
                .or(() -> MEANINGS.keySet().stream()
                        .filter(term -> term.length() >= SHORTEST_PART
                                && Pattern.compile("(?<!\\p{L})" + Pattern.quote(term) + "(?!\\p{L})")
                                        .matcher(name)
                                        .find())
                        .max(Comparator.comparingInt(String::length))
                        .map(MEANINGS::get))
                .map(Markup::literal);
    }

    private static Map<String, String> read() {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (TableBody table :
                ManualPage.within(ManualPage.read(ManualPage.GLOSSARY).document(), TableBody.class)) {
            for (TableRow row : ManualPage.within(table, TableRow.class)) {
                for (String term : ManualPage.text(row.getFirstChild()).split(", ", -1)) {
                    meanings.put(term, ManualPage.text(row.getLastChild()));
                }
            }
        }
        return meanings;
    }
}
