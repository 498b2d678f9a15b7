package phaseatlas.fluid;

import java.util.Arrays;

/** Which trial phases the tangent-plane test of a homologue tries. */
public enum StabilityTest {
    /** Any distribution. */
    EXACT("exact"),
    /** Only the parent's distribution, as Cai et al. do. */
    SAME_DISTRIBUTION("same-distribution");

    private final String id;

    StabilityTest(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public static StabilityTest named(String id) {
        return Arrays.stream(values())
                .filter(test -> test.id.equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "stability = " + id + " is not allowed: it must be exact or same-distribution"));
    }
}
