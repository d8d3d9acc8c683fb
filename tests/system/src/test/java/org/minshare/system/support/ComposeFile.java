package org.minshare.system.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minshare.harness.Launcher;
import org.yaml.snakeyaml.Yaml;

/** The project's {@code docker-compose.yml}, as Compose would read it with the given shell variables. */
public final class ComposeFile {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");

    private final JsonNode services;
    private final Map<String, String> variables;

    public ComposeFile(Map<String, String> variables) throws IOException {
        Object document =
                new Yaml().load(Files.readString(Launcher.projectRoot().resolve("docker-compose.yml")));
        this.services = new ObjectMapper().valueToTree(document).path("services");
        this.variables = variables;
    }

    public Map<String, String> environment(String service) {
        Map<String, String> environment = new HashMap<>();
        for (Map.Entry<String, JsonNode> entry :
                services.required(service).required("environment").properties()) {
            environment.put(
                    entry.getKey(), VARIABLE.matcher(entry.getValue().asText()).replaceAll(this::valueOf));
        }
        return environment;
    }

    private String valueOf(MatchResult variable) {
        String name = variable.group(1);
        if (variable.group(2).equals("?") && !variables.containsKey(name)) {
            throw new IllegalArgumentException(name + ": " + variable.group(3));
        }
        return Matcher.quoteReplacement(variables.getOrDefault(name, variable.group(3)));
    }
}
