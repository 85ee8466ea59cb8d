/** A decision by name, which may be unfinished: start at {@link org.ardls.core.study.Study}. */
package org.ardls.core.study;
