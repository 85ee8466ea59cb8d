/** The JavaCPP binding of nlopt.h, which does not say where a pointer may be null. */
@NullUnmarked
package org.ardls.optimizer.nlopt.binding;

import org.jspecify.annotations.NullUnmarked;
