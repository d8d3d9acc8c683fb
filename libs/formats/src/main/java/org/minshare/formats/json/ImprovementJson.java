package org.minshare.formats.json;

import org.minshare.core.pareto.Improved;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.report.ImprovementReport;

/** An improved allocation as one line of JSON. */
public final class ImprovementJson {
    private ImprovementJson() {}

    public static String write(InstanceDocument document, Improved improved) {
        return AnswerFields.answer(document, document.paretoWarnings(), json -> {
            AnswerFields.sharing(json, improved.allocation());
            AnswerFields.names(json, document);
            AnswerFields.allocation(json, improved.allocation());
            json.texts("utilities", improved.utilities()).texts("weights", improved.weights());
            json.texts("utilitiesBefore", ImprovementReport.utilitiesBefore(document));
            ResultJson.writeExplanation(json, document.instance(), improved.allocation());
        });
    }
}
