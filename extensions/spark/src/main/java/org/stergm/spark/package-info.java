/** Runs stergm's independent units of work on Apache Spark. */
@NullMarked
package org.stergm.spark;

import org.jspecify.annotations.NullMarked;
