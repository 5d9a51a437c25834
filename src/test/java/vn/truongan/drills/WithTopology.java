package vn.truongan.drills;

import java.util.concurrent.Callable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives each drill the one {@link Topology}, with every part running. */
final class WithTopology implements ParameterResolver {

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Topology.class;
    }

    @Override
    public Topology resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Topology topology = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(Topology.class, key -> unchecked(Topology::new), Topology.class);
        return unchecked(() -> {
            topology.mend();
            return topology;
        });
    }

    private static Topology unchecked(Callable<Topology> step) {
        try {
            return step.call();
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }
}
