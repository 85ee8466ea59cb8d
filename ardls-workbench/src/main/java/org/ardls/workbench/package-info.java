/** The workbench in the browser: start at {@link org.ardls.workbench.Workbench}. */
package org.ardls.workbench;
