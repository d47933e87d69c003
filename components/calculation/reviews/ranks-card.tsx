"use client";

import { Fragment, type ReactNode } from "react";
import { SecurityLink } from "@/components/record/indices/security-name";
import { Badge } from "@/components/ui/badge";
import { TextButton } from "@/components/ui/buttons";
import { Card } from "@/components/ui/card";
import { ExportButton, type Sheet } from "@/components/ui/export-button";
import { Options, Select } from "@/components/ui/fields";
import { HeadedTable } from "@/components/ui/table";
import { useUrlState } from "@/components/ui/use-url-state";
import { counted, formatMoney, formatNumber, formatPercent } from "@/lib/core/format";
import type { RankedRow, SelectionExplanation, TierExplanation } from "@/lib/views/calculation/selection-results";

/** How many ranks from a line count as close to it. */
const CLOSE = 3;
const ROWS_ABOVE_THE_LINE = 8;

function outcomeOf({ rank, member, seated }: RankedRow, { seats, buffer, candidateCount }: TierExplanation): ReactNode {
  if (seated && !member) return <Badge tone="pass">+ Enters</Badge>;
  if (member && !seated) return <Badge tone="breach">− Leaves</Badge>;
  if (!seated)
    return rank <= seats + CLOSE ? (
      <span className="accent">Close to entering</span>
    ) : (
      <span className="soft">Not selected</span>
    );
  const near = candidateCount > seats && rank > (buffer ?? seats) - CLOSE;
  const text = rank > seats ? "Kept by the buffer" : "Stays";
  return near ? <span className="near">△ {text}, close to leaving</span> : text;
}

function linesAfter({ rank }: RankedRow, next: RankedRow | undefined, { seats, buffer }: TierExplanation): string[] {
  const passes = (line: number | null): boolean =>
    line !== null && rank <= line && next !== undefined && next.rank > line;
  return [
    ...(passes(seats) ? [`Cut-off: ${counted(seats, "place")}`] : []),
    ...(passes(buffer) ? [`Buffer: constituents stay down to rank ${buffer}`] : []),
  ];
}

function ranksSheet(tiers: TierExplanation[]): Sheet {
  return {
    header: ["tier", "rank", "symbol", "name", "score", "market_cap", "member", "seated"],
    rows: tiers.flatMap(({ label, rows }) =>
      rows.map((row) => [
        label,
        row.rank,
        row.symbol,
        row.name,
        row.score,
        row.marketCap,
        row.member ? "yes" : "no",
        row.seated ? "yes" : "no",
      ]),
    ),
  };
}

export function RanksCard({ selection: { tiers, model } }: { selection: SelectionExplanation }): ReactNode {
  const [params, setParams] = useUrlState();
  const tier = tiers.find(({ label }) => label === params.get("tier")) ?? tiers[0];
  if (!tier) return null;
  const hidden = params.has("ranks") ? 0 : Math.max(0, tier.filled - ROWS_ABOVE_THE_LINE);
  const rows = tier.rows.slice(hidden);
  const by = model
    ? model.source === "open"
      ? "the open model’s score, which is not the provider’s"
      : "the imported model score"
    : "market cap";
  const tools = (
    <>
      {tiers.length > 1 && (
        <Select label="Tier" value={tier.label} onValue={(tier) => setParams({ tier })}>
          <Options of={tiers.map(({ label }) => label)} />
        </Select>
      )}
      <ExportButton fileName="ranks" sheet={() => ranksSheet(tiers)} />
    </>
  );
  const names = ["#", "Security", ...(model ? ["Score"] : []), "Market cap", "Outcome"];
  return (
    <Card
      title="Ranks"
      note={`${counted(tier.candidateCount, "candidate")} for ${counted(tier.seats, "place")} weighing ${formatPercent(tier.weight)}, by ${by}.`}
      actions={tools}
    >
      <HeadedTable label="Ranks" names={names} textColumns={2}>
        {hidden > 0 && (
          <tr className="group">
            <td colSpan={names.length}>
              <TextButton onClick={() => setParams({ ranks: "all" })}>Show the first {hidden}</TextButton>
            </td>
          </tr>
        )}
        {rows.map((row, position) => (
          <Fragment key={row.id}>
            <tr>
              <td className="left soft">{row.rank}</td>
              <td className="left">
                <SecurityLink security={row} />
              </td>
              {model && <td>{row.score && formatNumber(row.score, model.source === "open" ? 3 : 2)}</td>}
              <td>{formatMoney(row.marketCap)}</td>
              <td className="wraps">{outcomeOf(row, tier)}</td>
            </tr>
            {linesAfter(row, rows[position + 1], tier).map((line) => (
              <tr key={line} className="group line">
                <td colSpan={names.length}>{line}</td>
              </tr>
            ))}
          </Fragment>
        ))}
      </HeadedTable>
    </Card>
  );
}
