/** The library. Start from {@link org.stergm.core.Stergm}. */
package org.stergm.core;
