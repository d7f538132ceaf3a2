/** The checks that every term should pass, for the tests of a plugin. */
package org.stergm.core.laws;
