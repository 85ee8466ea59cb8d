/** The measurements of docs/performance.md. Each speed is a ratio of two things measured in the same run. */
@NullMarked
package org.ardls.benchmarks;

import org.jspecify.annotations.NullMarked;
