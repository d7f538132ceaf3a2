/**
 * Networks and their data. A {@link org.stergm.api.data.Study} holds panels, a {@link
 * org.stergm.api.data.Panel} holds waves, and a {@link org.stergm.api.data.Wave} holds ties and
 * attributes. Nodes are numbered from 0.
 */
package org.stergm.api.data;
