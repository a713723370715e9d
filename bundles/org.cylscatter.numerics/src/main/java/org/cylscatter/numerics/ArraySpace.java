package org.cylscatter.numerics;

/** Vectors that are each one array of a length. */
record ArraySpace(int length) implements VectorSpace<ComplexArray> {
    @Override
    public ComplexArray zero() {
        return new ComplexArray(length);
    }

    @Override
    public void clear(ComplexArray x) {
        x.clear();
    }

    @Override
    public void scale(ComplexArray x, double factor) {
        x.scale(factor);
    }

    @Override
    public void addMultiple(ComplexArray x, double a, double b, ComplexArray other) {
        x.addMultiple(a, b, other);
    }

    @Override
    public double[] dot(ComplexArray x, ComplexArray y) {
        return Kernels.dot(x, y);
    }
}
