package phaseatlas.io.table;

import java.util.List;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;

/** A column, counted from 0, with what its title says to a reader. It tells the log what becomes of it. */
record Column<H>(int index, Heading title, H heading, ReadingLog log) {
    int number() {
        return index + 1;
    }

    <O> Column<O> saying(O other) {
        return new Column<>(index, title, other, log);
    }

    /** Its cells that hold anything. */
    List<String> cells(List<Row> rows) {
        return Row.column(rows, index).toList();
    }

    void readAs(Meaning meaning, String unit, String explanation) {
        log.column(new Reading.Column(number(), title.written(), meaning, unit, explanation));
    }

    void passOver(String why) {
        readAs(Meaning.NONE, "", why);
    }

    /** To start a message with. */
    String place() {
        return log.source + ", column " + number() + (title.text().isEmpty() ? ":" : ": " + Names.quote(title.text()));
    }

    /** A $ in the cause stands for the column's number. */
    BadInputException refusal(String cause) {
        return new BadInputException(place() + " " + cause.replace("$", String.valueOf(number())));
    }
}
