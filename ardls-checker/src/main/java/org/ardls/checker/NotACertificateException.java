package org.ardls.checker;

/** The input is no certificate that this checker reads, or is too large. The message says where and why. */
public final class NotACertificateException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NotACertificateException(String message) {
        super(message);
    }
}
