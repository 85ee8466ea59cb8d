package org.ardls.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.MethodComparison;
import org.ardls.core.PluginInfo;
import org.ardls.core.explain.Explanation;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.ranking.Rankings;

/** One format's way to write each kind of result. Closing it flushes its writer and leaves that open. */
public interface Output extends AutoCloseable {

    /** The result of {@code solve}. */
    void write(Decision decision) throws IOException;

    /** The result of {@code compare}. */
    void write(MethodComparison comparison) throws IOException;

    /** The result of {@code crosscheck}. */
    void write(CrossCheck check) throws IOException;

    /** The result of {@code explain}. */
    void write(Explanation explanation) throws IOException;

    /** The result of {@code panel}. */
    void write(PanelAnalysis panel) throws IOException;

    /** The result of {@code rank}. */
    void write(Rankings rankings) throws IOException;

    /** The result of {@code plugins}, by kinds such as "operator". */
    void write(Map<String, List<PluginInfo>> byKind, List<String> problems) throws IOException;

    @Override
    void close() throws IOException;
}
