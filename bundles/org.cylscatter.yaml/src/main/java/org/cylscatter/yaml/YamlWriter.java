package org.cylscatter.yaml;

import java.util.Map;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Writes YAML for people to edit: in blocks, with no line folded. */
public final class YamlWriter {
    private YamlWriter() {}

    /** The text of a map, whose values are texts, numbers, and lists and maps of these. */
    public static String text(Map<String, ?> top) {
        DumpSettings settings = DumpSettings.builder()
                .setDefaultFlowStyle(FlowStyle.BLOCK)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .setSplitLines(false)
                .build();
        return new Dump(settings).dumpToString(top);
    }
}
