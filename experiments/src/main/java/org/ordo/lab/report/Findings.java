package org.ordo.lab.report;

import java.util.Map;

/**
 * What an experiment has found.
 *
 * @param figures what {@code --json} prints
 */
public record Findings(Report report, Map<String, ?> figures) {}
