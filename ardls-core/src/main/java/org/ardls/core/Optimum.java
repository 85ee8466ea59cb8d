package org.ardls.core;

import org.jspecify.annotations.Nullable;

/** What the core's own search says of an objective; there is no anchoring for DLS. */
record Optimum(
        Proof proof,
        @Nullable Anchoring anchoring,
        @Nullable DlsStage dls) {}
