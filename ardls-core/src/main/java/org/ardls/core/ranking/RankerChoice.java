package org.ardls.core.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.ardls.api.Ranker;
import org.ardls.core.PluginException;
import org.ardls.core.PluginRegistry;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.wording.Suggestions;

/** The rankers that some options choose, each with its settings. */
final class RankerChoice {
    final Map<String, Ranker> rankers = new LinkedHashMap<>();
    final List<RankerFailure> failures = new ArrayList<>();
    final List<Message> warnings = new ArrayList<>();

    /** @throws IllegalArgumentException if a ranker is not installed, or no chosen one takes a setting */
    RankerChoice(PluginRegistry plugins, RankOptions options) {
        if (options.rankers().isEmpty() && plugins.rankersInOrder().isEmpty()) {
            throw new ProblemException(Message.of(
                    "no-ranker",
                    "no ranker is installed; add ardls-rankers to the path (the artifact org.ardls:ardls-rankers)"));
        }
        for (String id : options.rankers().isEmpty() ? plugins.rankersInOrder() : options.rankers()) {
            try {
                Ranker ranker = plugins.ranker(id);
                rankers.put(ranker.id(), ranker);
            } catch (PluginException e) {
                failures.add(RankerFailure.fault(id, String.valueOf(e.getMessage())));
            }
        }
        // A setting for one ranker comes last, and so overrules one for all.
        options.settings().entrySet().stream()
                .sorted(Comparator.comparing(setting -> setting.getKey().contains(".")))
                .forEach(setting -> apply(setting.getKey(), setting.getValue()));
    }

    private void apply(String typed, String value) {
        String name = typed.substring(typed.indexOf('.') + 1);
        Set<String> known = new TreeSet<>();
        List<String> refusals = new ArrayList<>();
        boolean taken = false;
        for (String id : List.copyOf(rankers.keySet())) {
            Ranker ranker = Objects.requireNonNull(rankers.get(id));
            try {
                Set<String> own = ranker.settings().keySet();
                own.forEach(setting -> known.add(typed.equals(name) ? setting : id + "." + setting));
                if (own.contains(name) && (typed.equals(name) || typed.equals(id + "." + name))) {
                    rankers.put(id, Objects.requireNonNull(ranker.with(name, value), "it returned null"));
                    taken = true;
                }
            } catch (IllegalArgumentException e) {
                refusals.add("for " + id + ", " + e.getMessage());
            } catch (RuntimeException | LinkageError e) {
                failures.add(RankerFailure.fault(id, ranker, e));
                rankers.remove(id);
            }
        }
        Message about = Message.of("bad-setting").name("name", typed + "=" + value);
        if (!taken) {
            throw new ProblemException(
                    refusals.isEmpty()
                            ? Suggestions.unknown("bad-setting", typed, "the settings of these rankers", known)
                            : about.say(" fits no ranker: " + String.join("; ", refusals)));
        } else if (!refusals.isEmpty()) {
            warnings.add(about.say(" is left out where it does not fit: " + String.join("; ", refusals)));
        }
    }
}
