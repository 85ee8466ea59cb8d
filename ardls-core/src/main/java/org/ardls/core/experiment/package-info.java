/** Methods against known true weights, on simulated judges: start at {@link org.ardls.core.experiment.Experiment}. */
package org.ardls.core.experiment;
