import { Decimal, settled, sum } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { attempt, Refusal, type Outcome } from "@/lib/core/problems";
import type { Basis } from "@/lib/engine/basis";
import { previewDates } from "@/lib/engine/changes/rebalance";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { compareConstituents } from "@/lib/engine/composition/compare";
import type { Constituent } from "@/lib/engine/composition/weigh";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import type { DraftComparison, DraftSide } from "@/lib/records/rule-change";
import { reviewResult } from "../previews/preview-review";

interface Setting extends Omit<Basis, "edition"> {
  date: MarketDate;
  base: IndexOnDate | null;
}

function run(rulebook: Rulebook, { date, base, ...data }: Setting): { side: DraftSide; members: Constituent[] } {
  const edition = editionOn(rulebook, date);
  if (!edition.selection && !base) {
    const message = "These rules select no members of their own. Start from the members of a launched index.";
    throw new Refusal("bad-input", message);
  }
  const basis = { ...data, edition };
  const { constituents, checks, warnings } = reviewResult(basis, base, previewDates(basis, date));
  const [largest] = constituents.toSorted((left, right) => new Decimal(right.weight).cmp(left.weight));
  return {
    members: constituents,
    side: {
      edition: edition.id,
      count: constituents.length,
      largest: largest ? { symbol: largest.symbol, weight: largest.weight } : null,
      breaches: checks.filter(({ status }) => status === "breach").map(({ label }) => label),
      warnings,
    },
  };
}

/** The index under two rulebooks, from the same day and constituents. If one fails, the other still has its result. */
export function compareRulebooks(original: Rulebook, draft: Rulebook, setting: Setting): DraftComparison {
  const [before, after] = [attempt(() => run(original, setting)), attempt(() => run(draft, setting))];
  const sideOf = (outcome: typeof before): Outcome<DraftSide> =>
    outcome.ok ? { ok: true, value: outcome.value.side } : outcome;
  const { rows } = compareConstituents(before.ok ? before.value.members : [], after.ok ? after.value.members : []);
  const shared = rows.map((row) => Decimal.min(row.before?.weight ?? 0, row.after?.weight ?? 0));
  return {
    date: setting.date,
    original: sideOf(before),
    draft: sideOf(after),
    rows,
    overlap: before.ok && after.ok ? settled(sum(shared)).toString() : null,
  };
}
