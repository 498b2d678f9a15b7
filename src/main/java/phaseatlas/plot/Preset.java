package phaseatlas.plot;

/** The sizes in which figures are usually wanted. */
public enum Preset {
    ONE_COLUMN("One column", 85, Page.AS_NEEDED, 600, 8, false),
    TWO_COLUMNS("Two columns", 175, Page.AS_NEEDED, 600, 8, false),
    /** 1920 × 1080 pixels. */
    SLIDE("Slide", 254, 142.875, 192, 14, true);

    private final String title;
    private final double widthMm;
    private final double heightMm;
    private final double dpi;
    private final double fontPoints;
    private final boolean titles;

    Preset(String title, double widthMm, double heightMm, double dpi, double fontPoints, boolean titles) {
        this.title = title;
        this.widthMm = widthMm;
        this.heightMm = heightMm;
        this.dpi = dpi;
        this.fontPoints = fontPoints;
        this.titles = titles;
    }

    public String title() {
        return title;
    }

    /** The page in this size, with its own colours and legend. */
    public Page applyTo(Page page) {
        return page.sized(widthMm, heightMm).resolved(dpi).lettered(fontPoints).titled(titles);
    }

    /** Whether the page has this size and text. */
    public boolean describes(Page page) {
        return page.equals(page.sized(widthMm, heightMm).lettered(fontPoints));
    }
}
