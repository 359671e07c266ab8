package org.ordo.lab.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An experiment's results: one HTML page that needs no other file, and a CSV file for each table. */
public final class Report {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.5 Arial, sans-serif; color: #222; background: #fff; max-width: 68em; margin: 2em auto; }
            body { padding: 0 1em; }
            figure, .table { margin: 1.5em 0; overflow-x: auto; break-inside: avoid; }
            figure { display: inline-block; vertical-align: top; max-width: 100%; margin: 1em 2em 1em 0; }
            figcaption { width: 0; min-width: 100%; overflow-wrap: anywhere; }
            figcaption a { font-size: 80%; font-weight: normal; color: #0072b2; }
            @media print { figcaption a { display: none; } }
            caption, figcaption { font-weight: bold; text-align: left; margin-bottom: .4em; }
            table { border-collapse: collapse; min-width: 50%; }
            th, td { padding: .25em .7em; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
            th { border-bottom-color: #444; vertical-align: bottom; }
            .number { text-align: right; font-variant-numeric: tabular-nums; }
            td.number { white-space: nowrap; }
            svg { max-width: 100%; height: auto; }
            </style>
            """;

    private final String title;
    private final List<Figure> parts = new ArrayList<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();

    public Report(String title) {
        this.title = title;
    }

    public Report heading(String text) {
        return figure(() -> "<h2>" + Text.html(text) + "</h2>\n");
    }

    public Report paragraph(String text) {
        return figure(() -> "<p>" + Text.html(text) + "</p>\n");
    }

    /** Adds a plot, a diagram, or a table that is for the page alone, such as the parameters. */
    public Report figure(Figure figure) {
        parts.add(figure);
        return this;
    }

    /** Adds a table of results, which is also printed, and written as {@code NAME.csv}. */
    public Report results(String name, Table table) {
        if (tables.putIfAbsent(fileName(name), table) != null) {
            throw new IllegalArgumentException("two tables are named " + name);
        }
        return figure(table);
    }

    /** Gives the tables of results for the terminal. */
    public String text() {
        return tables.values().stream().map(Table::text).collect(Collectors.joining("\n"));
    }

    public String html() {
        String name = Text.html(title);
        return HEAD + "<title>" + name + "</title>\n<h1>" + name + "</h1>\n"
                + parts.stream().map(Figure::html).collect(Collectors.joining()) + "</html>\n";
    }

    /** Writes {@code NAME.html} and the CSV files into a folder, which it makes, and gives their paths. */
    public List<Path> write(Path folder, String name) throws IOException {
        Files.createDirectories(folder);
        List<Path> files = new ArrayList<>();
        files.add(Files.write(folder.resolve(fileName(name) + ".html"), html().getBytes(StandardCharsets.UTF_8)));
        for (Map.Entry<String, Table> table : tables.entrySet()) {
            byte[] csv = table.getValue().csv().getBytes(StandardCharsets.UTF_8);
            files.add(Files.write(folder.resolve(table.getKey() + ".csv"), csv));
        }
        return files;
    }

    /** Keeps a name that the user chose inside the folder. */
    private static String fileName(String name) {
        return name.replaceAll("[^A-Za-z0-9_-]", "_");
    }
}
