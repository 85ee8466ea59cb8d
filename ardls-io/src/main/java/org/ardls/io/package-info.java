/** Reads studies from files and writes results: start at {@link org.ardls.io.ModelReader}. */
package org.ardls.io;
