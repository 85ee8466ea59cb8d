package org.ardls.core;

import org.jspecify.annotations.Nullable;

/** A plug-in failed, is unavailable, or shares its id with another. The message names it. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
