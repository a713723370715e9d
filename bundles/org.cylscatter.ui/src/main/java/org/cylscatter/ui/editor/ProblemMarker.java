package org.cylscatter.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Finding;
import org.cylscatter.scene.SceneValidator;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.Scene;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A finding of the validator with the objects that it is about. */
record ProblemMarker(Finding finding, String message, List<EObject> culprits) {
    private static final Path TAG = Path.of("object");
    private static final Pattern PLACE = Pattern.compile("object, line (\\d+): ");
    private static final String EARLIER_PLACE = "(?<=an earlier one) \\(object, line \\d+\\)";

    /**
     * Validates a scene; errors come first. A finding's subjects cannot name a type, a station or one of two equal ids,
     * so a copy is checked in which each object has its index for a source line.
     */
    static List<ProblemMarker> in(Scene scene) {
        Scene copy = EcoreUtil.copy(scene);
        List<EObject> copies = flatten(copy);
        for (int i = 0; i < copies.size(); i++) {
            SourceLines.mark(copies.get(i), TAG, i + 1L);
        }
        List<EObject> originals = flatten(scene);
        List<ProblemMarker> problems = new ArrayList<>();
        for (Finding finding : SceneValidator.validate(copy)) {
            Matcher place = PLACE.matcher(finding.message());
            if (place.lookingAt()) {
                String message = finding.message().substring(place.end()).replaceFirst(EARLIER_PLACE, "");
                problems.add(new ProblemMarker(
                        finding, message, List.of(originals.get(Integer.parseInt(place.group(1)) - 1))));
            } else {
                Set<String> ids = new HashSet<>(finding.subjects());
                problems.add(new ProblemMarker(
                        finding,
                        finding.message(),
                        List.copyOf(scene.getStructures().stream()
                                .filter(one -> ids.contains(one.getId()))
                                .toList())));
            }
        }
        problems.sort(Comparator.comparing(problem -> !problem.isError()));
        return problems;
    }

    boolean isError() {
        return finding.severity() == Finding.Severity.ERROR;
    }

    private static List<EObject> flatten(Scene scene) {
        List<EObject> all = new ArrayList<>(List.of(scene));
        scene.eAllContents().forEachRemaining(all::add);
        return all;
    }
}
