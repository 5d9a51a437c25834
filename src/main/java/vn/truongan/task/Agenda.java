package vn.truongan.task;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.transaction.Transactional;
import java.util.List;
import vn.truongan.tenancy.Tenant;

@ApplicationScoped
@Transactional
public class Agenda {
    private final Instance<TaskSource> sources;
    private final Tenant tenant;

    Agenda(Instance<TaskSource> sources, Tenant tenant) {
        this.sources = sources;
        this.tenant = tenant;
    }

    public List<Task> ranked() {
        return sources.stream()
                .filter(source -> tenant.caller().is(source.audience()))
                .flatMap(source -> source.tasks().stream())
                .sorted(Task.RANKING.thenComparing(Task::path))
                .toList();
    }
}
