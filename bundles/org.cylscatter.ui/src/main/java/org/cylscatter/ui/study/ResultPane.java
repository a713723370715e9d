package org.cylscatter.ui.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;
import org.cylscatter.studies.Verdict;
import org.cylscatter.ui.parts.Grid;
import org.cylscatter.ui.parts.Widgets;
import org.cylscatter.ui.parts.Wording;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Shows a result: the verdict, a chart, the figures, the ranked structures and the warnings. */
final class ResultPane {
    private final Composite pane;
    private final Label stale;
    private final Label verdict;
    private final Label reasons;
    private final Combo charts;
    private final Button exporter;
    private final PlotPane plot;
    private final Grid figures;
    private final Grid structures;
    private final Text warnings;
    private final CTabItem warningsTab;
    private Map<String, Chart> drawn = Map.of();
    private List<String> ranked = List.of();

    ResultPane(Composite parent, Consumer<String> reveal, Runnable export) {
        pane = Widgets.filling(Widgets.row(parent, 1));
        stale = Widgets.wide(new Label(pane, SWT.WRAP));
        stale.setBackground(new Color(255, 224, 138));
        stale.setForeground(new Color(0, 0, 0));
        Composite bar = Widgets.row(pane, 4);
        verdict = Widgets.wide(new Label(bar, SWT.WRAP));
        verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Widgets.label(bar, "Chart");
        charts = new Combo(bar, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(charts);
        exporter = Widgets.button(bar, SWT.PUSH, "Export...", export);
        reasons = Widgets.wide(new Label(pane, SWT.WRAP));
        reasons.setBackground(stale.getBackground());
        reasons.setForeground(stale.getForeground());

        SashForm sash = Widgets.filling(new SashForm(pane, SWT.HORIZONTAL));
        plot = new PlotPane(sash);
        CTabFolder tabs = new CTabFolder(sash, SWT.FLAT);
        figures = new Grid(tabs);
        structures = new Grid(tabs);
        warnings = Widgets.notes(tabs);
        tab(tabs, "Figures", figures.control());
        tab(tabs, "Structures", structures.control());
        warningsTab = tab(tabs, "Warnings", warnings);
        tabs.setSelection(0);
        sash.setWeights(5, 3);
        sash.addListener(
                SWT.Resize,
                event ->
                        sash.setOrientation(sash.getSize().x > 1.2 * sash.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
        charts.addListener(
                SWT.Selection, event -> plot.show(chart().map(drawn::get).orElse(null)));
        structures.onSelect(row -> reveal.accept(ranked.get(row)));
        Widgets.show(pane, false);
    }

    private static CTabItem tab(CTabFolder tabs, String title, Control content) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
        return tab;
    }

    /** The name of the chart in sight. */
    Optional<String> chart() {
        return drawn.keySet().stream()
                .skip(Math.max(0, charts.getSelectionIndex()))
                .findFirst();
    }

    void show(ComputedStudy outcome, Form form) {
        StudyResult result = outcome.result();
        showVerdict(outcome, form);
        int kept = chart().map(List.copyOf(result.charts().keySet())::indexOf).orElse(0);
        drawn = result.charts();
        charts.setItems(drawn.keySet().stream().map(Wording::heading).toArray(String[]::new));
        charts.select(Math.max(0, kept));
        charts.setEnabled(drawn.size() > 1);
        plot.show(chart().map(drawn::get).orElse(null));
        List<Map.Entry<String, Double>> all = List.copyOf(result.figures().entrySet());
        figures.show(
                List.of(
                        new Grid.Column(
                                "Figure",
                                false,
                                row -> Wording.heading(all.get(row).getKey())),
                        new Grid.Column(
                                "Value",
                                true,
                                row -> Wording.number(all.get(row).getValue()))),
                all.size());
        Table ranking = result.tables().getOrDefault("structures", Table.EMPTY);
        ranked = ranking.columns().isEmpty() ? List.of() : ranking.texts("structure");
        structures.show(
                ranking.columns().stream().map(name -> column(ranking, name)).toList(), ranking.rows());
        warnings.setText(Wording.findings(result.warnings(), form.labels()));
        warningsTab.setText("Warnings (" + result.warnings().size() + ")");
        Widgets.show(pane, true);
    }

    private void showVerdict(ComputedStudy outcome, Form form) {
        StudyResult result = outcome.result();
        Verdict found = result.verdict();
        String limit = found.kind() == Verdict.Kind.NONE ? "." : ". " + found.summary();
        Widgets.say(
                reasons,
                found.reasons().stream()
                        .map(doubt -> Wording.relabel(doubt.reason() + " " + doubt.cure(), form.labels()))
                        .collect(Collectors.joining("\n")));
        Widgets.show(reasons, !found.reasons().isEmpty());
        int count = result.warnings().size();
        Widgets.say(
                verdict,
                form.title() + " of " + outcome.job().scene() + limit
                        + (count == 0 ? "" : " Read the " + (count == 1 ? "warning." : count + " warnings.")));
        verdict.setForeground(result.limitExceeded() ? JFaceColors.getErrorText(pane.getDisplay()) : null);
    }

    private static Grid.Column column(Table table, String name) {
        if (table.isText(name)) {
            return new Grid.Column(Wording.heading(name), false, table.texts(name)::get);
        }
        return new Grid.Column(Wording.heading(name), true, row -> {
            OptionalDouble value = table.number(name, row);
            return value.isPresent() ? Wording.number(value.getAsDouble()) : "";
        });
    }

    void allowExport(boolean allowed) {
        exporter.setEnabled(allowed);
    }

    /** Says why the result is stale, or with an empty reason that it is not. */
    void markStale(String reason) {
        Widgets.say(stale, " This result is stale: " + reason + ". Run the study again.");
        Widgets.show(stale, !reason.isEmpty());
        verdict.setEnabled(reason.isEmpty());
    }
}
