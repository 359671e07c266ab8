/** What an experiment shows: progress, tables, plots, and CSV, JSON and HTML that depend on the figures alone. */
@NullMarked
package org.ordo.lab.report;

import org.jspecify.annotations.NullMarked;
