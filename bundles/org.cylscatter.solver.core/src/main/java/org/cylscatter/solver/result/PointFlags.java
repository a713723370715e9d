package org.cylscatter.solver.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cylscatter.api.Finding;

/** Which rules concern which points of a batch. Threads mark different points, and all reading comes after that. */
final class PointFlags {
    private final List<PointRule> rules;
    private final List<String> structures;
    private final int[][] causes;
    private final boolean[] voided;

    PointFlags(List<PointRule> rules, List<String> structures, int size) {
        this.rules = rules;
        this.structures = structures;
        causes = new int[rules.size()][size];
        voided = new boolean[size];
    }

    /** Tests a point, and returns whether it has a value. One that has none gets no further warning. */
    boolean mark(int point, double x, double y, double z, boolean far) {
        for (int i = 0; i < causes.length; i++) {
            PointRule rule = rules.get(i);
            causes[i][point] = voided[point] ? PointRule.CLEAR : rule.test().cause(x, y, z, far);
            voided[point] |= rule.voids() && causes[i][point] != PointRule.CLEAR;
        }
        return !voided[point];
    }

    int size() {
        return voided.length;
    }

    boolean hasValue(int point) {
        return !voided[point];
    }

    boolean isFlagged(int point, String code) {
        for (int i = 0; i < causes.length; i++) {
            if (rules.get(i).code().equals(code)) {
                return causes[i][point] != PointRule.CLEAR;
            }
        }
        return false;
    }

    List<Finding> warnings() {
        List<Finding> warnings = new ArrayList<>();
        for (int i = 0; i < causes.length; i++) {
            BitSet named = new BitSet();
            boolean raised = false;
            for (int cause : causes[i]) {
                raised |= cause != PointRule.CLEAR;
                if (cause >= 0) {
                    named.set(cause);
                }
            }
            if (raised) {
                warnings.add(Finding.warning(rules.get(i).code(), rules.get(i).message())
                        .about(named.stream().mapToObj(structures::get).toList()));
            }
        }
        return List.copyOf(warnings);
    }
}
