/** The HTML report of a fit. */
package org.stergm.io.report;
