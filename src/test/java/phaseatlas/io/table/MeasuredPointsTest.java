package phaseatlas.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.data.Measurement;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Substances;

/** In these tables, ¶ ends a line and → is a tab. */
class MeasuredPointsTest {
    private static final double NONE = Double.NaN;
    private static final List<Measurement> TIE_LINES = List.of(
            Measurement.vapourLiquid(313.15, 12e5, 0.87, 0.04),
            Measurement.vapourLiquid(313.15, 25e5, 0.73, 0.02),
            Measurement.vapourLiquid(353.15, 40e5, 0.71, 0.06));

    private Path file = Path.of("");

    @BeforeEach
    void name(@TempDir Path folder) {
        file = folder.resolve("data.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T/K,p/bar,x1,y1¶313.15,12,0.13,0.96¶313.15,25,0.27,0.98¶353.15,40,0.29,0.94",
                "t (°C);P [MPa];x_CO2;y_CO2¶40;1,2;0,13;0,96¶40;2,5;0,27;0,98¶80;4;0,29;0,94",
                "Temperature, K→Pressure, kPa→Mole fraction of carbon dioxide; Liquid→Mole fraction of carbon dioxide; Gas¶313.15→1200→0.13→0.96¶313.15→2500→0.27→0.98¶353.15→4000→0.29→0.94",
                "T_K,P_Pa,xCO2,xC6,yCO2,yC6¶313.15,1.2e6,0.13,0.87,0.96,0.04¶313.15,2.5e6,0.27,0.73,0.98,0.02¶353.15,4e6,0.29,0.71,0.94,0.06",
                "T,p,x,y¶K,10^5 Pa,CO2,CO2¶313.15,12,0.13,0.96¶313.15,25,0.27,0.98¶353.15,40,0.29,0.94",
                "T p x1 y1¶[K] [bar] [-] [-]¶313.15 12 0.13 0.96¶313.15 25 0.27 0.98¶353.15 40 0.29 0.94",
                "# T / K p / bar x1 y1 rho¶313.15 ± 0.05 12 0.13 0.96 650¶313.15 25 0.27 0.98 660¶353.15 40 0.29 0.94 600",
                "| $T$/K | $p$/bar | $x_{1}$ | $y_{1}$ |¶|---|---|---|---|¶| 313.15 | 12 | 0.13 | 0.96 |¶| 313.15 | 25 | 0.27 | 0.98 |¶| 353.15 | 40 | 0.29 | 0.94 |",
                "T/K,u(T)/K,pᵃ/bar,p_calc/bar,x₁ exp,x₁ calc,100 y₁,Δy¶313.15(5),0.1,12*,11,0.13a,0.1,96,0¶313.15,0.1,25 ± 0.1,26,(0.27),0.3,98,0¶353.15,0.1,40,39,0.29ᵇ,0.3,94,0¶AAD,,,2.5,,,,¶a Standard uncertainties are u(T) = 0.1 K, u(p) = 0.1 bar",
                "run,T/K,p/bar,x1 (mol %),y (mol %)¶#1,313.15,12,13,96¶#2,,25,27,98¶#3,353.15,40,29,94",
                "Hexane (1) + carbon dioxide (2)¶T = 40 °C¶p/bar,x1,y1¶12,0.87,0.04¶25,0.73,0.02¶¶T/K = 353.15¶p/MPa,y2,x2¶4,0.94,0.29",
                "T = 313.15 K,,,,T = 353.15 K,,¶p/bar,x1,y1,,p/bar,x1,y1¶12,0.13,0.96,,,,¶25,0.27,0.98,,40,0.29,0.94",
                "p/bar  x1    y1¶313.15 K¶12     0.13  0.96¶25     0.27  0.98¶Isotherm 353.15 K¶40     0.29  0.94¶Source: a model, 2020",
                "No.→Component→Formula¶1→Hexane→C6H14¶2→Carbon dioxide→CO2¶Temperature→313.15→K¶P [kPa]→x1 [mol/mol]→y1 [mol/mol]¶1200→0.87→0.04¶2500→0.73→0.02¶Temperature→353.15→K¶4000→0.71→0.06",
                "system,T (K),p (bar),x1,y1¶CO2 + decane,344,40,0.3,0.99¶CO2 + n-hexane,313.15,12,0.13,0.96¶,313.15,25,0.27,0.98¶nC6–CO2,353.15,40,0.71,0.06",
                "CO2 (1) + [bmim][PF6] (2)¶T/K,p/bar,x1,y1¶300,1,0.1,1¶CO2 (1) + n-hexane (2)¶313.15,12,0.13,0.96¶313.15,25,0.27,0.98¶353.15,40,0.29,0.94",
                "cas1,cas2,T,p,x2,y2¶124-38-9,110-54-3,313.15 K,12 bar,87%,4%¶124-38-9,110-54-3,40 °C,2.5 MPa,73%,2%¶124-38-9,110-54-3,353.15K,40bar,71%,6%",
                "T/K,p/bar,x,y¶313.15,12,0.13,0.96¶313.15,25,0.27,0.98¶353.15,40,0.29,0.94",
                "T/K,p/bar,x,y¶313.15,12,0.87,0.04¶313.15,25,0.73,0.02¶353.15,40,0.71,0.06",
                "T/K,p/bar,x1,y1¶313.15,12,0.87,0.04¶313.15,25,0.73,0.02¶353.15,40,0.71,0.06",
                "Pressure  Temperature  Liquid  Vapor¶(bar)     (K)          x(CO2)  y(CO2)¶12  313.15  0.13  0.96¶25  313.15  0.27  0.98¶40  353.15  0.29  0.94",
                "T,p,x1,y1,by¶K,bar,,,whom¶313.15,12,0.13,0.96,A¶313.15,25,0.27,0.98,A¶353.15,40,0.29,0.94,B",
                "T/K,p/bar,x1,y1¶n-Hexane¶313.15,12,0.13,0.96¶313.15,25,0.27,0.98¶353.15,40,0.29,0.94¶n-Heptane¶313,12,0.12,0.98",
                "oil,T/K,p/bar,x1,y1¶heptane,313,12,0.12,0.98¶hexane,313.15,12,0.13,0.96¶hexane,313.15,25,0.27,0.98¶hexane,353.15,40,0.29,0.94",
                "T_C,P_bar,x1,y1¶40,12,0.13,0.96¶40,25,0.27,0.98¶80,40,0.29,0.94",
                "temp_c,Pabs_kPa,x[0],y[0],x[1]¶40,1200,0.13,0.96,0.87¶40,2500,0.27,0.98,0.73¶80,4000,0.29,0.94,0.71",
                "t90/°C,p/bar,x1,x2,x3,y1,y(N2)¶40,12,0.13,0.87,0,0.96,0¶40,25,0.27,0.73,0.0,0.98,-¶80,40,0.29,0.71,0,0.94,0",
                "x1 y1 K kPa¶0.13 0.96 313.15 1200¶0.27 0.98 313.15 2500¶0.29 0.94 353.15 4000",
                "°C;barg;x1;y1¶40;10,98675;0,13;0,96¶40;23,98675;0,27;0,98¶80;38,98675;0,29;0,94",
                "T = 313.15 K¶p/bar,x1,y1,K¶12,0.13,0.96,7.4¶25,0.27,0.98,3.6¶T = 353.15 K¶40,0.29,0.94,3.2",
                "\"T¶(K)\",\"total¶pressure¶(bar)\",x1,y1¶313.15,12,0.13,0.96¶313.15,25,0.27,0.98¶353.15,40,0.29,0.94",
                "p/bar,T/K,x1,y1¶12,313.15,0.13,0.96¶25,,0.27,0.98¶40,353.15,0.29,0.94",
                "T/K¹,p/10^5^ Pa,x1^2^,y1ᵃ¶313.15²,12^1^,0.13^a^,0.96¶313.15,2.5×10^1^,0.27<sup>3</sup>,0.98¹˒²¶353.15ᶜ,40^{1},0.29,0.94",
                "T/K,x1,p1/kPa,p2/kPa¶313.15,0.13,1152,48¶313.15,0.27,2450,50¶353.15,0.29,3760,240",
                "T/K,x(CO2),p/bar,p_hexane/kPa,Partial pressure of CO2 (bar)¶313.15,0.13,12,48,11.52¶313.15,0.27,25,50,24.5¶353.15,0.29,40,240,37.6",
                "T/K,x1,y1,pCO2/bar¶313.15,0.13,0.96,11.52¶313.15,0.27,0.98,24.5¶353.15,0.29,0.94,37.6",
                "VLE of two substances¶T/K,T/°C,p/bar,x1′,x1″¶313.15,40,12,0.13,0.96¶313.15,40,25,0.27,0.98¶353.15,80,40,0.29,0.94"
            })
    void everyLayoutGivesTheSameTieLines(String text) throws IOException {
        MeasuredPoints read = read(text, "");
        assertPoints(read, TIE_LINES);
        assertThat(read.reading().rows()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T (K),p (MPa),x¶373.15,12.5,0.25",
                "Run 7¶¶Temperature [°C];Pressure / bar;x(CO2);note¶100;125;0,75;fine",
                "T_K→p_kPa→x1¶373.15→12500→0.75",
                "kind,Tc/degF,Pc in Pa,x_hexane (mol %)¶critical,212,1.25e7,25",
                "Comp_1,Comp_2,z1,z2,Tc_K,Pc_MPa¶nC6,CO2,0.25,0.75,373.15,12.5¶C1,C2,0.5,0.5,263,6.8",
                "T/K,p/MPa,w2 (wt %)¶373.15,12.5,39.4927"
            })
    void everyLayoutGivesTheSameCriticalPoint(String text) throws IOException {
        assertPoints(read(text, ""), List.of(new Measurement(Kind.CRITICAL, 373.15, 12.5e6, 0.25)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            T/K,p/bar,x1¶313,12,0.1¶313,25,0.3¶313,40,0.4            | BUBBLE BUBBLE BUBBLE
            T/K,p/bar,x1¶313,12,0.1¶313,25,0.3                       | BUBBLE BUBBLE
            p/bar,x1¶T = 313 K¶12,0.1                                | BUBBLE
            T/K,p/bar,y1¶313,12,0.9                                  | DEW
            T/K,p/bar,x1,y1¶313,12,0.1,-¶313,12,,0.9                 | BUBBLE DEW
            z1,T/K,p bubble/bar,p dew/bar¶0.5,400,60,9¶0.6,400,70,   | BUBBLE DEW BUBBLE
            T/K,p/bar,z1,type¶313,12,0.1,BP¶400,9,0.5,DP             | BUBBLE DEW
            Dew points at x1 = 0.9¶T/K,p/bar¶350,10¶360,14           | DEW DEW
            T/K,p/bar,x1 I,x1 II¶210,50,0.4,0.95                     | LIQUID_LIQUID
            T/K,p/bar,x1_L1,x1_L2,y1¶210,3,0.4,0.95,0.999            | THREE_PHASE
            T/K,bubbleP (bar),x1¶313,12,0.1                          | BUBBLE
            DEWT/K,p/bar,x1¶313,12,0.96                              | DEW
            T/K,x1_I,x1_II¶210,0.4,0.95                              | LIQUID_LIQUID
            kind,T/K,p/bar¶LLV,210,3¶UCEP,220,                       | THREE_PHASE UCEP
            """)
    void theKindFollowsFromWordsColumnsOrHowThePointsLie(String text, String kinds) throws IOException {
        assertThat(read(text, "").points()).map(point -> point.kind().name()).containsExactly(kinds.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p (barg),x1,y1¶7,0.1,0.9",
                "p/kPa(g),x1,y1¶700,0.1,0.9",
                "P_psig,x1,y1¶101.526416,0.1,0.9",
                "p (kg/cm²G),x1,y1¶7.13801349,0.1,0.9",
                "p [MPa G],x1,y1¶0.7,0.1,0.9",
                "Gauge pressure (bar),x1,y1¶7,0.1,0.9",
                "p (bar) gauge,x1,y1¶7,0.1,0.9",
                "p,x1,y1¶bar (g),-,-¶7,0.1,0.9",
                "p,x1,y1¶psig,,¶101.526416,0.1,0.9",
                "p x1 y1¶barg - -¶7 0.1 0.9",
                "p,x1,y1¶7 bar(g),0.1,0.9",
                "p/bar,x1,y1¶700 kPag,0.1,0.9",
                "p x1 y1¶7 bar g 0.1 0.9",
                "p (gauge),x1,y1¶7 bar,0.1,0.9",
                "p = 7 bar(g)¶x1,y1¶0.1,0.9",
                "Isobar at 7 bar gauge¶x1,y1¶0.1,0.9",
                "p/barg = 7¶x1,y1¶0.1,0.9",
                "Gauge pressure: 700 kPa¶x1,y1¶0.1,0.9",
                "p (bar(g)) = 7¶x1,y1¶0.1,0.9",
                "All pressures are gauge¶p/bar,x1,y1¶7,0.1,0.9",
                "# Pressure relative to atmosphere¶p/bar,x1,y1¶7,0.1,0.9",
                "p/bar*,x1,y1¶7,0.1,0.9¶* gauge",
                "Equilibria at pressures above atmospheric¶p/bar,x1,y1¶8.01325,0.1,0.9",
                "p/bar,x1,y1¶7,0.1,0.9¶Note: pressures in barg",
                "Gauge pressures¶p/bara,x1,y1¶8.01325,0.1,0.9",
                "Read from a pressure gauge¶p/bar,x1,y1¶8.01325,0.1,0.9",
                "Gauge pressures were converted¶p/bar,x1,y1¶8.01325,0.1,0.9",
                "p/bar (a),x1,y1¶8.01325,0.1,0.9"
            })
    void aGaugePressureCountsFromOneAtmosphere(String text) throws IOException {
        assertPoints(read("T = 313 K¶" + text, ""), List.of(Measurement.vapourLiquid(313, 801_325, 0.9, 0.1)));
    }

    /** The last number is the first point's fraction of the second substance. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            methane | water  | T/K,p/bar,x(methane)¶320,46,0.0008¶320,79,0.0013¶320,115,0.0017 | 0.9992
            methane | water  | T/K,p/bar,x¶320,46,0.0008¶320,79,0.0013¶320,115,0.0017          | 0.9992
            water   | methane| T/K,p/bar,x¶300,46,0.001¶340,79,0.0012                          | 0.001
            H2      | hexane | T/K,p/bar,x1¶300,50,0.034¶340,50,0.043¶380,50,0.052             | 0.966
            N2      | CO2    | T/K,p/bar,x1¶280,45,0.006¶280,48,0.012¶280,51,0.019             | 0.994
            ethanol | water  | T/K,p/kPa,x,y¶363,144,0.45,0.6¶363,157,0.95,0.948               | 0.55
            water   | ethanol| T/K,p/kPa,x,y¶363,144,0.45,0.6¶363,157,0.95,0.948               | 0.45
            hexane  | heptane| T/K,p/bar,x¶360,1,0.35¶355,1,0.51¶350,1,0.69                    | 0.65
            methanol| toluene| T/K,x,p(methanol)/kPa,p(toluene)/kPa¶318,0.183,31.2,9.3¶318,0.5,35.8,8.6¶318,0.96,42.5,3 | 0.817
            methanol| toluene| T/K,x,p(methanol)/kPa,p(toluene)/kPa¶318,0.817,31.2,9.3¶318,0.5,35.8,8.6¶318,0.04,42.5,3 | 0.817
            toluene |methanol| T/K,x,p(methanol)/kPa,p(toluene)/kPa¶318,0.183,31.2,9.3¶318,0.5,35.8,8.6¶318,0.96,42.5,3 | 0.183
            CO2     | water  | T/K,pCO2/bar,x1¶298,20,0.011¶298,40,0.02                        | 0.989
            """)
    void solubilitiesBoilAndTheNumbersTellWhoseTheyAre(String first, String second, String text, double x)
            throws IOException {
        assertThat(read(text, first, second))
                .allMatch(point -> point.kind().isTwoPhase())
                .first()
                .matches(point -> Math.abs(point.x() - x) < 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            acetone | chloroform | T/K,p/bar,x¶334,1,0.78¶336.7,1,0.56¶337.5,1,0.46 | x(acetone) or x(chloroform). Or add --columns 3=x1
            acetone | chloroform | T/K,p/bar,x,y¶335.85,1,0.578,0.646               | 3=x2 for chloroform
            ethanol | water      | T/K,p/kPa,x,y¶351.3,101,0.95,0.945               | whose fractions
            CO2     | ethane     | Tc/K,pc/bar,x¶292,58,0.4                         | whose fractions
            toluene | water      | T/K,p/bar,x1¶283,1,0.0001¶303,1,0.00012¶323,1,0.00014 | far above the vapour pressures
            toluene | water      | T/K,x1¶283,0.00011¶323,0.00013                   | what kind of points
            """)
    void whatTheNumbersLeaveOpenIsRefused(String first, String second, String text, String message) {
        assertThatThrownBy(() -> read(text, first, second)).hasMessageContaining(message);
    }

    @Test
    void aShortRowAmongAlignedSpacesIsPlacedByItsPosition() throws IOException {
        assertPoints(
                read("T (K)   p (bar)   x1     y1¶313.15  12        0.13¶313.15  12               0.96", ""),
                List.of(
                        Measurement.vapourLiquid(313.15, 12e5, 0.87, NONE),
                        Measurement.vapourLiquid(313.15, 12e5, NONE, 0.04)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,313.15,12,0.13,0.96¶2,313.15,25,0.27,0.98¶3,353.15,40,0.29,0.94             | skip,T/K,p/bar,x1,y1
            Isotherms¶313,15 12 0,13 0,96¶313,15 25 0,27 0,98¶353,15 40 0,29 0,94         | T/K,p/bar,x(CO2),y(CO2)
            Wärme;Last;fl.;gasf.¶40;12;0,13;0,96¶40;25;0,27;0,98¶80;40;0,29;0,94          | Wärme=T/C,2=p/bar,3=x1,4=y1
            T/K,p/bar,x1,y1,a¶313.15,12,0,0.96,0.13¶313.15,25,0,0.98,0.27¶353.15,40,0,0.94,0.29 | a=x1
            """)
    void theUserCanSayWhatTheColumnsAre(String text, String columns) throws IOException {
        assertPoints(read(text, columns), TIE_LINES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            T (K),p (MPa)                                            | no points
            T (K),p (mmH2O),x1¶300,1,0.5                             | column 2: "p (mmH2O)" may give the pressure
            T (K),p_g (bar),x1,y1¶300,1,0.5,0.9                      | column 2: "p_g (bar)"
            T (K),p (mmHg vac),x1,y1¶300,100,0.5,0.9                 | column 2: "p (mmHg vac)"
            T (K),p (barg),x1,y1¶300,-2,0.5,0.9                      | not above absolute zero
            T/K,p/Pa,x1,y1¶300,10⁵,0.01,0.9                          | "10⁵" is not a number
            T/K,p/bar,x1,p1/bar,p2/bar¶313,12,0.1,90,0.4             | do not add up
            T/K,x1,p1/bar¶353,0.02,2.5                               | does not give the total
            T/K,x1,p1sat/bar¶353,0.02,2.5                            | column 3: "p1sat/bar"
            Tᶜ/K,p/bar,x1,y1¶313,12,0.1,0.9                          | x and y differ
            T_C,P_C/bar,x1¶400,110,0.7                               | "T_C" has no unit
            p/bar,x1,y1,K¶12,0.1,0.9,9                               | "K" is too cold
            T_bath,p/bar,x1,y1,K¶313,12,0.001,0.9,900                | column 1: "T_bath"
            T/K,p/bar,x I,x II¶210,50,0.4,0.95                       | whose fractions
            T/K,p/bar,x1,composition type¶400,50,0.2,weight          | by mass
            T/K,p/bar,x1,y1 (vol %)¶300,1,0.5,90                     | column 4
            T (K),p (MPa)¶300,                                       | line 2: a critical point needs two
            T (K),p (MPa)¶-3,1                                       | line 2, column 1
            T (K),p (MPa),x¶300,5,25                                 | no mole fraction
            T (K),p (MPa),x (water)¶300,5,0.5                        | neither of the mixture's
            T (K),p (MPa),kind¶300,1,triple                          | none of critical
            T (K),T (°C),p (MPa)¶300,50,1                            | both give the temperature
            T/K,p/bar,x1,x2¶300,50,0.2,0.3                           | disagree in line 2
            T/K,p/bar,x1,x2,x3¶300,50,0.2,0.3,0.5                    | third component
            T/K,p/bar,Anteil¶400,50,0.2¶410,60,0.3                   | column 3: "Anteil" holds numbers from 0 to 1
            T/K,p/bar,CO2¶400,50,0.2                                 | column 3: "CO2"
            T/K,p/bar,x1,basis¶400,50,0.2,weight                     | by mass
            T/K,p/bar,x1¶313,5,0.1¶333,12,0.2                        | what kind of points
            x1,T/K,p/bar¶0.5,313,46¶0.5,333,57¶0.5,353,69            | what kind of points
            p/bar,x1,y1¶12,0.1,0.9                                   | gives the temperature
            At 313 and 353 K¶p/bar,x1,y1¶12,0.1,0.9                  | gives the temperature
            At 313 K and 353 K¶p/bar,x1,y1¶12,0.1,0.9                | gives the temperature
            p/bar,x1,y1¶T = 313 K¶12,0.1,0.9¶Second run 353¶12,0.1,0.8 | line 5: no column or caption
            T/K,p/bar,x1,y1¶313,12,0.1,0.9¶K,MPa,-,-¶313,2,0.2,0.9   | line 3: this looks like a new header
            T/K,p/bar,x1,y1¶313,12,0.1,0.9¶313;25;0.2;0.9            | line 3
            T/K,p/bar,x1,y1¶313,12,<0.001,0.9                        | "<0.001" is not a number
            313,12,0.1,0.9¶T/K,p/bar,x1,y1¶313,25,0.2,0.9            | line 1: a row of numbers stands above
            t/°C,p/bar,x1,y1¶(10.5),12,0.1,0.9                       | may be negative
            p/bar,x1,y1¶40 °C¶12,0.1,0.9¶80¶12,0.1,0.8               | line 5: no column or caption
            T/K,p/bar,x1,y1¶313,12,0.1,0.9¶Calculated¶313,12,0.1,0.8 | line 3: the rows below
            T/K p/bar x1 y1¶313 12 0.9                               | unclear which is which
            CO2 (1) + decane (2)¶T/K,p/bar,x1,y1¶313,12,0.1,0.9      | has no rows for carbon dioxide + n-hexane
            mixture,T/K,p/bar,x1,y1¶A,313,12,0.1,0.9¶B,313,9,0.1,0.9 | It is about "A", "B"
            313,12,0.1,0.9¶313,25,0.2,0.9                            | --columns
            """)
    void doubtIsARefusalThatNamesItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theReadingAccountsForEveryColumnAndRow() throws IOException {
        assertThat(read(
                                "Run 7¶T/K,p/bar,w1,x1,y1,rho¶313.15,12,0.07,0.13,0.96,650¶# 313.15,20,0.1,0.2,0.9,1¶313.15,25,,,,660¶Mean,,,,,655",
                                "")
                        .reading()
                        .lines())
                .containsExactly(
                        "Read 1 row of " + file,
                        "Column 1 \"T/K\": the temperature in K",
                        "Column 2 \"p/bar\": the pressure in bar",
                        "Column 3 \"w1\" is passed over: column 4 gives the composition more explicitly",
                        "Column 4 \"x1\": the mole fraction of carbon dioxide in the liquid",
                        "Column 5 \"y1\": the mole fraction of carbon dioxide in the vapour",
                        "Column 6 \"rho\" is passed over: its heading names nothing that is needed",
                        "Line 1 is passed over: above the header",
                        "Line 4 is passed over: a comment",
                        "Line 6 is passed over: a total or a mean",
                        "Line 5 is passed over: T, p or the composition is missing",
                        "Points by kind: 1 tie line");
    }

    @Test
    void aRefusalHoldsWhatAPreviewNeeds() throws IOException {
        Files.writeString(file, "T,p (bar),kind\n30,,UCEP");
        Preview preview = Preview.of(file, Preview.Content.POINTS, pair(), ReadingChoices.NONE);
        assertThat(preview.refusal().orElseThrow()).contains("has no unit");
        assertThat(preview.column(1).orElseThrow())
                .matches(column ->
                        column.meaning() == Meaning.TEMPERATURE && column.unit().isEmpty());
        assertPoints(
                MeasuredPoints.read(file, pair(), ReadingChoices.NONE.withColumn(1, Meaning.TEMPERATURE, "°C")),
                List.of(new Measurement(Kind.UCEP, 303.15, NONE, NONE)));
    }

    @Test
    void everyChoiceOfAPreviewIsReadAsItself() throws IOException {
        Files.writeString(file, "kind,T/K,p/GPa,other\nLLV,300,500,0.5");
        for (Meaning meaning : Preview.Content.POINTS.meanings()) {
            for (String unit : meaning.units()) {
                Reading.Column column = MeasuredPoints.read(
                                file, pair(), ReadingChoices.NONE.withColumn(4, meaning, unit))
                        .reading()
                        .columns()
                        .get(3);
                assertThat(List.<Object>of(column.meaning(), column.unit())).containsExactly(meaning, unit);
            }
        }
    }

    private static void assertPoints(MeasuredPoints read, List<Measurement> wanted) {
        assertThat(read.points())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-6 * Math.max(1, b), Double.class)
                .isEqualTo(wanted);
    }

    private static List<Substance> pair() {
        return List.of(Substances.named("CO2"), Substances.named("hexane"));
    }

    private List<Measurement> read(String text, String first, String second) throws IOException {
        Files.writeString(file, text.replace('¶', '\n'));
        return MeasuredPoints.read(
                        file, List.of(Substances.named(first), Substances.named(second)), ReadingChoices.NONE)
                .points();
    }

    private MeasuredPoints read(String text, String columns) throws IOException {
        Files.writeString(file, text.replace('¶', '\n').replace('→', '\t'));
        return MeasuredPoints.read(file, pair(), ReadingChoices.NONE.withColumns(columns));
    }
}
