package org.cylscatter.solver.end;

import java.util.List;
import java.util.function.Consumer;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.radiation.Currents;
import org.cylscatter.solver.radiation.Ends;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.validity.Rims;
import org.cylscatter.solver.work.Lazy;

/** The ends of one lit stretch of a body: for which points they matter, and in what form. Thread-safe. */
public final class BodyEnds implements Ends {
    /** The sine of the angle to the axis within which a tail cannot be told apart by where it starts and stops. */
    private static final double CONE = 0.35;

    /**
     * The error, in thresholds, that taking an end as a point may cause by the estimates below, which are on the safe
     * side.
     */
    private static final double SLACK = 2;

    /** What is left of a cap's Fresnel phase, once its rim's is allowed for. */
    private static final double CAP = 0.05;

    private final EndLayout layout;
    private final Rims.Share share;
    private final double tolerance;
    private final double threshold;
    private final Consumer<EndCurrents> drive;
    private final Lazy<EndCurrents> currents = new Lazy<>();
    private final Lazy<List<Ends.Spot>> spots = new Lazy<>();
    private final Lazy<List<Ends.Spot>> whole = new Lazy<>();

    /** For waves that arrive so; {@code drive} puts them into the ends' currents, if those are ever needed. */
    public BodyEnds(EndLayout layout, Arrival arrival, double tolerance, Consumer<EndCurrents> drive) {
        this.layout = layout;
        this.tolerance = tolerance;
        this.drive = drive;
        threshold = Shares.threshold(layout.body(), tolerance);
        share = Rims.share(layout.body(), arrival);
    }

    @Override
    public Body body() {
        return layout.body();
    }

    @Override
    public Form form(double dx, double dy, double z, boolean far) {
        double own = share.at(dx, dy, z, far);
        if (own < threshold) {
            return Form.NONE;
        }
        if (far) {
            return Form.WHOLE;
        }
        Body body = layout.body();
        double square = dx * dx + dy * dy;
        double rise = Math.max(body.top() - z, z - body.bottom());
        double beyond = Math.max(0, Math.max(z - body.top(), body.bottom() - z));
        double distance = Math.sqrt(square + beyond * beyond);
        double sine = Math.sqrt(square / (square + rise * rise));
        double radius = body.maxRadius();
        double allowed = distance * SLACK * threshold / Math.min(1, own);
        if (sine > CONE && (1 + radius) / (sine * sine * sine * sine) + radius * radius * CAP < allowed) {
            return Form.SPOTS;
        }
        double length = body.length();
        return (length * length * sine * sine + radius * radius) / 2 + length * (1 + radius * sine) < allowed
                ? Form.WHOLE
                : Form.RINGS;
    }

    private EndCurrents currents(Runnable poll) {
        return currents.get(poll, () -> {
            EndCurrents made = new EndCurrents(layout, threshold, poll);
            drive.accept(made);
            return made.bounced();
        });
    }

    @Override
    public List<Ends.Spot> spots(Runnable poll) {
        return spots.get(poll, () -> currents(poll)
                .patterns(EndPattern::at)
                .<Ends.Spot>map(pattern -> new TabulatedSpot(pattern, body().maxRadius(), threshold))
                .toList());
    }

    @Override
    public List<Ends.Spot> whole(Runnable poll) {
        return whole.get(poll, () -> currents(poll).whole());
    }

    @Override
    public List<Currents> walls(Runnable poll) {
        EndCurrents solved = currents(poll);
        double least = solved.negligible();
        return solved.tails().stream()
                .flatMap(tail ->
                        TailCurrents.of(body(), tail, least, segment -> Shares.slope(body(), segment, tolerance))
                                .stream())
                .toList();
    }

    @Override
    public List<Cap> caps(Runnable poll) {
        return currents(poll).discs().stream().map(Disc::rings).toList();
    }
}
