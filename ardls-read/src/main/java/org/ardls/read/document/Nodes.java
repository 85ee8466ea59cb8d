package org.ardls.read.document;

import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.model.Assessment;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.read.Limits;
import org.ardls.read.judgement.Connection;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of one model file, and keeps them within the limits. */
final class Nodes {
    private int count;

    /** Counts a node, at a depth from 1, before anything is read for it. */
    void admit(int depth, Scope scope) {
        if (depth > Model.MAX_DEPTH) {
            throw scope.diagnostics().fatal(Message.of("limit", Limits.TOO_DEEP).at(Scope.ofLine(scope.line())));
        } else if (++count > Model.MAX_NODES) {
            throw scope.diagnostics()
                    .fatal(Message.of(
                                    "limit",
                                    "with any aliases expanded, the hierarchy has more than the limit of 100,000 nodes;"
                                            + " split it")
                            .at(Scope.ofLine(scope.line())));
        }
    }

    /** The node, or null if this or any earlier part of the file had a problem. */
    static @Nullable Node of(
            String name, List<String> items, @Nullable Assessment assessment, List<Node> children, Scope scope) {
        if (assessment instanceof Comparisons comparisons) {
            Connection.check(comparisons.matrix(), items, scope, scope.diagnostics());
        }
        return assessment == null || scope.diagnostics().problemCount() > 0
                ? null
                : new Node(name, items, assessment, children);
    }
}
