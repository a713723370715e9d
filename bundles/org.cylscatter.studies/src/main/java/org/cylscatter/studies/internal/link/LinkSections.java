package org.cylscatter.studies.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Fields;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;

/**
 * The cylinders cut into sections over which the receiving pattern barely changes. Each is a structure of its own to
 * the model, which reports its field apart but still solves a tower as one body.
 */
final class LinkSections {
    /** The change of the pattern's amplitude aimed at within a section, as a share of its peak on the cylinder. */
    private static final double CHANGE = 0.01;

    private static final int MOST_PAIRS = 64;

    /**
     * @param structure whose it is
     * @param centre its middle
     * @param rough the middle of it and its neighbour together
     */
    private record Section(String structure, Cylinder cylinder, Vector3 centre, Vector3 rough) {}

    private final LinkReceiver receiver;
    private final List<Section> sections = new ArrayList<>();
    private final boolean whole;

    LinkSections(List<Cylinder> cylinders, LinkReceiver receiver) {
        this.receiver = receiver;
        for (Cylinder cylinder : cylinders) {
            double needed = receiver.variation(cylinder, 4 * MOST_PAIRS) / CHANGE;
            int count = needed <= 1 || cylinder.wires().isPresent()
                    ? 1
                    : 2 * (int) Math.min(MOST_PAIRS, Math.ceil(needed / 2));
            double length = cylinder.length() / count;
            for (int i = 0; i < count; i++) {
                Vector3 centre = at(cylinder, (i + 0.5) * length);
                Vector3 rough = count == 1 ? centre : at(cylinder, (i - i % 2 + 1) * length);
                Cylinder part = cut("section " + sections.size(), cylinder, i * length, (i + 1) * length);
                sections.add(new Section(cylinder.structure(), part, centre, rough));
            }
        }
        whole = sections.size()
                == cylinders.stream().map(Cylinder::structure).distinct().count();
    }

    private static Vector3 at(Cylinder cylinder, double position) {
        return cylinder.foot().plus(cylinder.axis().times(position));
    }

    private static Cylinder cut(String id, Cylinder cylinder, double from, double to) {
        RadiusProfile profile = cylinder.profile();
        double slack = 1e-9 * profile.length();
        double[] stations = DoubleStream.concat(
                        DoubleStream.of(from, to),
                        IntStream.range(0, profile.stationCount())
                                .mapToDouble(profile::position)
                                .filter(position -> position > from + slack && position < to - slack))
                .sorted()
                .toArray();
        RadiusProfile part = RadiusProfile.of(
                Arrays.stream(stations).map(position -> position - from).toArray(),
                Arrays.stream(stations)
                        .map(position -> profile.radiusAt(Math.min(position, profile.length())))
                        .toArray());
        // Setting the axis scales it to one again, on which the last digits of a tilted section's field depend.
        return cylinder.withId(id)
                .withStructure(id)
                .withFoot(at(cylinder, from))
                .withAxis(cylinder.axis())
                .withProfile(part);
    }

    /** Whether each structure is one section, so that the problem need not be cut. */
    boolean areWhole() {
        return whole;
    }

    List<Cylinder> cylinders() {
        return sections.stream().map(Section::cylinder).toList();
    }

    /**
     * Each structure's share, from E and H at the receiver by section, or by structure. Its doubt is
     * how far it moves with sections twice as long, or with the pattern read at either flank.
     */
    Map<String, LinkReception.Share> shares(Map<String, Fields> fields, boolean byStructure) {
        Map<String, Complex[]> sums = new LinkedHashMap<>();
        for (Section section : sections) {
            Fields field = fields.get(
                    byStructure ? section.structure() : section.cylinder().structure());
            if (field == null) {
                continue;
            }
            ComplexVector3 e = field.electric(0);
            ComplexVector3 h = field.magnetic(0);
            Vector3 flank = receiver.sideways(section.centre())
                    .times(section.cylinder().profile().maxRadius());
            Complex[] ways = {
                receiver.signal(section.centre(), Vector3.ZERO, e, h),
                receiver.signal(section.rough(), Vector3.ZERO, e, h),
                receiver.signal(section.centre(), flank, e, h),
                receiver.signal(section.centre(), flank.times(-1), e, h)
            };
            sums.merge(section.structure(), ways, (sum, more) -> {
                Arrays.setAll(sum, i -> sum[i].plus(more[i]));
                return sum;
            });
        }
        Map<String, LinkReception.Share> shares = new LinkedHashMap<>();
        sums.forEach((structure, ways) -> {
            double doubt = Arrays.stream(ways)
                    .mapToDouble(way -> way.minus(ways[0]).abs())
                    .max()
                    .orElseThrow();
            shares.put(structure, new LinkReception.Share(ways[0], doubt));
        });
        return shares;
    }
}
