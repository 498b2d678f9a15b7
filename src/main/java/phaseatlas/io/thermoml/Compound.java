package phaseatlas.io.thermoml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Substances;

/** One known by all the names that the file gives, the usual one first and any CAS number last. */
public record Compound(List<String> names) {
    /** The elements by which one may be referred to. */
    private static final List<String> KEYS = List.of("nOrgNum", "nCompIndex", "nCASRNum");

    public Compound {
        names = List.copyOf(names);
    }

    static Compound of(Element compound) {
        List<String> names = new ArrayList<>();
        for (String kind : List.of("sCommonName", "sIUPACName", "sCASName")) {
            compound.all(kind).stream()
                    .map(Element::text)
                    .filter(name -> !name.isEmpty())
                    .forEach(names::add);
        }
        String cas = compound.child("RegNum").find("nCASRNum");
        if (!cas.isEmpty()) {
            names.add(cas.replaceFirst("^(\\d+)(\\d\\d)(\\d)$", "$1-$2-$3"));
        }
        return new Compound(
                names.isEmpty()
                        ? List.of("compound " + keys(compound).findFirst().orElse(""))
                        : names);
    }

    /** Those that an element holds, as a compound's own or as its reference to one. */
    static Stream<String> keys(Element element) {
        return KEYS.stream()
                .flatMap(key -> Stream.of(element.child("RegNum").child(key), element.child(key)))
                .filter(key -> !key.text().isEmpty())
                .map(key -> key.name() + " " + key.text());
    }

    public String name() {
        return names.get(0);
    }

    /** Whether any of its names means that substance. */
    public boolean is(Substance substance) {
        return names.stream().anyMatch(name -> Substances.means(name, substance));
    }
}
