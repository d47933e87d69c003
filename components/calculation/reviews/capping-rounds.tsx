import type { ReactNode } from "react";
import { SecurityName } from "@/components/record/indices/security-name";
import { Bullets, Card, Part } from "@/components/ui/card";
import { HeadedTable } from "@/components/ui/table";
import { formatDate, formatLimit, formatMoney, formatPercent, formatPoints, listed } from "@/lib/core/format";
import type { Rebalance, StageExplanation } from "@/lib/views/calculation/weight-results";

function roundSentences({ rounds, cap, floor }: StageExplanation): string[] {
  if (rounds.length === 0) return [`No weight is past a limit, so no round is needed.`];
  return rounds.map(({ capped, floored = [], excess }, position) => {
    const held = [...capped, ...floored];
    const limit = formatLimit(floor && floored.length > 0 ? floor : cap, "share");
    const points = `${formatPoints(excess.replace("-", ""))} points ${excess.startsWith("-") ? "come from" : "go to"} the rest`;
    return `Round ${position + 1}: ${listed(held)} ${held.length === 1 ? "is" : "are"} held at ${limit}, and ${points} in proportion.`;
  });
}

export function CappingRounds({ result: { stages, constituents, notional, dates } }: { result: Rebalance }): ReactNode {
  if (stages.length === 0) return null;
  const columns = stages.flatMap(({ rounds }, stage) =>
    rounds.map((round, position) => ({
      ...round,
      capped: [...round.capped, ...(round.floored ?? [])],
      heading: `${stages.length > 1 ? `Stage ${stage + 1}, round` : "Round"} ${position + 1}`,
    })),
  );
  const counts = dates.shares === dates.weighting ? "" : `, with the share counts of ${formatDate(dates.shares)}`;
  return (
    <Card>
      <Part
        title="Capping rounds"
        note={`From market caps on ${formatDate(dates.weighting)}${counts}. Index shares = final weight × ${formatMoney(notional, 3)} / close.`}
      >
        {stages.map((stage, position) => (
          <div key={position}>
            <p>
              {stages.length > 1 && <b>Stage {position + 1}. </b>}
              {stage.rule} {stage.exempt.length > 0 && `That exempts ${listed(stage.exempt)}.`}
            </p>
            <div className="soft">
              <Bullets items={roundSentences(stage)} />
            </div>
          </div>
        ))}
      </Part>
      <HeadedTable
        label="Capping rounds"
        stacks={columns.length > 1}
        names={["Constituent", "Market cap", "Initial", ...columns.map(({ heading }) => heading), "Final"]}
        wideOnly={["Market cap"]}
      >
        {constituents.map((constituent, row) => (
          <tr key={constituent.id}>
            <td className="left">
              <SecurityName security={constituent} />
            </td>
            <td className="wide-only" data-exact={constituent.marketCap}>
              {formatMoney(constituent.marketCap, 2)}
            </td>
            <td data-label="Initial" data-exact={constituent.initialWeight}>
              {formatPercent(constituent.initialWeight)}
            </td>
            {columns.map(({ heading, weights, capped }) => (
              <td
                key={heading}
                data-label={heading}
                data-exact={weights[row]}
                className={capped.includes(constituent.symbol) ? "marked wraps-narrow" : undefined}
              >
                {capped.includes(constituent.symbol) && "held at "}
                {formatPercent(weights[row] ?? 0)}
              </td>
            ))}
            <td data-label="Final" data-exact={constituent.weight}>
              <b>{formatPercent(constituent.weight)}</b>
            </td>
          </tr>
        ))}
      </HeadedTable>
    </Card>
  );
}
