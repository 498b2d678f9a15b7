package phaseatlas.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.fluid.saft.SaftTable;
import phaseatlas.numerics.Lazy;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.thermo.Saturation;

/** The substances of PC-SAFT. One that is in the table of critical constants too is known by all its names there. */
public final class SaftSubstances implements SubstanceIndex {

    /** The reduced temperature at which Pitzer's acentric factor is defined. */
    private static final double PITZER = 0.7;

    static final SaftSubstances INDEX = new SaftSubstances();

    private final Lazy<NameIndex<Entry>> index = new Lazy<>(
            () -> new NameIndex<>(SaftTable.all().stream().map(Entry::new).toList()));

    /** One row of the table. */
    public record Entry(SaftTable.Entry row) implements Listed {
        @Override
        public String name() {
            return row.molecule().name();
        }

        @Override
        public String formula() {
            return isSecond() ? "" : common().map(Substances.Entry::formula).orElse(row.formula());
        }

        @Override
        public String cas() {
            return row.cas() + row.mark();
        }

        @Override
        public List<String> otherNames() {
            List<String> names = common().map(Substances.Entry::otherNames).orElse(row.otherNames());
            return isSecond()
                    ? Stream.concat(
                                    names.stream(),
                                    common().map(Substances.Entry::formula).filter(Substances::isUnique).stream())
                            .map(name -> name + row.mark())
                            .toList()
                    : names;
        }

        @Override
        public String source() {
            return row.source();
        }

        /** With the measured critical constants if they are known, so that another model can take the pair over. */
        @Override
        public Substance substance() {
            return common().map(Substances.Entry::substance)
                    .map(known -> new Substance(name(), known.tc(), known.pc(), known.omega()))
                    .orElseGet(() -> asModelled(row.molecule()));
        }

        private Optional<Substances.Entry> common() {
            return Substances.withCas(row.cas());
        }

        private boolean isSecond() {
            return !row.mark().isEmpty();
        }
    }

    private SaftSubstances() {}

    public static List<Entry> matching(String text) {
        return INDEX.search(text);
    }

    /** With the critical constants and the acentric factor that PC-SAFT gives it. */
    public static Substance asModelled(Molecule molecule) {
        PcSaft pure = PcSaft.of(molecule, molecule);
        Saturation.Point boiling =
                new Saturation(new ReducedMixture(Mixture.of(pure, 0, 0)), 1).atTemperature(Math.log(PITZER));
        double omega = boiling == null ? 0 : -1 - Math.log10(boiling.pressure());
        return new Substance(
                molecule.name(), pure.scale().kelvin(), pure.scale().pascal(), Substance.allowedOmega(omega));
    }

    /** The same substance in the set of Esper et al., if it is the table's and they have one. */
    static Substance espers(Substance substance) {
        return SaftTable.find(substance.name())
                .filter(row -> !row.espers().equals(row))
                .map(row -> new Entry(row.espers()).substance())
                .orElse(substance);
    }

    /** The set that a name means, if there is just one. A common name is found without the index, which takes time to build. */
    public static Optional<SaftTable.Entry> set(String name) {
        if (Substances.knows(name)) {
            return Substances.single(name).flatMap(common -> SaftTable.find(common.name()));
        }
        List<Entry> found = INDEX.index.get().exactly(name);
        return found.size() == 1 ? Optional.of(found.get(0).row()) : onlyEspers(name);
    }

    /** A set of Esper et al. may be asked for by its mark even where it is the only one, and so bears none. */
    private static Optional<SaftTable.Entry> onlyEspers(String name) {
        String plain = name.replaceFirst("(?i)\\s*\\(esper\\)\\s*$", "");
        return plain.equals(name) ? Optional.empty() : set(plain).filter(SaftTable.Entry::isEspers);
    }

    static boolean knows(String name) {
        return !INDEX.index.get().exactly(name).isEmpty();
    }

    @Override
    public Substance named(String name) {
        Optional<SaftTable.Entry> marked = onlyEspers(name);
        if (marked.isPresent()) {
            return new Entry(marked.get()).substance();
        }
        // A formula that is alone in the smaller table may have isomers in this one.
        List<String> isomers = Substances.isName(name) ? List.of() : Isomers.of(name);
        if (isomers.size() > 1) {
            throw new BadInputException(
                    Names.quote(name) + " can be " + Substances.eitherName(isomers) + ": give the name");
        }
        // What a name or formula means must not depend on the model.
        Optional<Substances.Entry> common =
                Substances.knows(name) ? Substances.entryOf(Substances.named(name)) : Optional.empty();
        List<Entry> found =
                index.get().exactly(common.map(Substances.Entry::cas).orElse(name));
        if (found.size() == 1) {
            return found.get(0).substance();
        }
        String cause = common.isPresent()
                ? "The table has no PC-SAFT parameters for " + common.get().name() + ", but pr and srk can take it. "
                : Names.quote(name) + " is not in the table of PC-SAFT parameters. "
                        + (Names.key(name).isEmpty()
                                ? ""
                                : "The nearest are "
                                        + Substances.either(index.get().nearest(name)) + ". ");
        throw new BadInputException(cause + "For your own, give segments, sigma and epsilon for both substances");
    }

    @Override
    public List<Entry> search(String text) {
        List<Entry> found = index.get().containing(text);
        return found.isEmpty() ? index.get().nearest(text) : found;
    }
}
