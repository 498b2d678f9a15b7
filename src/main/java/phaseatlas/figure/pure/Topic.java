package phaseatlas.figure.pure;

import java.util.Arrays;
import java.util.List;

/** Panels that are shown together. */
public enum Topic {
    HARD_SPHERES("Hard-sphere equations"),
    SPLIT("Yukawa: the split"),
    COEFFICIENTS("Yukawa: coefficients"),
    EQUATION("Yukawa: equation of state");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public List<PurePanel> panels() {
        return Arrays.stream(PurePanel.values())
                .filter(panel -> panel.topic() == this)
                .toList();
    }
}
