package org.cylscatter.cli.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import org.cylscatter.scene.GeoPosition;

/** Streams a collection of points (RFC 7946), one to a line. Until it is ended, what it wrote is no valid JSON. */
final class GeoJsonWriter {
    private final JsonGenerator json;

    /** Opens the collection, to which members may be added before the features begin. */
    GeoJsonWriter(Consumer<byte[]> sink) throws IOException {
        json = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .createGenerator(new OutputStream() {
                    @Override
                    public void write(int value) {
                        sink.accept(new byte[] {(byte) value});
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) {
                        sink.accept(Arrays.copyOfRange(bytes, offset, offset + length));
                    }
                });
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
    }

    /** Where members and properties are written. */
    JsonGenerator json() {
        return json;
    }

    void beginFeatures() throws IOException {
        json.writeArrayFieldStart("features");
    }

    /** Opens a feature. It has no third coordinate, which would be a height above the ellipsoid. */
    void beginFeature(GeoPosition place) throws IOException {
        json.writeRaw('\n');
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "Point");
        json.writeFieldName("coordinates");
        json.writeArray(new double[] {place.longitudeDeg(), place.latitudeDeg()}, 0, 2);
        json.writeEndObject();
    }

    void beginProperties() throws IOException {
        json.writeObjectFieldStart("properties");
    }

    void endFeature() throws IOException {
        json.writeEndObject();
        json.writeEndObject();
    }

    void end() throws IOException {
        json.writeRaw('\n');
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }
}
