package org.cylscatter.launcher;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The list from which the JVM makes an archive. Java 17 lists only the classes of its own loaders. A bundle's class
 * needs a line with its jar and the numbers of its supertypes, which must come before it. A line can hold no
 * path with a space, so the jars are named as seen from their folder.
 */
final class ClassList {
    private static final String SOURCE = " source: ";

    private final ClassLoader bundles;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    private ClassList(ClassLoader bundles) {
        this.bundles = bundles;
    }

    /**
     * The lines for the classes of a run.
     *
     * @param builtIn what {@code -XX:DumpLoadedClassList} wrote
     * @param loaded what {@code -Xlog:class+load} wrote, without decorations
     * @param jars the bundles
     */
    static List<String> of(Path builtIn, Path loaded, List<Path> jars) throws IOException {
        List<URL> places = new ArrayList<>();
        for (Path jar : jars) {
            if (!jar.getFileName().toString().contains(" ")) {
                places.add(jar.toUri().toURL());
            }
        }
        try (URLClassLoader bundles = new URLClassLoader(places.toArray(new URL[0]))) {
            ClassList list = new ClassList(bundles);
            list.number(Object.class);
            Files.readAllLines(builtIn, StandardCharsets.ISO_8859_1).forEach(list::addBuiltIn);
            Files.readAllLines(loaded, StandardCharsets.ISO_8859_1).forEach(list::addLoaded);
            return list.lines;
        }
    }

    private void addBuiltIn(String line) {
        String[] words = line.split(" ", 3);
        if (words[0].equals("@lambda-proxy")) {
            // Those of a bundle's class are listed too, but cannot be archived.
            if (numbers.containsKey(words[1])) {
                lines.add(line);
            }
        } else if (words[0].equals("@lambda-form-invoker")) {
            lines.add(line);
        } else if (!line.startsWith("#") && !line.startsWith("@") && !line.contains(SOURCE)) {
            add(words[0], "");
        }
    }

    private void addLoaded(String line) {
        int end = line.indexOf(SOURCE + "file:");
        if (end > 0) {
            try {
                number(Class.forName(line.substring(0, end), false, bundles));
            } catch (ClassNotFoundException | LinkageError e) {
                // It needs its bundle's own class path, and is loaded from there as it would be without an archive.
            }
        }
    }

    private int number(Class<?> type) {
        String name = type.getName().replace('.', '/');
        if (type.getClassLoader() != bundles || numbers.containsKey(name)) {
            return add(name, "");
        }
        Class<?> parent = type.getSuperclass();
        StringBuilder details = new StringBuilder(" super: " + number(parent == null ? Object.class : parent));
        String label = " interfaces: ";
        for (Class<?> implemented : type.getInterfaces()) {
            details.append(label).append(number(implemented));
            label = " ";
        }
        URL jar = type.getProtectionDomain().getCodeSource().getLocation();
        return add(name, details + SOURCE + Path.of(URI.create(jar.toString())).getFileName());
    }

    private int add(String name, String details) {
        Integer known = numbers.get(name);
        if (known != null) {
            return known;
        }
        int number = numbers.size();
        numbers.put(name, number);
        lines.add(name + " id: " + number + details);
        return number;
    }
}
