package org.ardls.read.table;

import java.util.ArrayList;
import java.util.List;
import org.ardls.core.message.Message;

/** What the searches of one grid have found. */
public final class Finds {
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> doubtful = new ArrayList<>();
    private final List<Message> unusable = new ArrayList<>();

    /** The blocks for which there is positive evidence, sound or not. */
    public List<Block> blocks() {
        return blocks;
    }

    /** What could be a block, and counts only in a file that has no other. */
    public List<Block> doubtful() {
        return doubtful;
    }

    /** The refusal of each table that was recognised and holds no judgements. */
    public List<Message> unusable() {
        return unusable;
    }
}
