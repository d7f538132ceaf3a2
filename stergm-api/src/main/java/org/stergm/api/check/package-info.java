/** The results of checking a fit against its data, and of predicting from it. */
package org.stergm.api.check;
