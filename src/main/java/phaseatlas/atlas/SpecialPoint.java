package phaseatlas.atlas;

/** A landmark of the map. */
public record SpecialPoint(Kind kind, double zeta, double lambda) {
    /** The landmarks, each with its name in JSON and its name for people. */
    public enum Kind {
        VAN_LAAR("vanLaar", "van Laar point"),
        DCEP_CUSP("dcepCusp", "DCEP cusp"),
        CPSP_CUSP("cpspCusp", "CPSP cusp"),
        DCEP_END("dcepZeroKelvin", "DCEP at T = 0"),
        CPSP_END("cpspZeroKelvin", "CPSP at T = 0"),
        TCP_AT_ZERO_LAMBDA("tcpAtZeroLambda", "TCP at λ = 0"),
        TCP_AT_ZERO_ZETA("tcpAtZeroZeta", "TCP at ζ = 0");

        private final String id;
        private final String title;

        Kind(String id, String title) {
            this.id = id;
            this.title = title;
        }

        public String id() {
            return id;
        }

        public String title() {
            return title;
        }
    }
}
