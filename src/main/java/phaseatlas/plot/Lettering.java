package phaseatlas.plot;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import phaseatlas.fluid.BadInputException;

/**
 * A line of text as glyph outlines, one em high with its baseline at y = 0. Outlines look the same in every format, and
 * the reader needs no font.
 */
record Lettering(String plain, Shape outline, double width) {
    private static final float DESIGN_SIZE = 100;
    private static final double SCRIPT_SIZE = 0.72;
    private static final double SUBSCRIPT_DROP = 0.2;
    private static final double SUPERSCRIPT_RISE = 0.36;

    /** Many screens' worth of tick labels; zooming makes new ones without end. */
    private static final int CACHE_LIMIT = 1500;

    private static final Map<String, Font> FACES = new ConcurrentHashMap<>();
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final Map<Key, Lettering> CACHE = new ConcurrentHashMap<>();

    private record Key(String markup, boolean strong) {}

    static Lettering of(String markup) {
        return cached(new Key(markup, false));
    }

    static Lettering strong(String markup) {
        return cached(new Key(markup, true));
    }

    /** The text, cut short with an ellipsis if it is wider than that many text sizes. */
    static Lettering within(String markup, double width) {
        Lettering text = of(markup);
        for (int kept = markup.length(); text.width > width && kept > 1; ) {
            kept = Math.max(1, Math.min(kept - 1, (int) (kept * width / text.width)));
            text = of(markup.substring(0, kept).replaceFirst("(\\\\|[_^](\\{[^}]*)?|\\s|\\p{Cs})$", "") + "…");
        }
        return text;
    }

    /** The text in at most that many lines of that width. Lines break at spaces, and if they can, after a clause. */
    static List<Lettering> wrapped(String markup, double width, int most) {
        List<Lettering> lines = new ArrayList<>();
        String rest = markup;
        while (lines.size() + 1 < most && of(rest).width > width) {
            int end = lineEnd(rest, width);
            if (end < 0) {
                break;
            }
            lines.add(of(rest.substring(0, end)));
            rest = rest.substring(end + 1);
        }
        lines.add(within(rest, width));
        return lines;
    }

    private static int lineEnd(String markup, double width) {
        int word = -1;
        int clause = -1;
        for (int at = markup.indexOf(' ', 1); at > 0; at = markup.indexOf(' ', at + 1)) {
            double reach = of(markup.substring(0, at)).width;
            if (reach > width) {
                break;
            }
            word = markup.startsWith(" =", at) || markup.charAt(at - 1) == '=' ? word : at;
            clause = ",:;".indexOf(markup.charAt(at - 1)) >= 0 && reach > width / 2 ? at : clause;
        }
        return clause > 0 ? clause : word;
    }

    private static Lettering cached(Key key) {
        if (CACHE.size() > CACHE_LIMIT) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(key, Lettering::set);
    }

    private static Lettering set(Key key) {
        Path2D outline = new Path2D.Float();
        double advance = 0;
        for (Markup.Run run : Markup.parse(key.markup())) {
            Font font = FACES.computeIfAbsent(
                    run.italic() ? "Italic" : key.strong() ? "SemiBold" : "Regular", Lettering::load);
            if (font.canDisplayUpTo(run.text()) >= 0) {
                // The system's composite font covers the scripts that ours lacks.
                font = new Font(Font.SANS_SERIF, Font.PLAIN, (int) DESIGN_SIZE);
            }
            TextLayout layout = new TextLayout(run.text(), font, CONTEXT);
            double scale = (run.level() == 0 ? 1 : SCRIPT_SIZE) / DESIGN_SIZE;
            double shift = run.level() < 0 ? SUBSCRIPT_DROP : run.level() > 0 ? -SUPERSCRIPT_RISE : 0;
            outline.append(layout.getOutline(new AffineTransform(scale, 0, 0, scale, advance, shift)), false);
            advance += layout.getAdvance() * scale;
        }
        return new Lettering(Markup.plain(key.markup()), outline, advance);
    }

    /** Java reads a font only from a file, for which the home folder serves if there is no temporary one. */
    private static Font load(String face) {
        String name = "/phaseatlas/assets/fonts/Inter-" + face + ".otf";
        try (InputStream in = Objects.requireNonNull(Lettering.class.getResourceAsStream(name), name)) {
            byte[] bytes = in.readAllBytes();
            try {
                return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes))
                        .deriveFont(DESIGN_SIZE);
            } catch (IOException noTemporaryFolder) {
                File copy = Files.createTempFile(Path.of(System.getProperty("user.home")), ".phase-atlas-", ".otf")
                        .toFile();
                copy.deleteOnExit();
                Files.write(copy.toPath(), bytes);
                return Font.createFont(Font.TRUETYPE_FONT, copy).deriveFont(DESIGN_SIZE);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "A figure's font must be unpacked, but neither the temporary folder "
                            + System.getProperty("java.io.tmpdir") + " nor the home folder can be written to",
                    e);
        } catch (FontFormatException e) {
            throw new IllegalStateException("The font " + name + " cannot be loaded", e);
        }
    }
}
