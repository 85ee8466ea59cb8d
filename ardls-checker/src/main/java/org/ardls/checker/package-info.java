/**
 * Checks certificates of ARDLS: start at {@link org.ardls.checker.Checker}.
 *
 * <p>To audit the argument, read {@code Enclosure} and {@code Exponentials} (the arithmetic), {@code Summand} and
 * {@code ExactObjective} (the function), {@code Zone} and {@code InverseLaplacian} (two tools), and then {@code Argument}
 * with its two main rules, {@code ParabolaRule} and {@code MinimumRule}. The other classes read the file and word the
 * result.
 */
package org.ardls.checker;
