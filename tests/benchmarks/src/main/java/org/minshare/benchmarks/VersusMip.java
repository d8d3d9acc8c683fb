package org.minshare.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.minshare.Solver;
import org.minshare.lp.CertifiedGlop;
import org.minshare.model.Rational;
import org.minshare.model.Result;

/** The search against the mixed-integer baseline, on the same cases in the same run. */
final class VersusMip implements Section {
    @Override
    public void run(Settings settings) {
        int mipSeconds = settings.pick(1, 3, 10);
        int[][] sizes = settings.pick(0, 1, 1) == 0 ? new int[][] {{4, 10}} : new int[][] {{4, 10}, {6, 12}, {8, 16}};
        List<Case> cases = new ArrayList<>();
        for (int seed = 0; seed < settings.pick(1, 1, 2); seed++) {
            cases.addAll(Case.grid(Family.DIFFERING_AGENTS, settings.seed() + seed, sizes));
        }
        Report.line(
                "One thread each, with no warm-up. A MIP (%s) that runs out of %d s counts as that, and is marked ?.",
                settings.mip(), mipSeconds);
        CertifiedGlop.preload();
        List<Result> results;
        try (Solver solver = Solver.create(1)) {
            results =
                    cases.stream().map(each -> solver.solve(each.instance(60))).toList();
        }

        Report.line("%-36s %8s %10s %8s %10s", "case", "sharings", "ms", "MIP", "ms");
        List<Double> ratios = new ArrayList<>();
        int mipProved = 0;
        int disagreements = 0;
        for (int index = 0; index < cases.size(); index++) {
            Result result = results.get(index);
            Mip.Outcome mip = Mip.solve(cases.get(index).instance(mipSeconds), settings.mip());
            double millis = Report.millis(result.stats().elapsed());
            double mipMillis = Math.min(Report.millis(mip.elapsed()), 1000.0 * mipSeconds);
            ratios.add(mipMillis / millis);
            mipProved += mip.proved() ? 1 : 0;
            disagreements +=
                    mip.proved() && !Rational.of(mip.sharings().orElseThrow()).equals(result.lowerBound()) ? 1 : 0;
            String found =
                    mip.sharings().isPresent() ? Integer.toString(mip.sharings().getAsInt()) : "";
            Report.line(
                    "%-36s %8s %10.2f %8s %10.1f",
                    cases.get(index).name(),
                    ProofRate.answer(result),
                    millis,
                    found + (mip.proved() ? "" : "?"),
                    mipMillis);
        }
        Report.line(
                "%.0f times as fast (geometric mean). The MIP proved %d of %d, and %d of those differ from the exact optimum.",
                Report.geometricMean(ratios), mipProved, cases.size(), disagreements);
    }
}
