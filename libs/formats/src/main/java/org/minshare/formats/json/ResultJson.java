package org.minshare.formats.json;

import java.math.BigDecimal;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.JsonOutput;
import org.minshare.formats.Keywords;
import org.minshare.formats.report.Bundle;
import org.minshare.formats.report.SharedObject;
import org.minshare.formats.report.Summary;
import org.minshare.model.Allocation;
import org.minshare.model.Division;
import org.minshare.model.Instance;
import org.minshare.model.Remedy;
import org.minshare.model.Result;
import org.minshare.model.Status;

/** A result as one line of JSON, and back. It holds the report's own figures, so that a page can agree with it. */
public final class ResultJson {
    private ResultJson() {}

    public static Result read(String json) {
        return JsonCursor.readOutput(json, ResultParser::new).result();
    }

    public static String write(InstanceDocument document, Result result) {
        Instance instance = document.instance();
        Division division = result.division();
        return AnswerFields.answer(document, document.solveWarnings(), json -> {
            json.text("status", Keywords.of(result.status()));
            json.text("cost", division == null ? null : division.cost());
            json.text("lowerBound", result.status() == Status.INFEASIBLE ? null : result.lowerBound());
            if (division != null) {
                AnswerFields.sharing(json, division.allocation());
            }
            json.text("fairness", Keywords.of(instance.fairness()));
            json.text("objective", Keywords.of(instance.objective()));
            AnswerFields.names(json, document);
            if (division != null) {
                AnswerFields.allocation(json, division.allocation());
                json.texts("utilities", division.utilities()).texts("weights", division.weights());
                json.text("margin", division.margin()).flag("balanced", result.balanced());
                writeExplanation(json, instance, division.allocation());
            }
            if (!result.prices().isEmpty()) {
                json.texts("prices", result.prices());
            }
            if (result.status() == Status.INFEASIBLE) {
                json.field("remedies").array(result.remedies(), remedy -> writeRemedy(json, instance, remedy));
            }
            json.texts("summary", Summary.of(instance, result));
            writeStats(json, result.stats());
        });
    }

    static void writeExplanation(JsonOutput json, Instance instance, Allocation allocation) {
        json.field("bundles")
                .array(
                        Bundle.all(instance, allocation),
                        bundle -> json.object(() -> {
                            int agent = bundle.agent();
                            json.text("agent", instance.agents().get(agent));
                            json.number("utility", bundle.utility()).number("fairShare", bundle.fairShare());
                            json.field("shares")
                                    .object(() -> bundle.objects()
                                            .forEach(object -> json.number(
                                                    instance.objects().get(object), allocation.share(agent, object))));
                            json.number("entitlement", instance.entitlement(agent));
                            json.field("worth").array(bundle.worth(), json::number);
                            json.field("shown").object(() -> {
                                json.text("utility", bundle.show(bundle.utility()))
                                        .text("fairShare", bundle.show(bundle.fairShare()));
                                json.field("worth").array(bundle.worth(), worth -> json.text(bundle.show(worth)));
                            });
                        }));
        json.field("shared")
                .array(
                        SharedObject.all(allocation),
                        shared -> json.object(() -> {
                            json.text("object", instance.objects().get(shared.object()));
                            json.field("holders")
                                    .array(
                                            shared.holders(),
                                            holder -> json.object(() -> {
                                                json.text(
                                                        "agent",
                                                        instance.agents().get(holder.agent()));
                                                json.text("share", holder.share())
                                                        .text("percent", holder.percent());
                                            }));
                        }));
    }

    /** Returns the instance's field that makes the requirement. */
    static String field(Remedy.Requirement requirement) {
        return requirement == Remedy.Requirement.MIN_UTILITIES ? "minUtilities" : Keywords.of(requirement);
    }

    private static void writeRemedy(JsonOutput json, Instance instance, Remedy remedy) {
        json.object(() -> json.text("drop", field(remedy.drop()))
                .texts("names", remedy.names())
                .text("text", Summary.of(instance, remedy)));
    }

    private static void writeStats(JsonOutput json, Result.Stats stats) {
        json.field("stats").object(() -> {
            json.raw(
                    "elapsedMs",
                    BigDecimal.valueOf(stats.elapsed().toNanos(), 6).toPlainString());
            json.count("nodes", stats.nodes()).count("graphs", stats.graphs()).count("lps", stats.lps());
        });
    }
}
