package org.minshare.core.engine;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.minshare.core.fairness.AppraisedShares;
import org.minshare.core.problem.Purses;
import org.minshare.model.Division;
import org.minshare.model.Instance;
import org.minshare.model.PaymentRule;
import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/** An instance, the plain instance that each of its stages searches, and the way back from their solutions. */
final class StageVariants {
    final Instance instance;
    final Sales sales;

    private final boolean isPlain;
    private @Nullable Stage latestStage;
    private @Nullable Variant latest;

    StageVariants(Instance instance) {
        this.instance = instance;
        sales = new Sales(instance);
        isPlain = !PlainInstance.isNeededFor(instance);
    }

    /** Stages run one after another, so only the latest is kept. */
    synchronized Variant get(Stage stage) {
        if (latest == null || !(isPlain || stage.equals(latestStage))) {
            latest = isPlain ? new Variant(instance, null) : variant(stage);
            latestStage = stage;
        }
        return latest;
    }

    /** Returns the relaxation that the stage asks about, or null if it would be too large. */
    @Nullable
    Variant relaxation(Stage stage) {
        Rational room = stage.maxLoss() == null ? null : stage.maxLoss().subtract(sales.lossIn(stage));
        Instance relaxed = SalesRelaxation.of(plain(stage), sales.undecidedIn(stage), room);
        return relaxed == null ? null : new Variant(relaxed, null);
    }

    /** Checks a stage's solution against the instance itself. */
    Division certify(Agenda.Incumbent incumbent) {
        if (isPlain) {
            return incumbent.solution().certify(instance, UnaryOperator.identity());
        }
        PlainInstance plain = plain(incumbent.stage());
        if (incumbent.solution().equilibrium() != null) {
            // Its graph is one of the plain instance, so only there can it be checked.
            incumbent.solution().certify(plain.withOwnValues().build(), UnaryOperator.identity());
        }
        return incumbent.solution().certify(plain.afterSales(), plain::expand);
    }

    private Variant variant(Stage stage) {
        PlainInstance plain = plain(stage);
        if (stage.kind() == Stage.Kind.FINISH) {
            return new Variant(plain.withOwnValues().build(), stage.maxShortfall());
        }
        Instance.Builder builder = PlainInstance.ignoresOwnValues(instance)
                ? plain.atAppraisals(new AppraisedShares(plain.afterSales(), stage.maxShortfall()).appraisedFloors())
                : plain.withOwnValues();
        builder.tieBreak(TieBreak.FIRST);
        return stage.kind() == Stage.Kind.PAY
                ? new Variant(builder.build(), stage.maxShortfall(), new Purses(plain.afterSales()).tolerance)
                : new Variant(builder.paymentRule(PaymentRule.EVEN).build(), stage.maxShortfall());
    }

    private PlainInstance plain(Stage stage) {
        return new PlainInstance(instance.afterSales(sales.soldIn(stage)));
    }
}
