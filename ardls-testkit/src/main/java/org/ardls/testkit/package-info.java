/** Contract tests that a plug-in's own tests extend, and seeded matrices. */
package org.ardls.testkit;
