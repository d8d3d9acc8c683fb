package org.minshare.formats.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * What one agent gets, and how the division looks to them.
 *
 * @param agent the agent's number
 * @param objects the objects that they hold a part of
 * @param worth what each agent's bundle is worth to this one
 * @param fairShare their part, by entitlement, of what everything is worth to them
 * @param decimals how many decimals all their amounts are shown with; rounding alike keeps every comparison true
 */
public record Bundle(int agent, List<Integer> objects, List<Rational> worth, Rational fairShare, int decimals) {
    public static List<Bundle> all(Instance instance, Allocation allocation) {
        List<Bundle> bundles = new ArrayList<>();
        for (int index = 0; index < instance.agentCount(); index++) {
            int agent = index;
            List<Integer> objects = IntStream.range(0, instance.objectCount())
                    .filter(object -> allocation.share(agent, object).signum() > 0)
                    .boxed()
                    .toList();
            List<Rational> worth = IntStream.range(0, instance.agentCount())
                    .mapToObj(holder -> allocation.worth(instance, agent, holder))
                    .toList();
            Rational fairShare = instance.fairShare(agent);
            boolean whole = fairShare.isInteger()
                    && worth.stream().allMatch(Rational::isInteger)
                    && objects.stream()
                            .allMatch(object ->
                                    part(instance, allocation, agent, object).isInteger());
            int decimals = whole ? 0 : Amounts.decimalsFor(instance.scale(agent));
            bundles.add(new Bundle(agent, objects, worth, fairShare, decimals));
        }
        return bundles;
    }

    /** Returns what the agent's share of the object is worth to them. */
    static Rational part(Instance instance, Allocation allocation, int agent, int object) {
        return allocation.share(agent, object).multiply(instance.value(agent, object));
    }

    public Rational utility() {
        return worth.get(agent);
    }

    /** Returns one of this agent's amounts as every report shows it. */
    public String show(Rational amount) {
        return Amounts.grouped(amount, decimals);
    }
}
