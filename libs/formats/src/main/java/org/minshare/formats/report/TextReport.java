package org.minshare.formats.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.formats.InstanceDocument;
import org.minshare.model.Allocation;
import org.minshare.model.Division;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.model.Result;

/** A result for the people it concerns: who gets what, and why that is fair. */
public final class TextReport {
    private TextReport() {}

    public static String of(InstanceDocument document, Result result) {
        Instance instance = document.instance();
        Page page = new Page(document);
        Summary.of(instance, result).forEach(page::line);
        Division division = result.division();
        if (division != null) {
            explain(page, instance, division.allocation());
        }
        if (!result.prices().isEmpty()) {
            page.heading("Market prices, when each person's budget is "
                    + (instance.entitlement(0).equals(Rational.ONE) && !Summary.hasEntitlements(instance)
                            ? "1"
                            : "their entitlement"));
            Columns prices = new Columns(1);
            for (int object = 0; object < instance.objectCount(); object++) {
                prices.add(
                        instance.objects().get(object),
                        Amounts.show(result.prices().get(object)));
            }
            page.table(prices);
        }
        return page.finish(document.solveWarnings());
    }

    /** Adds the shared objects and a section for each person. */
    static void explain(Page page, Instance instance, Allocation allocation) {
        Map<Integer, SharedObject> shared = new HashMap<>();
        for (SharedObject object : SharedObject.all(allocation)) {
            if (shared.isEmpty()) {
                page.heading("Shared");
            }
            shared.put(object.object(), object);
            List<String> parts = object.holders().stream()
                    .map(holder -> instance.agents().get(holder.agent()) + " " + holder.percent() + "%")
                    .toList();
            page.line("  " + instance.objects().get(object.object()) + ": " + String.join(", ", parts));
        }
        for (Bundle bundle : Bundle.all(instance, allocation)) {
            String name = instance.agents().get(bundle.agent());
            page.heading(name + (bundle.objects().isEmpty() ? " gets nothing" : " gets"));
            Columns lines = new Columns(1);
            for (int object : bundle.objects()) {
                SharedObject parts = shared.get(object);
                String part = parts == null ? "" : parts.percentOf(bundle.agent()) + "% of ";
                lines.add(
                        part + instance.objects().get(object),
                        bundle.show(Bundle.part(instance, allocation, bundle.agent(), object)));
            }
            lines.add();
            compare(lines, instance, bundle);
            page.table(lines);
        }
        page.gap().line("Each amount is in the values of the person it stands under. A fair share is that person's");
        page.line(
                Summary.hasEntitlements(instance)
                        ? "part, by entitlement, of what everything together is worth to them."
                        : "equal part (1/" + instance.agentCount() + ") of what everything together is worth to them.");
    }

    private static void compare(Columns lines, Instance instance, Bundle bundle) {
        int agent = bundle.agent();
        String name = instance.agents().get(agent);
        lines.add("Worth to " + name, bundle.show(bundle.utility()));
        Rational surplus = bundle.utility().subtract(bundle.fairShare());
        String standing = surplus.isZero() ? "(met exactly)" : surplus.signum() > 0 ? "(exceeded)" : "(not reached)";
        lines.addWithNote("Fair share", bundle.show(bundle.fairShare()), standing);
        for (int other = 0; other < instance.agentCount(); other++) {
            if (other != agent) {
                Rational worth = bundle.worth().get(other);
                Rational ratio = instance.entitlement(agent).divide(instance.entitlement(other));
                String scaled = ratio.equals(Rational.ONE)
                        ? ""
                        : "(" + Amounts.show(worth.multiply(ratio)) + " if scaled to " + name + "'s entitlement)";
                lines.addWithNote("What " + instance.agents().get(other) + " gets", bundle.show(worth), scaled);
            }
        }
    }
}
