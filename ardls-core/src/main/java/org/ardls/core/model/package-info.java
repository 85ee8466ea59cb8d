/** A finished decision as a tree of records. {@link org.ardls.core.study.Study} can hold more, and is built by name. */
package org.ardls.core.model;
