package org.cylscatter.solver.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cylscatter.api.Finding;

/** Which rules concern which points of a batch. Threads mark different points, and all reading comes after that. */
final class PointFlags {
    private final List<PointRule> rules;
    private final List<String> structures;
    private final int[][] causes;
    private final boolean[] voided;

    /** The warnings of a propagation, by their codes. */
    private final Map<String, Raised> raised = new TreeMap<>();

    /** One code's points and structures, and its warning at the first of those points. */
    private static final class Raised {
        private final BitSet points = new BitSet();
        private final BitSet named = new BitSet();
        private Finding first;

        Raised(Finding first) {
            this.first = first;
        }
    }

    PointFlags(List<PointRule> rules, List<String> structures, int size) {
        this.rules = rules;
        this.structures = structures;
        causes = new int[rules.size()][size];
        voided = new boolean[size];
    }

    /** Tests a point. One that has no value gets no further warning. */
    void mark(int point, double x, double y, double z, boolean far) {
        for (int i = 0; i < causes.length; i++) {
            PointRule rule = rules.get(i);
            causes[i][point] = voided[point] ? PointRule.CLEAR : rule.test().cause(x, y, z, far);
            voided[point] |= rule.voids() && causes[i][point] != PointRule.CLEAR;
        }
    }

    /** Flags a point with a warning on a way to it, from a structure or from {@link PointRule#ANY} source. */
    synchronized void doubt(int point, Finding warning, int cause) {
        Raised own = raised.computeIfAbsent(warning.code(), code -> new Raised(warning));
        if (point < own.points.nextSetBit(0)) {
            own.first = warning;
        }
        own.points.set(point);
        // The direct signal bears on every structure's share, so it is marked past the last of them.
        own.named.set(cause >= 0 ? cause : structures.size());
    }

    int size() {
        return voided.length;
    }

    boolean hasValue(int point) {
        return !voided[point];
    }

    boolean isFlagged(int point, String code) {
        for (int i = 0; i < causes.length; i++) {
            if (rules.get(i).code().equals(code) && causes[i][point] != PointRule.CLEAR) {
                return true;
            }
        }
        Raised own = raised.get(code);
        return own != null && own.points.get(point);
    }

    List<Finding> warnings() {
        List<Finding> warnings = new ArrayList<>();
        for (int i = 0; i < causes.length; i++) {
            BitSet named = new BitSet();
            boolean any = false;
            for (int cause : causes[i]) {
                any |= cause != PointRule.CLEAR;
                if (cause >= 0) {
                    named.set(cause);
                }
            }
            if (any) {
                warnings.add(Finding.warning(rules.get(i).code(), rules.get(i).message())
                        .about(named.stream().mapToObj(structures::get).toList()));
            }
        }
        raised.forEach((code, own) -> {
            if (warnings.stream().noneMatch(known -> known.code().equals(code))) {
                warnings.add(
                        own.named.get(structures.size())
                                ? own.first
                                : own.first.about(own.named.stream()
                                        .mapToObj(structures::get)
                                        .toList()));
            }
        });
        return List.copyOf(warnings);
    }
}
