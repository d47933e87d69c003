import type { ReactNode } from "react";
import { assumptionText } from "@/components/calculation/candidates/assumption-text";
import { Bullets, Callout, Panel } from "@/components/ui/card";
import type { RuleChangeContent } from "@/lib/records/rule-change";
import { DifferenceList } from "./difference-list";
import { EffectPanel } from "./effect-panel";

export function RuleChangeWorkings({ content: { result, request } }: { content: RuleChangeContent }): ReactNode {
  const { edition, replaces, differences, effect } = result;
  const { assumptions, text } = request.terms;
  return (
    <>
      <Panel title="What changes">
        <DifferenceList differences={differences} before={`${replaces} edition`} after={`${edition} edition`} />
        <details className="screen-only">
          <summary>The new edition as YAML</summary>
          <pre className="yaml-text" tabIndex={0}>
            {text}
          </pre>
        </details>
      </Panel>
      {assumptions.length > 0 && (
        <Callout tone="accent" title="Assumed for the effect and the backtest">
          <Bullets items={assumptions.map((assumption) => `${assumptionText(assumption)}.`)} />
        </Callout>
      )}
      <EffectPanel effect={effect} title="Effect on the constituents" />
    </>
  );
}
