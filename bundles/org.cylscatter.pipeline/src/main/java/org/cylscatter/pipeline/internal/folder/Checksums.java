package org.cylscatter.pipeline.internal.folder;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.io.FileErrors;
import org.cylscatter.scene.model.Scene;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** SHA-256, in lower-case hexadecimal. */
public final class Checksums {
    private Checksums() {}

    public static String of(Path file) {
        MessageDigest digest = digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Of texts, each with its length, so that no two lists give the same bytes. */
    static String of(List<String> texts) {
        MessageDigest digest = digest();
        texts.forEach(text -> digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Of every value in a scene, so that it tells of a change whichever file that came from. */
    public static String of(Scene scene) {
        List<EObject> objects = new ArrayList<>(List.of(scene));
        scene.eAllContents().forEachRemaining(objects::add);
        Map<Object, Integer> numbers = new IdentityHashMap<>();
        objects.forEach(object -> numbers.put(object, numbers.size()));
        List<String> texts = new ArrayList<>();
        for (EObject object : objects) {
            texts.add(object.eClass().getName());
            for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                if (object.eIsSet(feature)) {
                    Object value = object.eGet(feature);
                    texts.add(feature.getName());
                    for (Object item : value instanceof List<?> list ? list : Collections.singletonList(value)) {
                        texts.add(String.valueOf(item instanceof EObject ? numbers.get(item) : item));
                    }
                }
            }
        }
        return of(texts);
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
