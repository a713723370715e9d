package org.cylscatter.importers.internal.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One keyword of well-known text (ISO 19162, and OGC 01-009 before it) with what its brackets hold.
 *
 * @param keyword in capitals
 * @param values the texts, numbers and bare words
 * @param children the keywords with brackets of their own
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
    private static final int MAX_DEPTH = 16;

    static WktNode parse(String text) {
        Scanner scanner = new Scanner(text);
        WktNode root = scanner.node(scanner.word(), 1);
        if (scanner.accept(",")) {
            // ESRI writes the parts of a compound system side by side.
            root = new WktNode("COMPD_CS", root.values, List.of(root, scanner.node(scanner.word(), 1)));
        }
        scanner.end();
        return root;
    }

    /** A name in small letters and digits, in which the dialects differ least. */
    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("^d_", "").replaceAll("[^a-z0-9+]", "");
    }

    boolean is(String... keywords) {
        return List.of(keywords).contains(keyword);
    }

    List<WktNode> all(String... keywords) {
        return children.stream().filter(child -> child.is(keywords)).toList();
    }

    Optional<WktNode> find(String... keywords) {
        return all(keywords).stream().findFirst();
    }

    WktNode get(String... keywords) {
        return find(keywords).orElseThrow(() -> new Unusable("its " + keyword + " has no " + keywords[0]));
    }

    String text(int index) {
        if (index >= values.size()) {
            throw new Unusable("its " + keyword + " lacks a value");
        }
        return values.get(index);
    }

    String name() {
        return plain(text(0));
    }

    double number(int index) {
        return ProjWords.number(keyword, text(index));
    }

    /** The size of its own unit, in metres or radians. */
    Optional<Double> unit() {
        return find("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT").map(unit -> unit.number(1));
    }

    Optional<String> epsgCode() {
        return all("AUTHORITY", "ID").stream()
                .filter(id -> "epsg".equals(id.name()))
                .map(id -> id.text(1))
                .findFirst();
    }

    private static final class Scanner {
        private final String text;
        private int at;

        Scanner(String text) {
            this.text = text;
        }

        WktNode node(String keyword, int depth) {
            if (depth > MAX_DEPTH) {
                throw new Unusable("its nesting is past the limit of " + MAX_DEPTH + " levels");
            }
            expect("[(");
            List<String> values = new ArrayList<>();
            List<WktNode> children = new ArrayList<>();
            do {
                if (accept("\"")) {
                    values.add(quoted());
                } else {
                    String word = word();
                    if (sees("[(")) {
                        children.add(node(word, depth + 1));
                    } else {
                        values.add(word);
                    }
                }
            } while (accept(","));
            expect("])");
            return new WktNode(keyword.toUpperCase(Locale.ROOT), values, children);
        }

        String word() {
            skipBlanks();
            int start = at;
            while (at < text.length()
                    && (Character.isLetterOrDigit(text.charAt(at)) || "_+-.:".indexOf(text.charAt(at)) >= 0)) {
                at++;
            }
            if (at == start) {
                throw broken();
            }
            return text.substring(start, at);
        }

        /** Two quotes in a row stand for one. */
        private String quoted() {
            int start = at;
            int end = text.indexOf('"', at);
            while (end >= 0 && text.startsWith("\"", end + 1)) {
                end = text.indexOf('"', end + 2);
            }
            if (end < 0) {
                throw broken();
            }
            at = end + 1;
            return text.substring(start, end).replace("\"\"", "\"");
        }

        boolean accept(String marks) {
            boolean seen = sees(marks);
            at += seen ? 1 : 0;
            return seen;
        }

        void end() {
            skipBlanks();
            if (at < text.length()) {
                throw broken();
            }
        }

        private void expect(String marks) {
            if (!accept(marks)) {
                throw broken();
            }
        }

        private boolean sees(String marks) {
            skipBlanks();
            return at < text.length() && marks.indexOf(text.charAt(at)) >= 0;
        }

        private void skipBlanks() {
            while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
                at++;
            }
        }

        private Unusable broken() {
            return new Unusable("its WKT is broken at character " + (at + 1));
        }
    }
}
