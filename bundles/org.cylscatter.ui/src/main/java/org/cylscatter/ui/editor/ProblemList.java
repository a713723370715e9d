package org.cylscatter.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The findings on a scene. Choosing one selects what it is about. */
final class ProblemList {
    private static final int MOST_ROWS = 200;

    private final Label summary;
    private final TableViewer viewer;

    ProblemList(Composite parent, Consumer<List<EObject>> chosen) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(5, 0, 0, 0)
                .applyTo(row);
        summary = new Label(row, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(summary);
        Composite frame = new Composite(row, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        viewer = new TableViewer(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(1));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object element) {
                return ((ProblemMarker) element).message();
            }

            @Override
            public Image getImage(Object element) {
                return PlatformUI.getWorkbench()
                        .getSharedImages()
                        .getImage(
                                ((ProblemMarker) element).isError()
                                        ? ISharedImages.IMG_OBJS_ERROR_TSK
                                        : ISharedImages.IMG_OBJS_WARN_TSK);
            }

            @Override
            public String getToolTipText(Object element) {
                String text = ((ProblemMarker) element).finding().code() + ": " + getText(element);
                return PropertyValues.literal(text.replaceAll("(.{70,}?) ", "$1\n"));
            }
        });
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.getTable().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof ProblemMarker problem) {
                chosen.accept(problem.culprits());
            }
        });
    }

    void show(List<ProblemMarker> problems) {
        int errors = (int) problems.stream().filter(ProblemMarker::isError).count();
        String counts =
                PropertyValues.count(errors, "error") + "\n" + PropertyValues.count(problems.size() - errors, "warning")
                        + (problems.size() > MOST_ROWS ? "\n" + MOST_ROWS + " shown" : "");
        summary.setText(problems.isEmpty() ? "No problems" : counts);
        summary.getParent().layout();
        viewer.setInput(problems.subList(0, Math.min(problems.size(), MOST_ROWS)));
    }
}
