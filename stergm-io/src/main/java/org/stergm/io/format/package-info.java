/** For file format plugins: readers and writers of networks, and kinds of table. */
package org.stergm.io.format;
