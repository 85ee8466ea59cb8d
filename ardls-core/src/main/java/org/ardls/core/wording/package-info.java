/** The problems that the solver, the builder and the readers all word alike. Internal. */
package org.ardls.core.wording;
