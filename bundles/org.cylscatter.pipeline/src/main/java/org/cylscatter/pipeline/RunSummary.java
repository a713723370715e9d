package org.cylscatter.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.cylscatter.studies.Table;
import org.cylscatter.studies.Verdict;
import org.osgi.annotation.versioning.ProviderType;

/** What a finished run left in its folder. */
@ProviderType
public interface RunSummary {
    /** Whether any part exceeds its limit. */
    boolean limitExceeded();

    /** The worst verdict of any part. */
    Verdict.Kind verdict();

    /** Every figure of every part, in the columns {@code part,study,limit_exceeded,figure,value,verdict}. */
    Table figures();

    /** The file {@code summary.json}. */
    Path summary();

    /** The file {@code report.html}. */
    Path report();

    /** The PNG files, in the report's order. Beside each is an SVG file of the same name. */
    List<Path> pictures();
}
