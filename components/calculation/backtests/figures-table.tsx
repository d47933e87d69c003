import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Blank, HeadedTable } from "@/components/ui/table";
import { formatDate, formatNumber, formatPercent, signed } from "@/lib/core/format";
import type { RunResult } from "@/lib/views/calculation/backtests";
import { SERIES_NAMES, type SeriesKey } from "@/lib/views/publishing/series";

type Line = [name: string, valueOf: (run: RunResult) => string | number | null, format: (value: string) => string];

const change = (value: string): string => signed(formatPercent(value));
const countOf = ({ events }: RunResult, kind: string): number => events.filter((event) => event.kind === kind).length;

function linesOf(key: SeriesKey): Line[] {
  const fall = ({ statistics }: RunResult, day: "peak" | "trough" | "recovered"): string | null =>
    Number(statistics[key].drawdown.depth) < 0 ? statistics[key].drawdown[day] : null;
  return [
    ["Last level", ({ levels }) => levels.at(-1)?.[key] ?? null, (value) => formatNumber(value, 2)],
    ["Return", ({ statistics }) => statistics[key].return, change],
    ["Annualised return", ({ statistics }) => statistics[key].yearlyReturn, change],
    ["Annualised volatility", ({ statistics }) => statistics[key].volatility, formatPercent],
    ["Largest drawdown", ({ statistics }) => statistics[key].drawdown.depth, formatPercent],
    ["Drawdown peak", (run) => fall(run, "peak"), formatDate],
    ["Drawdown trough", (run) => fall(run, "trough"), formatDate],
    ["Recovered", (run) => fall(run, "recovered"), formatDate],
    ["One-way turnover", ({ statistics }) => statistics.turnover, formatPercent],
    ["Annualised turnover", ({ statistics }) => statistics.yearlyTurnover, formatPercent],
    ["Scheduled changes", (run) => countOf(run, "review"), formatNumber],
    ["Replacements", (run) => countOf(run, "replacement"), formatNumber],
    ["Constituents at the end", ({ constituents }) => constituents.length, formatNumber],
  ];
}

export function FiguresTable({ runs, shown }: { runs: RunResult[]; shown: SeriesKey }): ReactNode {
  const lines = linesOf(shown).filter(([, valueOf]) => runs.some((run) => valueOf(run) !== null));
  return (
    <Card
      title="Figures"
      note="Volatility is that of daily returns, times √252. Annualised returns need a year of closes."
    >
      <HeadedTable
        label="Figures"
        className="run-figures"
        names={[SERIES_NAMES[shown], ...runs.map(({ label }) => label)]}
      >
        {lines.map(([name, valueOf, format]) => (
          <tr key={name}>
            <td className="left">{name}</td>
            {runs.map(valueOf).map((value, position) => (
              <td key={position} data-exact={value ?? undefined}>
                {value === null ? <Blank /> : format(String(value))}
              </td>
            ))}
          </tr>
        ))}
      </HeadedTable>
    </Card>
  );
}
