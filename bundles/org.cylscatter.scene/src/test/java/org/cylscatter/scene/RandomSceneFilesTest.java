package org.cylscatter.scene;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.cylscatter.api.Finding;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the validator accepts comes back from its file, to the last bit and letter. */
class RandomSceneFilesTest {
    private static final List<String> PIECES = List.of(
            "a",
            "7",
            " ",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            "<",
            ">",
            "&",
            "&amp;",
            "#",
            "/",
            "%20",
            ":",
            "@",
            "]]>",
            "\0",
            "\u0085",
            "\u00F8",
            "\u0130",
            "\u2028",
            "\u98A8",
            "\uD83C\uDF2C",
            "\uD83C",
            "\uFFFE");

    @Test
    void randomScenesSurviveSavingAndLoading(@TempDir Path folder) {
        List<Scene> kept = List.of(SceneFiles.load(SceneFilesTest.FORMAT_1), SceneFiles.load(KeptScenesTest.BUILT));
        Path file = folder.resolve("random.scene");
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Scene everyKind = kept.get(seed % 4 / 3);
            Scene scene = EcoreUtil.copy(everyKind);
            for (int i = random.nextInt(4); i > 0; i--) {
                Structure copy = EcoreUtil.copy(scene.getStructures().get(random.nextInt(5)));
                copy.setId("copy " + i);
                scene.getStructures().add(copy);
            }
            vary(scene, scene, random);
            scene.eAllContents().forEachRemaining(object -> vary(scene, object, random));
            assertFalse(EcoreUtil.equals(everyKind, scene));
            SceneFiles.save(scene, file);
            assertTrue(EcoreUtil.equals(scene, SceneFiles.load(file)), "seed " + seed);
        }
    }

    /** Changes each attribute, and takes back a change that makes the scene invalid. */
    private static void vary(Scene scene, EObject object, Random random) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (attribute.isMany()) {
                continue;
            }
            Object before = object.eIsSet(attribute) ? object.eGet(attribute) : null;
            if (random.nextInt(5) == 0) {
                object.eUnset(attribute);
            } else {
                object.eSet(attribute, value(attribute.getEAttributeType().getInstanceClass(), random));
            }
            if (!isValid(scene)) {
                if (before == null) {
                    object.eUnset(attribute);
                } else {
                    object.eSet(attribute, before);
                }
            }
        }
    }

    private static boolean isValid(Scene scene) {
        return SceneValidator.validate(scene).stream()
                .noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    }

    private static Object value(Class<?> type, Random random) {
        if (type == String.class) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(5), 0, PIECES.size()).forEach(i -> text.append(PIECES.get(i)));
            return text.toString();
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
        }
        if (type == int.class || type == Integer.class) {
            return random.nextInt(13);
        }
        return random.nextInt(8) == 0 ? 0.0 : random.nextGaussian() * Math.pow(10, random.nextInt(-6, 8));
    }
}
