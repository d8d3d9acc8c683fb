package org.minshare.core.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.minshare.core.Stop;
import org.minshare.core.problem.Goal;
import org.minshare.core.search.Effort;
import org.minshare.core.search.tree.Cursor;
import org.minshare.core.search.tree.TreeSearch;

/** Runs the one task of a stage that asks about a {@link SalesRelaxation}. Only a refutation is news, so it has no graphs. */
final class RelaxedSearch {
    private RelaxedSearch() {}

    static Batch run(StageVariants variants, Task task, Stop stop) {
        Goal goal = requireNonNull(task.bounds().improvement(variants.get(task.stage())));
        Variant relaxation = variants.relaxation(task.stage());
        Effort effort = new Effort(stop);
        boolean refuted = false;
        if (relaxation != null) {
            TreeSearch search = new TreeSearch(relaxation.bids(goal, stop), goal, effort);
            refuted = search.next(WorkBudget.stretched(task.budget())) == null && search.rest() == null;
        }
        return new Batch(
                task.id(),
                task.trial(),
                task.stage(),
                List.of(),
                new Coverage(refuted ? List.of(goal) : List.of(), goal, Cursor.ROOT, null, 0),
                new WorkCounts(effort.steps(), effort.nodes(), 0, 0));
    }
}
