package org.ardls.read.map;

import org.ardls.core.message.Place;

/**
 * A text that is read in place of what one cell holds.
 *
 * @param text empty if the cell is skipped
 * @param place where it stands in the map
 */
public record Correction(Address cell, String text, Place place) {}
