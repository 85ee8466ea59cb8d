package org.ardls.core;

/** Hears how far long work has come. It may be called from any thread, and must be quick. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Called now and then.
     *
     * @param stage what is being done, in a word or two for people, such as {@code proving}
     * @param done how much of that stage is done
     * @param total how much there is at most; a proof may end long before its budget
     */
    void progress(String stage, long done, long total);
}
