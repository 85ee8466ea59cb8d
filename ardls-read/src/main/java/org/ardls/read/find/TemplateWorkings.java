package org.ardls.read.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.read.Diagnostics;
import org.ardls.read.candidate.Likeness;
import org.ardls.read.table.Block;
import org.ardls.read.table.Words;

/**
 * Reads a padded template such as Goepel's AHPcalc. Its summary has the names; each person's sheet has a matrix without
 * them, all 1s if unused; and other sheets work on copies.
 */
final class TemplateWorkings {
    private TemplateWorkings() {}

    /** For such a template, its people if they make up its summary, else the summary; any other blocks as they are. */
    static List<Block> drop(List<Block> blocks, Diagnostics diagnostics) {
        Block summary = blocks.stream()
                .filter(block -> !block.isNumbered() && block.form().isMatrix())
                .findFirst()
                .orElse(null);
        if (summary == null || summary.matrix() == null || !isTemplate(summary, blocks)) {
            return blocks;
        }
        List<Block> people = new ArrayList<>();
        for (Block block : blocks) {
            if (isInputSheet(block)
                    && block.form().isMatrix()
                    && block.size() == summary.size()
                    && block.matrix() != null
                    && !block.isAllOnes()
                    && people.stream().noneMatch(other -> other.grid().equals(block.grid()))) {
                people.add(block.renamed(summary.items(), block.grid().sheet()));
            }
        }
        List<ComparisonMatrix> matrices =
                people.stream().map(Block::matrix).filter(Objects::nonNull).toList();
        boolean pooled = people.size() > 1 && Likeness.isMeanOf(Objects.requireNonNull(summary.matrix()), matrices);
        diagnostics.note(Message.of(
                        "template",
                        pooled
                                ? "this summary is the mean of " + people.size()
                                        + " input sheets, which were read as its people"
                                : "only this summary was read; the template's matrices without names are its inputs and workings")
                .at(summary.place()));
        return pooled ? people : List.of(summary);
    }

    private static boolean isTemplate(Block summary, List<Block> blocks) {
        boolean unnamedInputs = false;
        for (Block block : blocks) {
            if (block.form().isMatrix()
                    && !block.isNumbered()
                    && block.size() == summary.size()
                    && block.items().equals(summary.items())
                    && block.matrix() != null
                    && !Likeness.areCopies(
                            Objects.requireNonNull(block.matrix()), Objects.requireNonNull(summary.matrix()))) {
                return false;
            }
            unnamedInputs |= block.isNumbered() && block.form().isMatrix() && isInputSheet(block);
        }
        return unnamedInputs;
    }

    private static boolean isInputSheet(Block block) {
        List<String> words = Words.of(block.grid().sheet());
        return words.size() == 2
                && (words.get(0).equals("in") || words.get(0).equals("input"))
                && Words.isNumber(words.get(1));
    }
}
