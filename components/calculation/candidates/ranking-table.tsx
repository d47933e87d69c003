"use client";

import { Fragment, type ReactNode } from "react";
import { SecurityName } from "@/components/record/indices/security-name";
import { Badge } from "@/components/ui/badge";
import type { Sheet } from "@/components/ui/export-button";
import { Table } from "@/components/ui/table";
import { Decimal } from "@/lib/core/decimal";
import { formatLimit, formatNumber, formatPercent, reworded, signed, type Unit } from "@/lib/core/format";
import type { Candidate, CandidateRanking } from "@/lib/views/calculation/ranking-results";
import { valueText } from "../checks/check-words";

type Ranking = Omit<CandidateRanking, "excluded">;

interface RankingTableProps {
  walk: Ranking;
  removed: string | null;
  /** How many rows to show. */
  shown: number;
  open?: string;
  onOpen?: (symbol: string, checkId: string | null) => void;
}

const UNIT_HEADINGS: Partial<Record<Unit, string>> = { money: ", $bn", price: ", $" };

function measureText(value: string, unit: Unit | undefined): string {
  if (unit === "money") return formatNumber(new Decimal(value).div(1e9), 2);
  return unit === "share" ? signed(formatPercent(value, 1)) : formatNumber(value, 2);
}

function outcomeOf({ candidates, selected }: Ranking, candidate: Candidate): string {
  if (candidate.symbol === selected) return "Selected";
  if (candidate.passes) return "Would pass";
  const selectedAt = candidates.findIndex(({ symbol }) => symbol === selected);
  return selectedAt < 0 || candidates.indexOf(candidate) < selectedAt ? "Rejected" : "Would fail";
}

function Outcome({ text }: { text: string }): ReactNode {
  if (text === "Selected")
    return (
      <Badge tone="pass">
        <span className="wide-only">✓ </span>Selected
      </Badge>
    );
  if (text === "Rejected")
    return (
      <Badge tone="breach">
        <span className="wide-only">✕ </span>Rejected
      </Badge>
    );
  return <span className={text === "Would pass" ? "pass" : "soft"}>{text}</span>;
}

export function rankingSheet(ranking: Ranking): Sheet {
  const checks = ranking.candidates[0]?.checks ?? [];
  return {
    header: [
      "order",
      "symbol",
      "name",
      ...ranking.measures.flatMap(({ id }) => [id, `${id}-rank`]),
      "score",
      ...checks.map(({ id }) => id),
      "outcome",
    ],
    rows: ranking.candidates.map((candidate, position) => [
      position + 1,
      candidate.symbol,
      candidate.name,
      ...candidate.measures.flatMap(({ value, rank }) => [value, rank]),
      candidate.score,
      ...candidate.checks.map(({ value }) => value),
      outcomeOf(ranking, candidate),
    ]),
  };
}

export function RankingTable({ walk, removed, shown, open, onOpen }: RankingTableProps): ReactNode {
  const { candidates, measures, group } = walk;
  const checks = candidates[0]?.checks ?? [];
  return (
    <Table label="Candidate ranking" className="walk">
      <thead>
        <tr>
          <th className="left wide-only">#</th>
          <th className="left">Candidate</th>
          {measures.map(({ id, label, unit }) => (
            <th key={id} className="wide-only">
              {label}
              {UNIT_HEADINGS[unit]}
            </th>
          ))}
          <th className="wide-only">Score</th>
          {checks.map(({ id, label, limit, unit, bound }) => (
            <th key={id}>
              {reworded(label)}{" "}
              <span className="nowrap">
                {bound === "most" ? "≤" : "≥"} {formatLimit(limit, unit)}
              </span>
            </th>
          ))}
          <th>Outcome</th>
        </tr>
      </thead>
      <tbody>
        {candidates.slice(0, shown).map((candidate, position) => (
          <Fragment key={candidate.id}>
            {group && candidate.sameGroup !== candidates[position - 1]?.sameGroup && (
              <tr className="group">
                <td colSpan={4 + measures.length + checks.length}>
                  {candidate.sameGroup ? `Same sector as ${removed}: ${group}` : "Other sectors"}
                </td>
              </tr>
            )}
            <tr
              className={`${onOpen ? "pickable" : ""} ${candidate.symbol === open ? "open" : ""}`}
              onClick={({ target }) => onOpen?.(candidate.symbol, (target as HTMLElement).dataset.check ?? null)}
            >
              <td className="left soft wide-only">{position + 1}</td>
              <th scope="row" className="left">
                {onOpen ? (
                  <button type="button" className="bare" aria-pressed={candidate.symbol === open}>
                    <SecurityName security={candidate} />
                  </button>
                ) : (
                  <SecurityName security={candidate} />
                )}
              </th>
              {candidate.measures.map(({ value, rank }, column) => (
                <td key={column} className="wide-only">
                  {measureText(value, measures[column]?.unit)}
                  <span className="rank">
                    <span className="unseen"> rank </span>
                    {rank}
                  </span>
                </td>
              ))}
              <td className="wide-only">
                <b>{candidate.score}</b>
              </td>
              {candidate.checks.map((check) => (
                <td key={check.id} data-check={check.id} className={check.status === "pass" ? undefined : "breach"}>
                  {check.status !== "pass" && "✕ "}
                  {valueText(check)}
                </td>
              ))}
              <td>
                <Outcome text={outcomeOf(walk, candidate)} />
              </td>
            </tr>
          </Fragment>
        ))}
      </tbody>
    </Table>
  );
}
