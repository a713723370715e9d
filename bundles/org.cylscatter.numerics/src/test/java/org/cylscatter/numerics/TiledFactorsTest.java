package org.cylscatter.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.ObjIntConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tiled factors against the matrix that they were made from. */
class TiledFactorsTest {
    private static final int ORDER = 301;
    private static final int SIZE = 40;

    /** Waves between points on a line, and a few strong links that no row or column nearby betrays. */
    private static void set(ComplexArray values, int at, int i, int j) {
        double distance = Math.hypot(0.3 * (i - j), 0.1);
        double link = i + j == 260 && i % 37 == j % 37 || i + j == 333 && Math.min(i, j) == 71 ? 2 : 0;
        values.set(at, Math.cos(distance) / distance + link, -Math.sin(distance) / distance);
    }

    private static final class Line implements TiledFactors.Source {
        @Override
        public int order() {
            return ORDER;
        }

        @Override
        public int tileSize() {
            return SIZE;
        }

        @Override
        public ComplexArray tile(int row, int column, Runnable poll) {
            int width = Math.min(SIZE, ORDER - column * SIZE);
            ComplexArray tile = new ComplexArray(Math.min(SIZE, ORDER - row * SIZE) * width);
            for (int at = 0; at < tile.length(); at++) {
                set(tile, at, row * SIZE + at / width, column * SIZE + at % width);
            }
            return tile;
        }

        @Override
        public void forEach(int count, ObjIntConsumer<Runnable> task) {
            for (int i = count - 1; i >= 0; i--) {
                task.accept(() -> {}, i);
            }
        }

        @Override
        public void report(double done, double bytes) {}
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e-5})
    void theResidualFollowsTheThreshold(double threshold) {
        ComplexArray wanted = new ComplexArray(ORDER);
        ComplexArray right = new ComplexArray(ORDER);
        ComplexArray element = new ComplexArray(1);
        for (int j = 0; j < ORDER; j++) {
            wanted.set(j, Math.cos(j * j), Math.sin(3.0 * j));
            for (int i = 0; i < ORDER; i++) {
                set(element, 0, i, j);
                right.addProduct(i, element.re[0], element.im[0], wanted.re[j], wanted.im[j]);
            }
        }
        TiledFactors factors = new TiledFactors(new Line(), threshold);
        ComplexArray error = factors.solve(right, () -> {});
        error.addMultiple(-1, 0, wanted);
        assertEquals(0, error.norm() / wanted.norm(), 1e-12 + 10 * threshold);
        assertEquals(threshold > 0, factors.bytes() < 0.5 * ComplexArray.ELEMENT_BYTES * ORDER * ORDER);
    }
}
