package org.ordo.lab.ordering;

import java.util.Map;
import org.ordo.lab.report.Report;

/**
 * What an experiment has found.
 *
 * @param figures what {@code --json} prints
 */
public record Findings(Report report, Map<String, ?> figures) {}
