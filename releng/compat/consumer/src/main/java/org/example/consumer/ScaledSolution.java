package org.example.consumer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Codes;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Echo;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;

/** The scattered field of another solution, times a factor. */
record ScaledSolution(Solution bare, double factor) implements Solution {
    @Override
    public Fields fields(Points points, FieldQuery query, Execution execution) {
        if (query.incident()) {
            throw new InvalidInputException(Finding.error(
                    Codes.UNSUPPORTED, "The model 'coated' gives no incident field; ask for the scattered one."));
        }
        return new ScaledFields(bare.fields(points, query, execution), factor);
    }

    @Override
    public Map<String, Fields> fieldsByStructure(Points points, FieldQuery query, Execution execution) {
        return scaled(bare.fieldsByStructure(points, query, execution));
    }

    @Override
    public Fields farField(Points directions, Execution execution) {
        return new ScaledFields(bare.farField(directions, execution), factor);
    }

    @Override
    public Map<String, Fields> farFieldByStructure(Points directions, Execution execution) {
        return scaled(bare.farFieldByStructure(directions, execution));
    }

    @Override
    public List<Echo> echoes(Vector3 receiver, Execution execution) {
        return bare.echoes(receiver, execution).stream().map(this::scaled).toList();
    }

    @Override
    public Diagnostics diagnostics() {
        return bare.diagnostics();
    }

    private Map<String, Fields> scaled(Map<String, Fields> shares) {
        Map<String, Fields> scaled = new LinkedHashMap<>();
        shares.forEach((structure, fields) -> scaled.put(structure, new ScaledFields(fields, factor)));
        return scaled;
    }

    private Echo scaled(Echo echo) {
        return new OwnEcho(
                echo.structure(),
                echo.point(),
                echo.incoming(),
                echo.outgoing(),
                echo.delay(),
                echo.electric().times(factor),
                echo.magnetic().times(factor));
    }

    private record OwnEcho(
            String structure,
            Vector3 point,
            Vector3 incoming,
            Vector3 outgoing,
            double delay,
            ComplexVector3 electric,
            ComplexVector3 magnetic)
            implements Echo {}

    private record ScaledFields(Fields bare, double factor) implements Fields {
        @Override
        public int size() {
            return bare.size();
        }

        @Override
        public boolean hasValue(int point) {
            return bare.hasValue(point);
        }

        @Override
        public ComplexVector3 electric(int point) {
            return bare.electric(point).times(factor);
        }

        @Override
        public ComplexVector3 magnetic(int point) {
            return bare.magnetic(point).times(factor);
        }

        @Override
        public List<Finding> warnings() {
            return bare.warnings();
        }

        @Override
        public boolean isFlagged(int point, String code) {
            return bare.isFlagged(point, code);
        }
    }
}
