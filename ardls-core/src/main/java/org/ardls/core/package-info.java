/** The solver and its results: start at {@link org.ardls.core.Ardls}. */
package org.ardls.core;
