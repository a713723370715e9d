package org.cylscatter.jobs.run;

import org.cylscatter.jobs.StudyCatalog;
import org.cylscatter.pipeline.JobRunner;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The job runner as an OSGi service. It is a class apart, as the other must load without a framework. */
@Component(service = {JobRunner.class, StudyCatalog.class})
public final class JobRunnerComponent extends DefaultJobRunner {
    /** Called by Declarative Services. */
    @Activate
    public JobRunnerComponent(BundleContext context) {
        super(new RegistryServices(context));
    }
}
