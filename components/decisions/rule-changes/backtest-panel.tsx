"use client";

import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { SeriesChart } from "@/components/charts/series-chart";
import { useJob } from "@/components/platform/use-job";
import { Bullets, Card, Part, TextCallout } from "@/components/ui/card";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { Progress } from "@/components/ui/progress";
import type { Action } from "@/components/ui/requests";
import { Blank, HeadedTable } from "@/components/ui/table";
import { formatDate, formatInstant, formatNumber, formatPercent, signed } from "@/lib/core/format";
import type { BacktestPanelView, BacktestSide, RuleBacktestRun } from "@/lib/views/decisions/rule-changes";

export type StartBacktest = Action<{ proposalId: string; from: string | null; to: string | null }, string>;

const SIDES = [
  ["present", "Present rules"],
  ["proposed", "Proposed rules"],
] as const;

const change = (share: string): string => signed(formatPercent(share));
const FIGURES: [name: string, key: Exclude<keyof BacktestSide, "warnings">, format: (value: string) => string][] = [
  ["Total return", "totalReturn", change],
  ["Price return", "priceReturn", change],
  ["Volatility, a year", "volatility", formatPercent],
  ["Largest drawdown", "drawdown", change],
  ["Turnover, one way", "turnover", formatPercent],
  ["Constituents at the end", "members", formatNumber],
];

function Result({ run }: { run: RuleBacktestRun }): ReactNode {
  const series = SIDES.filter(([side]) => run[side].ok).map(([side, label]) => ({
    label,
    points: run.levels.map((level) => ({ date: level.date, value: level[side] })),
  }));
  const warnings = new Set(SIDES.map(([side]) => run[side]).flatMap((each) => (each.ok ? each.value.warnings : [])));
  return (
    <>
      <Part>
        {SIDES.map(([side, label]) => {
          const outcome = run[side];
          return (
            !outcome.ok && (
              <TextCallout key={side} tone="near" title={`△ The ${label.toLowerCase()} cannot be run over these days`}>
                {outcome.refusal.message}
              </TextCallout>
            )
          );
        })}
        {series.length > 0 && <SeriesChart label="Total return under each set of rules" series={series} />}
        {warnings.size > 0 && (
          <div className="soft small">
            <Bullets items={[...warnings]} />
          </div>
        )}
      </Part>
      <HeadedTable
        label="Backtest"
        names={[`${formatDate(run.from)} to ${formatDate(run.to)}`, ...SIDES.map(([, label]) => label)]}
      >
        {FIGURES.map(([name, key, format]) => (
          <tr key={key}>
            <td className="left">{name}</td>
            {SIDES.map(([side]) => {
              const outcome = run[side];
              const value = outcome.ok ? outcome.value[key] : null;
              return (
                <td key={side} data-exact={value ?? undefined}>
                  {value === null ? <Blank /> : format(String(value))}
                </td>
              );
            })}
          </tr>
        ))}
      </HeadedTable>
    </>
  );
}

interface BacktestPanelProps {
  proposalId: string;
  view: BacktestPanelView;
  /** Null for someone who may not run one, and once the committee has decided. */
  start: StartBacktest | null;
}

export function BacktestPanel({ proposalId, view: { run, jobId, from, to }, start }: BacktestPanelProps): ReactNode {
  const router = useRouter();
  const { progress, follow } = useJob();
  // One that was started before this page opened, as by saving the proposal.
  useQuery({
    queryKey: ["rule-backtest", jobId],
    enabled: jobId !== null,
    staleTime: Infinity,
    queryFn: async () => {
      const outcome = await follow({ ok: true, value: jobId ?? "" });
      router.refresh();
      return outcome;
    },
  });
  const note = run
    ? `Each set of rules as if it had always held, from 1,000, taking every default. Run by ${run.ranBy} on ${formatInstant(run.ranAt)}, on data version ${run.dataVersion}.`
    : jobId
      ? "It is running."
      : "None has been run on these rules.";
  return (
    <Card>
      <Part title="Backtest" note={note}>
        <Progress state={progress} />
      </Part>
      {run && <Result run={run} />}
      {start && (
        <Part>
          <Form
            className="form screen-only"
            submit={async (data) =>
              follow(await start({ proposalId, from: textOf(data, "from") || null, to: textOf(data, "to") || null }))
            }
            onDone={() => router.refresh()}
          >
            <div className="fields ends-level">
              <TextField type="date" name="from" label="Backtest from" defaultValue={from} />
              <TextField type="date" name="to" label="Backtest to" defaultValue={to} />
              <SubmitButton className="button">{run ? "Run it again" : "Run the backtest"}</SubmitButton>
            </div>
          </Form>
        </Part>
      )}
    </Card>
  );
}
