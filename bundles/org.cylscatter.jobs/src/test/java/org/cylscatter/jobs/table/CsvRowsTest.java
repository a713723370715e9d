package org.cylscatter.jobs.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.cylscatter.api.ComputationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvRowsTest {
    @Test
    void everyNumberReadsBackExactly() {
        new Random(1)
                .longs(20000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertEquals(value, Double.parseDouble(show(new CsvRows().number(value)))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void aValueThatIsNotFiniteIsAFailure(double value) {
        assertThrows(ComputationException.class, () -> new CsvRows().number(value));
    }

    @Test
    void textStaysOneCellOfText() {
        CsvRows rows = new CsvRows();
        List.of("=A1", "+1", "-1", "@x", " =A1", "a,b", "a;=b", "say \"x\"", "a\nb", "Rødsand", "")
                .forEach(rows::text);
        assertEquals(
                "'=A1,'+1,'-1,'@x,' =A1,\"a,b\",\"a;=b\",\"say \"\"x\"\"\",\"a\nb\",Rødsand,,-1.0\n",
                show(rows.number(-1).endRow()));
    }

    private static String show(CsvRows rows) {
        return new String(rows.toBytes(), StandardCharsets.UTF_8);
    }
}
