package phaseatlas.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.TextInput;

/**
 * All the lines of a table of measurements, block by block.
 *
 * @param blocks none is empty. A title belongs to the block below it
 */
record DataFile(String source, List<List<Row>> blocks, List<String> notes) {
    /** More than any plot can show. */
    private static final int MAX_ROWS = 100_000;

    /** These two keep what is held within a small heap. */
    private static final int MAX_LENGTH = 20_000_000;

    private static final int MAX_CELLS = 1_500_000;

    static DataFile read(Path path, Subject subject, ReadingChoices choices) {
        return read(TableFile.open(path, subject, choices), subject, choices);
    }

    static DataFile read(TableFile file, Subject subject, ReadingChoices choices) {
        try (TextInput input = file.input()) {
            String source = input.name();
            Table table = new Table(input, subject, choices);
            List<List<Row>> blocks = new ArrayList<>();
            List<Heading> header = null;
            int rows = 0;
            long length = 0;
            long cells = 0;
            for (Row row = table.next(); row != null; row = table.next()) {
                length += row.text().length();
                cells += Math.max(row.header().size(), row.cells().size());
                if (++rows > MAX_ROWS || length > MAX_LENGTH || cells > MAX_CELLS) {
                    throw new BadInputException(source + " is too large: the limits are " + MAX_ROWS + " rows, "
                            + MAX_CELLS + " cells and " + MAX_LENGTH + " characters");
                }
                if (row.text().equals(Lines.OVERLONG)) {
                    throw row.fault(Lines.TOO_LONG);
                } else if (!row.header().equals(header)) {
                    header = row.header();
                    blocks.add(new ArrayList<>());
                }
                blocks.get(blocks.size() - 1).add(row);
            }
            return new DataFile(source, blocks, file.notes());
        }
    }

    /** The rows of a block that hold any number. */
    static List<Row> body(List<Row> block) {
        return block.stream()
                .filter(row ->
                        row.place() == Row.Place.BODY && row.filled().stream().anyMatch(Cell::isNumber))
                .toList();
    }
}
