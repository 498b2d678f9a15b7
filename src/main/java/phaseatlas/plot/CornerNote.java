package phaseatlas.plot;

/** What holds for a whole plot, such as its temperature. In a figure without titles it stands in the emptiest corner. */
public record CornerNote(String text) implements Layer {
    @Override
    public String name() {
        return "";
    }
}
