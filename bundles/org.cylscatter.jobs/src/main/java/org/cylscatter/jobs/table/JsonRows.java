package org.cylscatter.jobs.table;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.charset.StandardCharsets;

/** Rows as JSON arrays, one to a line and with commas between them. */
final class JsonRows implements Rows {
    private final StringBuilder text = new StringBuilder();
    private boolean rowStarted;

    /** Text as a JSON string. */
    static String quoted(String value) {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(value)) + '"';
    }

    @Override
    public JsonRows number(double value) {
        return cell(Rows.decimal(value));
    }

    @Override
    public JsonRows text(String value) {
        return cell(quoted(value));
    }

    @Override
    public JsonRows empty() {
        return cell("null");
    }

    @Override
    public JsonRows endRow() {
        text.append(']');
        rowStarted = false;
        return this;
    }

    @Override
    public byte[] toBytes() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private JsonRows cell(String value) {
        if (rowStarted) {
            text.append(',');
        } else {
            text.append(text.isEmpty() ? "\n[" : ",\n[");
        }
        rowStarted = true;
        text.append(value);
        return this;
    }
}
