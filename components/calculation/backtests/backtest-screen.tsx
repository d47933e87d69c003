import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/buttons";
import { TextCallout } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import type { Action } from "@/components/ui/requests";
import { formatDay, formatInstant, listed } from "@/lib/core/format";
import { backtestAddress, type BacktestView } from "@/lib/views/calculation/backtests";
import { BacktestProgress } from "./backtest-progress";
import { BacktestResultView } from "./backtest-result";

export function BacktestScreen({ backtest, cancel }: { backtest: BacktestView; cancel: Action<string> }): ReactNode {
  const { id, title, terms, state, result, failure, changedSince, startedBy, createdAt } = backtest;
  return (
    <>
      <PageHeading
        crumbs={[{ label: "Backtests", href: backtestAddress.form() }, { label: title }]}
        context={`${startedBy}, ${formatInstant(createdAt)}`}
        title={title}
        lede={`A backtest from the close of ${formatDay(terms.from)} to ${formatDay(terms.to)}. Every choice takes the rulebook's default, and these are not published levels.`}
        actions={<ButtonLink href={backtestAddress.form({ like: id })}>Change and run again</ButtonLink>}
      />
      {state === "running" && <BacktestProgress id={id} cancel={backtest.canCancel ? cancel : null} />}
      {state === "cancelled" && (
        <TextCallout tone="accent" title="This backtest was cancelled">
          It has no result.
        </TextCallout>
      )}
      {failure && (
        <TextCallout tone="breach" title="✕ This backtest could not be completed">
          {failure}
        </TextCallout>
      )}
      {changedSince.length > 0 && (
        <TextCallout tone="near">
          △ Since it ran, {listed(changedSince)} {changedSince.length > 1 ? "have" : "has"} changed. These figures are
          from the original run.
        </TextCallout>
      )}
      {result && <BacktestResultView terms={terms} result={result} />}
    </>
  );
}
