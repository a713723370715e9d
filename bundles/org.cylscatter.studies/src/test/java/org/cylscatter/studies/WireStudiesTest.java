package org.cylscatter.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.NeedCheck;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.api.WireFrame;
import org.junit.jupiter.api.Test;

/** The studies on wires, and on a lattice under a model that has none. A metre is a wavelength. */
class WireStudiesTest {
    private static final double HERTZ = FreeSpace.LIGHT_SPEED;
    private static final ScattererModel SLICED = ScattererModels.named("sliced");
    private static final Execution ANY = Execution.defaults();
    private static final Cylinder TUBE = Cylinder.upright("M", Vector3.ZERO, RadiusProfile.straight(4, 0.15));
    private static final Cylinder MAST = TUBE.withWires(WireFrame.ofLattice(List.of(
            new Wire(new Vector3(0, 0.15, 0), new Vector3(0, 0.15, 4), 0.005),
            new Wire(new Vector3(0, -0.15, 0), new Vector3(0, -0.15, 4), 0.005),
            new Wire(new Vector3(0, -0.15, 0), new Vector3(0, 0.15, 4), 0.005),
            new Wire(new Vector3(0, 0.15, 4), new Vector3(0, 3, 0), 0.002))));

    /** As release 1.0 asked: it knows no needs, and takes every cylinder for a tube. */
    private static final class OldModel implements ScattererModel {
        @Override
        public String name() {
            return "old";
        }

        @Override
        public String description() {
            return "A host's.";
        }

        @Override
        public PreparedScene prepare(Problem problem, Execution execution) {
            NeedCheck.require(this, problem);
            return SLICED.prepare(problem, execution);
        }
    }

    private static Problem problem(Cylinder... cylinders) {
        return Problem.of(List.of(cylinders), HERTZ).withGround(Ground.NONE).withTolerance(0.01);
    }

    private static StudyResult rcs(ScattererModel model, Problem problem, RcsSetup setup) {
        return Study.onClassPath(RcsStudy.class).run(model, problem, setup, ANY);
    }

    private static List<String> codes(StudyResult result) {
        return result.warnings().stream().map(Finding::code).toList();
    }

    /** The doubts that leave a limit a hair above the peak unproven. */
    private static List<String> doubts(ScattererModel model, Problem problem, RcsSetup setup) {
        double peak = Arrays.stream(rcs(model, problem, setup).table().numbers("rcs_dbsm"))
                .max()
                .orElseThrow();
        return rcs(model, problem, setup.withLimitDbsm(peak + 0.01)).verdict().reasons().stream()
                .map(Doubt::code)
                .toList();
    }

    @Test
    void aHostsOldModelGetsTheTubeAndItsVerdictTheDoubt() {
        RcsSetup setup = RcsSetup.of(Polarization.V, 90);
        NeedCheck.require(new OldModel(), problem(MAST), List.of(SLICED));
        StudyResult result = rcs(new OldModel(), problem(MAST), setup);
        assertArrayEquals(
                rcs(SLICED, problem(TUBE), setup).table().numbers("rcs_dbsm"),
                result.table().numbers("rcs_dbsm"));
        assertTrue(codes(result).contains(Codes.LATTICE_AS_TUBE));
        assertTrue(doubts(new OldModel(), problem(MAST), setup).contains(Codes.LATTICE_AS_TUBE));
    }

    @Test
    void aVerdictAllowsForWhatIsAssumedOfWiresAndNotForTheirBracing() {
        RcsSetup setup = RcsSetup.of(Polarization.V, 90);
        Cylinder assumed = MAST.withCaveats(Caveats.NONE.withAssumed(Caveats.Assumption.BRACING));
        List<String> doubts = doubts(
                SLICED, problem(assumed, TUBE.withId("T").withStructure("T").withFoot(new Vector3(9, 0, 0))), setup);
        assertTrue(
                doubts.containsAll(List.of(StudyCodes.ASSUMED_BRACING, StudyCodes.WIRE_ASPECT, Codes.NO_COUPLING)),
                doubts::toString);
        assertFalse(doubts.contains("bracing-left-out"));
        assertTrue(doubts(SLICED, problem(TUBE.withCaveats(Caveats.NONE.withLattice(TUBE))), setup)
                .contains("bracing-left-out"));
    }

    @Test
    void guysMakeLobesThatATubeHasNot() {
        RcsSetup setup = RcsSetup.of(Polarization.V, 0, 10, 20);
        assertTrue(codes(rcs(SLICED, problem(MAST), setup)).contains("undersampled"));
        assertFalse(codes(rcs(SLICED, problem(TUBE), setup)).contains("undersampled"));
    }

    /**
     * Each end's pattern is exact on the way out, so the swap tests it on the way back, where a guy leaves the beam.
     */
    @Test
    void aLinksEndsMayChangePlacesUnderANarrowBeam() {
        AntennaPattern beam =
                AntennaPattern.ofElevationCutDegrees(new double[] {-90, -3, 0, 3, 90}, new double[] {0, 0, 20, 0, 0});
        Antenna narrow =
                Antenna.of(new Vector3(-60, 0, 1), 1, Polarization.V, beam).aimedAt(new Vector3(0, 0, 1));
        Antenna wide = Antenna.of(new Vector3(50, 40, 2), 1, Polarization.V, AntennaPattern.ISOTROPIC);
        double[] echoes = Stream.of(LinkSetup.of(narrow, wide), LinkSetup.of(wide, narrow))
                .map(setup -> Study.onClassPath(LinkStudy.class).run(SLICED, problem(MAST), setup, ANY))
                .mapToDouble(result -> result.tables().get("structures").numbers("echo_dbm")[0])
                .toArray();
        assertEquals(echoes[0], echoes[1], 0.1);
    }

    @Test
    void aMastsBearingErrorIsTheSameByEitherAttribution() {
        Problem problem = Problem.of(
                        List.of(MAST, MAST.withId("N").withStructure("N").withFoot(new Vector3(0, 90, 0))), 113e6)
                .withGround(Ground.PERFECT_CONDUCTOR);
        VorSetup setup = VorSetup.of(
                new Vector3(-300, 0, 5),
                VorSetup.Type.CONVENTIONAL,
                Points.of(new Vector3(3000, 4000, 400), new Vector3(3030, 4000, 400)));
        VorStudy study = Study.onClassPath(VorStudy.class);
        double[] last = study.run(SLICED, problem, setup, ANY).table().numbers("error_deg");
        StudyResult first = study.run(SLICED, problem, setup.withAttribution(VorSetup.Attribution.FIRST), ANY);
        assertTrue(Math.abs(last[0]) > 1e-6);
        assertArrayEquals(last, first.table().numbers("error_deg"), 1e-6 * Math.abs(last[0]));
        assertFalse(codes(first).contains(Codes.NO_COUPLING));
    }
}
