package org.cylscatter.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.junit.jupiter.api.Test;

class YamlParserTest {
    /** Its nodes are texts that show what the parser handed over. */
    private static final class Echo implements YamlDialect<String> {
        private final boolean anchorsBindAtEnd;
        private long size;

        Echo(boolean anchorsBindAtEnd) {
            this.anchorsBindAtEnd = anchorsBindAtEnd;
        }

        @Override
        public Rules rules() {
            return new Rules(3, 1000, anchorsBindAtEnd);
        }

        @Override
        public void count(long more, int line) {
            size += more;
        }

        @Override
        public long size() {
            return size;
        }

        @Override
        public String empty(String name) {
            return "";
        }

        @Override
        public String document(String root, String next) {
            return root + next;
        }

        @Override
        public String scalar(YamlScalar scalar, String name, int line) {
            return scalar.tag().orElse("") + (scalar.plain() ? scalar.text() : "'" + scalar.text() + "'");
        }

        @Override
        public String list(List<String> items, String name, int line) {
            return name + items;
        }

        @Override
        public MapBuilder<String> map(String name, int start) {
            StringJoiner entries = new StringJoiner(", ", "{", "}");
            return new MapBuilder<>() {
                @Override
                public String key(String node) {
                    return node;
                }

                @Override
                public void put(String key, String keyNode, int line, String value) {
                    entries.add(line + " " + key + "=" + value);
                }

                @Override
                public String build() {
                    return entries.toString();
                }
            };
        }

        @Override
        public InvalidInputException tooDeep(int line) {
            return malformed("deep", line);
        }

        @Override
        public InvalidInputException unknownAlias(String anchor, int line) {
            return malformed("*" + anchor, line);
        }

        @Override
        public InvalidInputException malformed(String problem, int line) {
            return new InvalidInputException(Finding.error("wrong", line + " " + problem));
        }
    }

    private static String parse(String text) {
        return YamlParser.parse(text, new Echo(false));
    }

    private static String error(String text) {
        return assertThrows(InvalidInputException.class, () -> parse(text))
                .findings()
                .get(0)
                .message();
    }

    @Test
    void leavesTextsTagsRepeatsMergesAndDocumentsToTheDialect() {
        assertEquals(
                "{1 a=010, 2 a='no', 4 <<=!includex, 5 b=b[~, b[1e1]]}{7 c=1}",
                parse("a: 010\na: \"no\"\n\n<<: !include x\nb: [~, [1e1]]\n---\nc: 1\n"));
        assertEquals("", parse("# nothing\n"));
    }

    @Test
    void anAliasCountsAsAllThatItStandsFor() {
        Echo dialect = new Echo(false);
        YamlParser.parse("[&a [x, x], &b [*a, *a], *b]", dialect);
        assertEquals(1 + 3 + 7 + 7, dialect.size());
    }

    @Test
    void anAnchorBindsAtTheStartOrAtTheEndOfItsValue() {
        String inner = "a: &x [&x 1]\nb: *x";
        assertEquals("{1 a=a[1], 2 b=1}", parse(inner));
        assertEquals("{1 a=a[1], 2 b=a[1]}", YamlParser.parse(inner, new Echo(true)));
        String reused = "a: &x 1\nb: &x [*x]";
        assertEquals("2 *x", error(reused));
        assertEquals("{1 a=1, 2 b=b[1]}", YamlParser.parse(reused, new Echo(true)));
    }

    @Test
    void errorsHaveTheirLines() {
        assertEquals("{1 a=a[a[1]]}", parse("a: [[1]]"));
        assertEquals("2 deep", error("a:\n  [[[1]]]"));
        assertTrue(error("a: 1\nb: 2\nc: ]").startsWith("3 this is not valid YAML ("));
        assertTrue(error("a: 1\nb: \1").startsWith("2 this is not valid YAML (it has the character number 1)"));
        assertTrue(error("a: 1\n".repeat(300)).contains("1000"));
    }

    @Test
    void writesBlocksAndFoldsNoLine() {
        String words = "word ".repeat(40) + "end";
        assertEquals("a:\n  - b: " + words + "\n", YamlWriter.text(Map.of("a", List.of(Map.of("b", words)))));
    }
}
