package org.ardls.core;

import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The plug-ins of one kind, by name. A name that two of them claim selects neither. Immutable. */
final class PluginIndex<T> {
    /** A plug-in and what it said of itself when it was loaded. */
    record Entry<T>(T plugin, String id, List<String> aliases, String description) {
        Entry {
            aliases = List.copyOf(aliases);
            requireName(id);
            for (String alias : aliases) {
                requireName(alias);
            }
        }

        boolean answersTo(String name) {
            return id.equals(name) || aliases.contains(name);
        }

        PluginInfo info(Optional<String> problem) {
            return new PluginInfo(id, aliases, description, plugin.getClass().getName(), location(), problem);
        }

        String location() {
            CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
            if (source == null || source.getLocation() == null) {
                return "";
            }
            try {
                String path = source.getLocation().toURI().getPath();
                return path == null ? source.getLocation().toString() : path;
            } catch (URISyntaxException e) {
                return source.getLocation().toString();
            }
        }

        private static void requireName(String name) {
            boolean valid = !name.isEmpty();
            for (int i = 0; i < name.length(); i++) {
                char c = name.charAt(i);
                valid &= (c >= 'a' && c <= 'z') || (i > 0 && (c == '-' || (c >= '0' && c <= '9')));
            }
            if (!valid || Method.named(name).optimizes()) {
                throw new IllegalArgumentException(
                        "\"" + name + "\" cannot name a plug-in; a name is lower-case letters,"
                                + " digits and hyphens, starts with a letter, and is neither ardls nor dls");
            }
        }
    }

    private final String kind;
    private final List<Entry<T>> entries;

    PluginIndex(String kind, List<Entry<T>> entries) {
        this.kind = kind;
        this.entries = List.copyOf(entries);
    }

    PluginIndex<T> with(Entry<T> entry) {
        List<Entry<T>> more = new ArrayList<>(entries);
        more.add(entry);
        return new PluginIndex<>(kind, more);
    }

    /** The ids, in alphabetical order. */
    List<String> ids() {
        TreeSet<String> ids = new TreeSet<>();
        for (Entry<T> entry : entries) {
            ids.add(entry.id());
        }
        return List.copyOf(ids);
    }

    /** The ids of the project's own plug-ins in their usual order, and then the others alphabetically. */
    List<String> idsInOrder() {
        Set<String> ordered = new LinkedHashSet<>(shipped());
        ordered.retainAll(ids());
        ordered.addAll(ids());
        return List.copyOf(ordered);
    }

    List<PluginInfo> infos() {
        List<PluginInfo> infos = new ArrayList<>();
        for (Entry<T> entry : sorted()) {
            infos.add(entry.info(clash(entry.id())));
        }
        return List.copyOf(infos);
    }

    /** Every plug-in, by id and then by class. */
    List<Entry<T>> sorted() {
        List<Entry<T>> sorted = new ArrayList<>(entries);
        sorted.sort((a, b) -> a.id().equals(b.id())
                ? a.plugin()
                        .getClass()
                        .getName()
                        .compareTo(b.plugin().getClass().getName())
                : a.id().compareTo(b.id()));
        return sorted;
    }

    /** The one plug-in of this name. If there is none and some failed to load, it may have been one of those. */
    Entry<T> find(String name, List<String> loadProblems) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        Optional<String> clash = clash(wanted);
        if (clash.isPresent()) {
            throw new PluginException(clash.get(), null);
        }
        for (Entry<T> entry : entries) {
            if (entry.answersTo(wanted)) {
                return entry;
            }
        }
        String message = "no " + kind + " named \"" + name + "\"; installed: "
                + (entries.isEmpty() ? "none" : String.join(", ", ids())) + whatToAdd(wanted);
        if (!loadProblems.isEmpty()) {
            throw new PluginException(message + "; " + String.join("; ", loadProblems), null);
        }
        throw new IllegalArgumentException(message);
    }

    /** The complaint, if several plug-ins claim this name. */
    Optional<String> clash(String name) {
        List<Entry<T>> claimants = new ArrayList<>();
        for (Entry<T> entry : entries) {
            if (entry.answersTo(name)) {
                claimants.add(entry);
            }
        }
        if (claimants.size() < 2) {
            return Optional.empty();
        }
        List<String> classes = new ArrayList<>();
        for (Entry<T> entry : claimants) {
            classes.add(entry.plugin().getClass().getName() + " (" + entry.location() + ")");
        }
        classes.sort(null);
        return Optional.of("the " + kind + " name \"" + name + "\" is claimed by " + String.join(" and ", classes)
                + "; remove or rename one");
    }

    private List<String> shipped() {
        return switch (kind) {
            case "operator" -> List.of("nrs", "nrcs", "amnc", "ngmr", "ev", "svd", "cosmax", "pigm");
            case "ranker" -> List.of("saw", "wpm", "topsis", "vikor", "promethee2");
            default -> List.of("hipparchus", "ojalgo", "nlopt");
        };
    }

    /** The artifact that holds a missing plug-in, if it is one of the project's own or none of its kind is installed. */
    private String whatToAdd(String id) {
        String artifact = kind.equals("optimizer") ? "ardls-optimizer-" + id : "ardls-" + kind + "s";
        return shipped().contains(id) || entries.isEmpty()
                ? "; add " + artifact + " to the path (the artifact org.ardls:" + artifact + ")"
                : "";
    }
}
