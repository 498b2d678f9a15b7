package phaseatlas.io.table;

import java.util.List;
import phaseatlas.fluid.BadInputException;

/**
 * A column, counted from 0, with what its title says to a reader. It tells the log what becomes of it.
 *
 * @param index -1 for a caption that stands for a column
 * @param place to start a message with
 */
record Column<H>(int index, Heading title, H heading, String place, ReadingLog log) {
    int number() {
        return index + 1;
    }

    <O> Column<O> saying(O other) {
        return new Column<>(index, title, other, place, log);
    }

    /** Its cells that hold anything. */
    List<String> cells(List<Row> rows) {
        return rows.stream()
                .filter(Row::isSound)
                .map(row -> row.text(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    void readAs(Meaning meaning, String unit, String explanation) {
        log.column(new Reading.Column(number(), title.written(), meaning, unit, explanation));
    }

    void passOver(String why) {
        readAs(Meaning.NONE, "", why);
    }

    /** Whether the user said what it is to be read as. */
    boolean isAssigned() {
        return title.isAssigned() && !title.isSkipped();
    }

    /** A $ in the cause stands for the column's number. */
    BadInputException refusal(String cause) {
        return new BadInputException(place + " " + cause.replace("$", String.valueOf(number())));
    }
}
