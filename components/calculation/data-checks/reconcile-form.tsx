"use client";

import { useState, type ReactNode } from "react";
import { EmptyCard, Panel } from "@/components/ui/card";
import { Options, SelectField, TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textsOf } from "@/components/ui/form";
import { useUrlState } from "@/components/ui/use-url-state";
import type { Outcome } from "@/lib/core/problems";
import { withQuery } from "@/lib/views/addresses";
import type { ReconcileChoice, ReconciliationView } from "@/lib/views/calculation/data-checks";
import { ReconcileResult } from "./reconcile-result";

const USUAL_TOLERANCE = "0.05";

export function ReconcileForm({ choices }: { choices: [ReconcileChoice, ...ReconcileChoice[]] }): ReactNode {
  const [params, setParams] = useUrlState();
  const [result, setResult] = useState<ReconciliationView | null>(null);
  const [symbol, setSymbol] = useState(params.get("index"));
  const index = choices.find((choice) => choice.symbol === symbol) ?? choices[0];

  const submit = async (data: FormData): Promise<Outcome<ReconciliationView>> => {
    const chosen = data.get("file");
    const file = chosen instanceof File ? chosen : null;
    const settings = { index: index.symbol, ...textsOf(data, "date", "tolerance") };
    setResult(null);
    setParams(settings);
    const url = withQuery("/api/data/reconcile", { ...settings, file: file?.name ?? "" });
    return (await fetch(url, { method: "POST", body: file })).json() as Promise<Outcome<ReconciliationView>>;
  };
  return (
    <>
      <Panel>
        <Form submit={submit} onDone={setResult}>
          <div className="fields">
            <SelectField name="index" label="Index" value={index.symbol} onValue={setSymbol}>
              <Options of={choices.map((choice) => [choice.symbol, `${choice.symbol} · ${choice.name}`])} />
            </SelectField>
            <TextField
              key={index.symbol}
              name="date"
              label="At the close of"
              type="date"
              hint="The file’s as-of date."
              min={index.launchedOn}
              max={index.closedThrough}
              defaultValue={(index.symbol === params.get("index") && params.get("date")) || index.closedThrough}
            />
            <TextField
              name="tolerance"
              label="Tolerance"
              hint="In percentage points of weight."
              inputMode="decimal"
              defaultValue={params.get("tolerance") ?? USUAL_TOLERANCE}
            />
            <TextField
              name="file"
              label="Holdings file"
              type="file"
              className="input file"
              hint="With weights, shares or only symbols."
            />
          </div>
          <div>
            <SubmitButton>Reconcile</SubmitButton>
          </div>
        </Form>
      </Panel>
      {result ? (
        <ReconcileResult result={result} />
      ) : (
        <EmptyCard>Choose a fund’s holdings or a calculation agent’s constituents, as they were downloaded.</EmptyCard>
      )}
    </>
  );
}
