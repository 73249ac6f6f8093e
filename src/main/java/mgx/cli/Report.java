package mgx.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;

/**
 * What a command found, ready for each form of output.
 *
 * @param fields the JSON object, as maps, lists, strings and numbers
 * @param notes warnings, which go to standard error and into the JSON
 */
record Report(Map<String, Object> fields, Table table, String summary, List<String> notes) {
    /** The rows of a table as JSON objects. */
    static List<Map<String, Object>> objects(Table table) {
        return table.rows().stream()
                .map(row -> {
                    Map<String, Object> object = new LinkedHashMap<>();
                    IntStream.range(0, row.size())
                            .forEach(k -> object.put(table.columns().get(k), row.get(k)));
                    return object;
                })
                .toList();
    }

    String json() {
        Map<String, Object> all = new LinkedHashMap<>(fields);
        if (!summary.isEmpty()) {
            all.put("summary", summary);
        }
        all.put("notes", notes);
        JsonSerializer<Double> finite =
                (value, type, context) -> Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
        return new GsonBuilder()
                .serializeNulls()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .registerTypeAdapter(Double.class, finite)
                .create()
                .toJson(all);
    }
}
