package org.ardls.core;

/** How the alternatives' local weights add up over the criteria. */
public enum Synthesis {
    /** Each criterion shares its weight out among the alternatives. */
    DISTRIBUTIVE,
    /** Under each criterion the best alternative gets the whole weight, and the others in proportion. */
    IDEAL
}
