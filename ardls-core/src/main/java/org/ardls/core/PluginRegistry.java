package org.ardls.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.Ranker;
import org.ardls.core.PluginIndex.Entry;
import org.ardls.core.text.Phrases;

/**
 * The operators, optimizers and rankers that a solver can choose from, the built-in {@code newton} among them. The order in
 * which they were found never matters. Immutable and thread-safe.
 */
public final class PluginRegistry {
    private final PluginIndex<PrioritizationOperator> operators;
    private final PluginIndex<ConstrainedOptimizer> optimizers;
    private final PluginIndex<Ranker> rankers;
    private final List<String> problems;

    private PluginRegistry(
            PluginIndex<PrioritizationOperator> operators,
            PluginIndex<ConstrainedOptimizer> optimizers,
            PluginIndex<Ranker> rankers,
            List<String> problems) {
        this.operators = operators;
        this.rankers = rankers;
        this.optimizers = optimizers;
        this.problems = problems;
    }

    /** The plug-ins on the class path and the module path. */
    public static PluginRegistry load() {
        return load(List.of());
    }

    /**
     * Those, and the ones in these jars and folders of jars. A broken plug-in goes into {@link #problems}, and the rest
     * load. A plug-in is code, and runs with all the program's rights.
     *
     * @throws IllegalArgumentException if a path does not exist
     */
    public static PluginRegistry load(List<Path> places) {
        Discovery discovery = new Discovery(places);
        List<Entry<PrioritizationOperator>> operators = new ArrayList<>();
        for (PrioritizationOperator operator : discovery.providers(PrioritizationOperator.class)) {
            try {
                operators.add(entry(operator));
            } catch (RuntimeException | Error e) {
                discovery.reject(operator, e);
            }
        }
        List<Entry<ConstrainedOptimizer>> optimizers = new ArrayList<>(List.of(entry(new NewtonOptimizer())));
        for (ConstrainedOptimizer optimizer : discovery.providers(ConstrainedOptimizer.class)) {
            try {
                optimizers.add(entry(optimizer));
            } catch (RuntimeException | Error e) {
                discovery.reject(optimizer, e);
            }
        }
        List<Entry<Ranker>> rankers = new ArrayList<>();
        for (Ranker ranker : discovery.providers(Ranker.class)) {
            try {
                rankers.add(entry(ranker));
            } catch (RuntimeException | Error e) {
                discovery.reject(ranker, e);
            }
        }
        discovery.problems().sort(null);
        return new PluginRegistry(
                new PluginIndex<>("operator", operators),
                new PluginIndex<>("optimizer", optimizers),
                new PluginIndex<>("ranker", rankers),
                List.copyOf(discovery.problems()));
    }

    /** This registry and one more operator. */
    public PluginRegistry withOperator(PrioritizationOperator operator) {
        return new PluginRegistry(operators.with(entry(operator)), optimizers, rankers, problems);
    }

    /** This registry and one more optimizer. */
    public PluginRegistry withOptimizer(ConstrainedOptimizer optimizer) {
        return new PluginRegistry(operators, optimizers.with(entry(optimizer)), rankers, problems);
    }

    /** This registry and one more ranker. */
    public PluginRegistry withRanker(Ranker ranker) {
        return new PluginRegistry(operators, optimizers, rankers.with(entry(ranker)), problems);
    }

    /**
     * The operator with this id or alias, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     * @throws PluginException if there are several, or none while some plug-in failed to load
     */
    public PrioritizationOperator operator(String name) {
        return operators.find(name, problems).plugin();
    }

    /**
     * The optimizer with this id, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     * @throws PluginException if it is unavailable, or there are several, or none while some plug-in failed to load
     */
    public ConstrainedOptimizer optimizer(String name) {
        Entry<ConstrainedOptimizer> entry = optimizers.find(name, problems);
        Optional<String> reason = unavailableReason(entry.plugin());
        if (reason.isPresent()) {
            throw new PluginException("the optimizer \"" + entry.id() + "\" is unavailable: " + reason.get(), null);
        }
        return entry.plugin();
    }

    /**
     * The ranker with this id, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     * @throws PluginException if there are several, or none while some plug-in failed to load
     */
    public Ranker ranker(String name) {
        return rankers.find(name, problems).plugin();
    }

    /** Every operator, by id. */
    public List<PluginInfo> operators() {
        return operators.infos();
    }

    /** Every ranker, by id. */
    public List<PluginInfo> rankers() {
        return rankers.infos();
    }

    /** Every optimizer, by id. It asks each whether it is available, which may load a native library. */
    public List<PluginInfo> optimizers() {
        List<PluginInfo> infos = new ArrayList<>();
        for (Entry<ConstrainedOptimizer> entry : optimizers.sorted()) {
            Optional<String> clash = optimizers.clash(entry.id());
            infos.add(entry.info(clash.isPresent() ? clash : unavailableReason(entry.plugin())));
        }
        return List.copyOf(infos);
    }

    /** What could not be loaded, and why. */
    public List<String> problems() {
        return problems;
    }

    /** The operators' ids: the paper's in the order of its tables, and then the others alphabetically. */
    public List<String> operatorsInOrder() {
        return operators.idsInOrder();
    }

    /** The rankers' ids: those of {@code ardls-rankers} from the simplest on, and then the others alphabetically. */
    public List<String> rankersInOrder() {
        return rankers.idsInOrder();
    }

    List<String> optimizerIds() {
        return optimizers.ids();
    }

    /** Why the one optimizer of this id cannot run here; empty also if several claim the id. */
    Optional<String> unavailableReason(String id) {
        return optimizers.clash(id).isPresent()
                ? Optional.empty()
                : unavailableReason(optimizers.find(id, problems).plugin());
    }

    private static Optional<String> unavailableReason(ConstrainedOptimizer optimizer) {
        try {
            return Objects.requireNonNull(optimizer.unavailableReason());
        } catch (RuntimeException | Error e) {
            return Optional.of(Phrases.cause(e));
        }
    }

    private static Entry<PrioritizationOperator> entry(PrioritizationOperator operator) {
        return new Entry<>(operator, operator.id(), operator.aliases(), String.valueOf(operator.description()));
    }

    private static Entry<ConstrainedOptimizer> entry(ConstrainedOptimizer optimizer) {
        return new Entry<>(optimizer, optimizer.id(), List.of(), String.valueOf(optimizer.description()));
    }

    private static Entry<Ranker> entry(Ranker ranker) {
        return new Entry<>(ranker, ranker.id(), List.of(), String.valueOf(ranker.description()));
    }

    @Override
    public String toString() {
        return "operators " + operators.ids() + ", optimizers " + optimizers.ids() + ", rankers " + rankers.ids();
    }
}
