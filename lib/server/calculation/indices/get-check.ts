import type { MarketDate } from "@/lib/core/market-date";
import { attempt, defined, Refusal } from "@/lib/core/problems";
import { previewDates, rebalance } from "@/lib/engine/changes/rebalance";
import { findRemedies } from "@/lib/engine/changes/remedies";
import { checkIndex } from "@/lib/engine/checks/check-index";
import { securitiesOf } from "@/lib/engine/composition/positions";
import { displayEdition } from "@/lib/engine/methodology/display-words";
import { dateField } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import { findCloses } from "@/lib/server/record/indices/find-closes";
import { basisOn, indexOn, loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { owedSchedule } from "@/lib/server/record/indices/owed-reviews";
import type { CheckView } from "@/lib/views/record/index-overview";
import { authorise, type Actor } from "@/lib/workflow/roles";

async function historyOf(indexSymbol: string, checkId: string): Promise<CheckView["history"]> {
  const closes = await findCloses({ indexSymbol }, ["date", "checks"]);
  return closes.flatMap(({ date, checks }) =>
    checks.filter(({ id }) => id === checkId).map((check) => ({ ...check, date })),
  );
}

function rebalanceRemedy(index: LoadedIndex, checkId: string): CheckView["rebalanceCure"] {
  const { date, positions, baselineCount } = index.latest;
  const basis = basisOn(index, date);
  const [review] = owedSchedule(index);
  const target = attempt(() =>
    rebalance(basis, { members: securitiesOf(positions), dates: previewDates(basis, date), baselineCount }),
  );
  const check = target.ok ? target.value.checks.find(({ id }) => id === checkId) : undefined;
  return review && check?.status === "pass" ? { month: review.month, effective: review.effective, check } : null;
}

export async function getCheck(actor: Actor, symbol: string, checkId: string, onDate?: MarketDate): Promise<CheckView> {
  authorise(actor, "read");
  const index = await loadIndex(symbol);
  const date = validate(dateField, onDate ?? index.latest.date);
  const basis = basisOn(index, date);
  const { checks } = checkIndex(basis, await indexOn(index, date));
  const check = checks.find(({ id }) => id === checkId);
  if (!check) throw new Refusal("not-found", `${index.record.symbol} has no such check.`);
  const history = await historyOf(index.record.symbol, checkId);
  const untilThen = history.filter((day) => day.date <= date);
  const inBreach = check.status === "breach";
  const needsRemedy = inBreach && date === index.latest.date;
  const rules = displayEdition(basis.edition).flatMap((section) => section.rules);
  return {
    index: index.heading,
    date,
    check,
    others: checks,
    rule: defined(
      rules.find(({ key }) => key === `continuing-${checkId}`),
      "a check's rule",
    ),
    history,
    breachedSince: inBreach
      ? (untilThen[untilThen.findLastIndex(({ status }) => status !== "breach") + 1]?.date ?? date)
      : null,
    cures: needsRemedy ? findRemedies(basis, index.latest, check) : null,
    rebalanceCure: needsRemedy ? rebalanceRemedy(index, checkId) : null,
  };
}
