/** The alternatives as TOPSIS and other rankers order them: start at {@link org.ardls.core.ranking.Rankings}. */
package org.ardls.core.ranking;
