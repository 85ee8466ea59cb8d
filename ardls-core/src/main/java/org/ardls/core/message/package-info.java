/** Problems, notes and warnings as values, so that a program can tell them apart and point at their place. */
package org.ardls.core.message;
