package org.ordo.cli.traffic;

import hla.rti1516_2025.exceptions.RTIexception;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.ordo.cli.JobFailedException;
import org.ordo.cli.recording.RecordedEntry;
import org.ordo.cli.recording.RecordedEvent;
import org.ordo.cli.recording.RecordedOrigin;
import org.ordo.cli.recording.RecordingReader;
import org.ordo.fom.ObjectModel;

/**
 * What a replay has to know beforehand, from a first reading of the recording.
 *
 * @param modelXml the last model, which includes the earlier ones
 * @param events how many there were; a recording that is still being written may have more by now
 * @param retracted the numbers of the events that were taken back
 */
record Survey(
        RecordedOrigin origin,
        String modelXml,
        ObjectModel model,
        long events,
        Set<Long> retracted,
        Timeline<?, ?> timeline) {
    static Survey of(Path file) throws JobFailedException {
        try (RecordingReader reader = new RecordingReader(file)) {
            RecordedEntry first = reader.next();
            RecordedEntry entry = reader.next();
            if (first == null || !first.hasOrigin() || entry == null || !entry.hasModel()) {
                throw new JobFailedException(file + " ends before its first event, so there is nothing to replay.");
            }
            Timeline<?, ?> timeline = Timeline.of(first.getOrigin().getTimeType());
            Set<Long> retracted = new HashSet<>();
            String xml = "";
            long number = 0;
            for (; entry != null; entry = reader.next()) {
                RecordedEvent event = entry.getEvent();
                xml = entry.hasModel() ? entry.getModel() : xml;
                number += entry.hasEvent() ? 1 : 0;
                if (event.getTimestampOrder()) {
                    timeline.add(number, event.getTime());
                } else if (event.getRetracted() > 0) {
                    retracted.add(event.getRetracted());
                }
            }
            return new Survey(first.getOrigin(), xml, Models.parse(xml), number, retracted, timeline);
        } catch (RTIexception e) {
            throw new JobFailedException(file + " holds a time that cannot be decoded: " + e.getMessage());
        }
    }
}
