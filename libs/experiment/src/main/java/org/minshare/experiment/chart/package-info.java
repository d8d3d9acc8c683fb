/** The experiment's charts. They are plain SVG because Java2D needs fonts, which many servers lack. */
@NullMarked
package org.minshare.experiment.chart;

import org.jspecify.annotations.NullMarked;
