package org.ardls.workbench.solving;

import org.ardls.core.panel.PanelAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of a decision's people as it stood at one version.
 *
 * @param analysis absent if there is none
 * @param problem why not; else empty
 */
public record LivePanel(long version, @Nullable PanelAnalysis analysis, String problem) {
    /** What there is before the first analysis has ended. No decision has its version. */
    static final LivePanel NONE = new LivePanel(0, null, "Resampling the people…");
}
