"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { StartImport } from "@/components/market/imports/import-form";
import { Panel } from "@/components/ui/card";
import { DateShortcuts } from "@/components/ui/date-shortcuts";
import { Choice, TextField } from "@/components/ui/fields";
import { Form, SubmitButton } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { formatDate } from "@/lib/core/format";
import { later } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import {
  backtestAddress,
  type BacktestChoices,
  type BacktestTerms,
  type RunTerms,
} from "@/lib/views/calculation/backtests";
import { AssumptionsField } from "../candidates/assumptions-field";
import { RunFields, usualRun } from "./run-fields";

type Choices = BacktestChoices & { period: NonNullable<BacktestChoices["period"]> };

interface BacktestFormProps {
  choices: Choices;
  index?: string;
  /** The terms of an earlier backtest, to start from. */
  like?: BacktestTerms;
  start: Action<BacktestTerms, string>;
  startImport: StartImport | null;
}

function usualTerms(choices: Choices, symbol?: string): BacktestTerms {
  const { indices, period } = choices;
  const index =
    indices.find((each) => each.symbol === symbol) ?? indices.find(({ launched }) => launched) ?? indices[0];
  const run = usualRun(choices, defined(index, "a rulebook"));
  const from = run.members === "index" && index?.launched ? index.launched.from : period.usual;
  return { runs: [run], from, to: period.last, base: "1000", assumptions: [] };
}

/** What is most often compared: another edition of the same rules, from the same constituents. */
function rivalOf(choices: Choices, run: RunTerms): RunTerms {
  const { indices } = choices;
  const position = indices.findIndex(({ symbol }) => symbol === run.indexSymbol);
  const editions = indices[position]?.editions.map(({ id }) => id) ?? [];
  const edition = editions.findLast((id) => id !== (run.edition ?? editions.at(-1)));
  return edition
    ? { ...run, edition }
    : usualRun(choices, defined(indices[(position + 1) % indices.length], "a rulebook"));
}

export function BacktestForm({ choices, index, like, start, startImport }: BacktestFormProps): ReactNode {
  const router = useRouter();
  const [terms, setTerms] = useState(like ?? usualTerms(choices, index));
  const change = (changes: Partial<BacktestTerms>): void => setTerms((before) => ({ ...before, ...changes }));
  const { runs, from, to, base, assumptions } = terms;
  const { first, usual, last } = choices.period;
  const launchOf = ({ indexSymbol }: RunTerms): string | undefined =>
    choices.indices.find(({ symbol }) => symbol === indexSymbol)?.launched?.from;
  const fieldsOf = (position: number): ReactNode => {
    const run = runs[position];
    const onChange = (changed: RunTerms): void =>
      change({
        runs: runs.with(position, changed),
        from: changed.members === "index" ? later(from, launchOf(changed) ?? from) : from,
      });
    return run && <RunFields {...{ position, run, choices, startImport, onChange }} />;
  };
  const own = defined(runs[0], "a run");
  return (
    <Panel>
      <Form submit={() => start(terms)} onDone={(id) => router.push(backtestAddress.run(id))}>
        {fieldsOf(0)}
        <Choice
          name="compare"
          label="Compare with another rulebook or edition"
          checked={runs.length > 1}
          onChange={({ target }) => change({ runs: target.checked ? [own, rivalOf(choices, own)] : [own] })}
        />
        {fieldsOf(1)}
        <div className="fields">
          <TextField
            type="date"
            name="from"
            label="From the close of"
            min={first}
            max={last}
            value={from}
            onValue={(from) => change({ from })}
          />
          <TextField
            type="date"
            name="to"
            label="To"
            min={first}
            max={last}
            value={to}
            onValue={(to) => change({ to })}
          />
        </div>
        <DateShortcuts
          dates={{
            "All the data": first,
            "Seven months in": usual === first ? null : usual,
            "From launch": launchOf(own),
          }}
          from={first}
          chosen={from}
          onChoose={(date) => change({ from: date })}
        />
        <p className="soft small">
          Prices run from {formatDate(first)} to {formatDate(last)}. Screens need up to six whole months of them before
          the first day.
        </p>
        <TextField
          name="base"
          label="Starting level"
          inputMode="decimal"
          value={base}
          onValue={(base) => change({ base })}
        />
        <details open={assumptions.length > 0 || undefined}>
          <summary>Assumptions for missing data</summary>
          <AssumptionsField assumptions={assumptions} onChange={(assumed) => change({ assumptions: assumed })} />
        </details>
        <SubmitButton>{runs.length > 1 ? "Run both" : "Run the backtest"}</SubmitButton>
      </Form>
    </Panel>
  );
}
