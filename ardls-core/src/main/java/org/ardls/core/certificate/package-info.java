/**
 * Makes the evidence that a checker needs to confirm a proof. Nothing here has to be trusted. It works in double
 * precision, and leaves each inequality enough room to hold in exact arithmetic too.
 */
package org.ardls.core.certificate;
