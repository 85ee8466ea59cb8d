package org.ardls.core;

import org.ardls.api.PriorityVector;
import org.jspecify.annotations.Nullable;

/** A node's weights and what lies behind them, before the hierarchy gives it a weight of its own. */
record Local(
        PriorityVector weights,
        @Nullable Solution solution,
        @Nullable GroupResult group) {}
