/** Studies, surveys and fits to and from files, and results as tables. */
package org.stergm.io;
