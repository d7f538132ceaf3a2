/** The wiring of the library, for applications that use Guice. */
package org.stergm.app.inject;
