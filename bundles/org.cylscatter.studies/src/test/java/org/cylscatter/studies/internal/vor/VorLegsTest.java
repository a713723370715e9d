package org.cylscatter.studies.internal.vor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Column;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.VorSetup;
import org.cylscatter.studies.internal.site.Site;
import org.junit.jupiter.api.Test;

class VorLegsTest {
    /** The flat earth, which claims to be costly and notes the ends that it is asked for. */
    private record Noting(List<Vector3> ends) implements Propagation {
        @Override
        public String description() {
            return "a costly earth";
        }

        @Override
        public boolean isCostly() {
            return true;
        }

        @Override
        public Leg leg(LegRequest request, Runnable poll) {
            ends.add(request.end());
            return Propagation.flat().leg(request, poll);
        }
    }

    @Test
    void onlyAPlaceVeryCloseToACrestBorrowsItsLegs() {
        Noting earth = new Noting(new ArrayList<>());
        Problem problem = Problem.of(List.of(Cylinder.upright("T", Vector3.ZERO, RadiusProfile.straight(80, 2))), 113e6)
                .withGround(Ground.dielectric(15, 0.005))
                .withPropagation(earth);
        VorSetup setup = VorSetup.ofOrbit(new Vector3(-3000, 0, 5), VorSetup.Type.DOPPLER, 23_000, 900, 8);
        VorLegs legs = VorLegs.along(new Site(problem), new VorPath(setup), new double[0]);
        Vector3 middle = new Vector3(20_000, 0, 900);
        Vector3 far = new Vector3(20_000, 5, 900);
        earth.ends().clear();
        for (Vector3 place : List.of(new Vector3(20_000, 3, 900), far)) {
            legs.lend(middle, place);
            Leg leg = legs.posed()
                    .propagation()
                    .leg(LegRequest.of(problem, place, Column.of(Vector3.ZERO, 80)), () -> {});
            assertEquals(0, leg.beams().get(0).apparentEnd().minus(place).norm(), 1e-6);
        }
        assertEquals(List.of(middle, far), earth.ends());
    }
}
