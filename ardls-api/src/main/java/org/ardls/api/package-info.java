/** The two plug-in interfaces, for operators and optimizers, and the values that they exchange. */
package org.ardls.api;
