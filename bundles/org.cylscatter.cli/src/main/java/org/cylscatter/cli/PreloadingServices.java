package org.cylscatter.cli;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.cylscatter.cli.shell.Tasks;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.jobs.option.ServiceLookup;
import org.cylscatter.scene.model.ScenePackage;

/** Services for one command. EMF takes about as long to initialise as the options take to parse, so the two overlap. */
final class PreloadingServices implements ServiceLookup {
    private final ServiceLookup services;
    private final FutureTask<ScenePackage> model = new FutureTask<>(() -> ScenePackage.eINSTANCE);

    PreloadingServices(ServiceLookup services) {
        this.services = services;
        Thread loader = new Thread(model, "scene model loader");
        loader.setDaemon(true);
        loader.start();
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        // Two threads that initialise EMF's classes at once could deadlock. Declaring a study's settings needs none.
        if (type != StudyKind.class) {
            Tasks.result(model);
        }
        return services.all(type);
    }
}
