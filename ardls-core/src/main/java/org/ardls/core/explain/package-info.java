/** What to reconsider in a decision, and how firm its winner is: start at {@link org.ardls.core.explain.Explanation}. */
package org.ardls.core.explain;
