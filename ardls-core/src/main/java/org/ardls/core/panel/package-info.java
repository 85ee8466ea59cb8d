/** Who in a panel thinks what, and how sure its result is: start at {@link org.ardls.core.panel.PanelAnalysis}. */
package org.ardls.core.panel;
