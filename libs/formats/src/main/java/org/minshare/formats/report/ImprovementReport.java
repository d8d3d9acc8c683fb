package org.minshare.formats.report;

import java.util.List;
import java.util.stream.IntStream;
import org.minshare.core.pareto.Improved;
import org.minshare.formats.InstanceDocument;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** An improved allocation in words, beside what it started from. */
public final class ImprovementReport {
    private ImprovementReport() {}

    public static String of(InstanceDocument document, Improved improved) {
        Instance instance = document.instance();
        Page page = new Page(document);
        page.line("Everyone is at least as well off as in the allocation given.");
        page.line(Summary.NO_WASTE).line(Summary.sharing(improved.allocation()));
        page.line("Improving does not aim at fairness or at the least sharing. Solving does.")
                .gap();
        List<Rational> before = utilitiesBefore(document);
        Columns utilities = new Columns(1);
        utilities.add("", "before", "now");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            utilities.add(
                    instance.agents().get(agent),
                    Amounts.show(before.get(agent)),
                    Amounts.show(improved.utilities().get(agent)));
        }
        TextReport.explain(page.table(utilities), instance, improved.allocation());
        return page.finish(document.paretoWarnings());
    }

    public static List<Rational> utilitiesBefore(InstanceDocument document) {
        return IntStream.range(0, document.instance().agentCount())
                .mapToObj(agent -> document.requireAllocation().worth(document.instance(), agent, agent))
                .toList();
    }
}
