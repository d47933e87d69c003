"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { ImportForm, type StartImport } from "@/components/market/imports/import-form";
import { Panel } from "@/components/ui/card";
import { CloseDialogButton, Dialog } from "@/components/ui/dialog";
import { Choice, ChoiceGroup, Options, SelectField, TextArea, TextField } from "@/components/ui/fields";
import { Form, SubmitButton } from "@/components/ui/form";
import { Preview } from "@/components/ui/preview";
import type { Action } from "@/components/ui/requests";
import { useDebounced, usePreview } from "@/components/ui/use-preview";
import { counted, formatDate } from "@/lib/core/format";
import { isMarketDate } from "@/lib/core/market-date";
import { address } from "@/lib/views/addresses";
import type { IndexCheck } from "@/lib/views/calculation/check-results";
import type { ImportedFile } from "@/lib/views/market/data";
import { canBeAssumed } from "../candidates/assumption-text";
import { AssumptionsField } from "../candidates/assumptions-field";
import { LaunchPreview } from "./launch-preview";

interface Launch {
  indexSymbol: string;
  date: string;
  level: string;
  rehearsal: boolean;
  holdingsFileId: number | null;
  symbols: string;
  byRules: boolean;
  assumptions: string[];
}

interface LaunchFormProps {
  symbol: string;
  /** Its rulebook can choose the first constituents. */
  selects: boolean;
  firstDate: string;
  lastDate: string;
  holdingsFiles: ImportedFile[];
  actions: { preview: Action<Launch, IndexCheck>; launch: Action<Launch>; startImport: StartImport };
}

export function LaunchForm({
  symbol,
  selects,
  firstDate,
  lastDate,
  holdingsFiles,
  actions,
}: LaunchFormProps): ReactNode {
  const router = useRouter();
  const [launch, setLaunch] = useState<Launch>({
    indexSymbol: symbol,
    date: lastDate,
    level: "1000",
    rehearsal: true,
    holdingsFileId: holdingsFiles[0]?.id ?? null,
    symbols: "",
    byRules: selects,
    assumptions: [],
  });
  const change = (changes: Partial<Launch>): void => setLaunch((before) => ({ ...before, ...changes }));
  const { date, level, rehearsal, holdingsFileId, symbols, byRules, assumptions } = launch;
  const asked = useDebounced(JSON.stringify(launch));
  const hasConstituents = byRules || holdingsFileId !== null || symbols.trim() !== "";
  const preview = usePreview("launch", actions.preview, JSON.parse(asked) as Launch, { enabled: hasConstituents });

  const upload = (
    <Dialog
      wide
      opener="Upload a holdings file…"
      title="Upload a holdings file"
      description="It needs a symbol column, and may have index_shares or weight."
    >
      {(close) => (
        <ImportForm
          expect="holdings"
          startImport={actions.startImport}
          onImported={({ files }) => {
            change({ byRules: false, holdingsFileId: files[0]?.id ?? null });
            close();
          }}
        >
          <CloseDialogButton>Cancel</CloseDialogButton>
        </ImportForm>
      )}
    </Dialog>
  );
  return (
    <div className="split form-first">
      <Panel>
        <Form submit={() => actions.launch(launch)} onDone={() => router.push(address.index(symbol))}>
          <SelectField
            name="holdingsFileId"
            label="Constituents"
            value={byRules ? "rules" : (holdingsFileId ?? "")}
            onValue={(value) => change({ byRules: value === "rules", holdingsFileId: Number(value) || null })}
          >
            {selects && <option value="rules">Those that its rules select</option>}
            <option value="">A list of symbols</option>
            <Options
              of={holdingsFiles.map(({ id, name, rowCount }) => [id, `${name} (${counted(rowCount, "row")})`])}
            />
          </SelectField>
          {byRules && (
            <details open={preview.data?.ok === false || assumptions.length > 0}>
              <summary>Assumptions for missing data</summary>
              <AssumptionsField
                firstField={preview.data?.ok === false ? preview.data.refusal.blanks?.findLast(canBeAssumed) : null}
                assumptions={assumptions}
                onChange={(assumed) => change({ assumptions: assumed })}
              />
            </details>
          )}
          {!byRules && holdingsFileId === null && (
            <TextArea
              name="symbols"
              label="Symbols"
              hint="Separated by commas, spaces or lines. The rulebook weights them."
              value={symbols}
              onValue={(symbols) => change({ symbols })}
            />
          )}
          <div>{upload}</div>
          <div className="fields">
            <TextField
              type="date"
              name="date"
              label="At the close of"
              hint={`${formatDate(firstDate)} to ${formatDate(lastDate)}`}
              min={firstDate}
              max={lastDate}
              value={date}
              onValue={(date) => change({ date })}
            />
            <TextField
              name="level"
              label="Starting level"
              inputMode="decimal"
              value={level}
              onValue={(level) => change({ level })}
            />
          </div>
          <ChoiceGroup name="rehearsal" label="How it runs">
            <Choice
              type="radio"
              name="rehearsal"
              label="As a rehearsal"
              hint="Its “today” is its last closed day, and its announcements say so. It can go live once it has caught up."
              checked={rehearsal}
              onChange={() => change({ rehearsal: true })}
            />
            <Choice
              type="radio"
              name="rehearsal"
              label="Live"
              hint="Its “today” is the date in New York."
              checked={!rehearsal}
              onChange={() => change({ rehearsal: false })}
            />
          </ChoiceGroup>
          <p className="soft small">A launch cannot be undone. Check the constituents and weights first.</p>
          <SubmitButton>
            Launch {symbol} {isMarketDate(date) && `on ${formatDate(date)}`}
          </SubmitButton>
        </Form>
      </Panel>
      <Preview
        outcome={hasConstituents ? preview.data : null}
        busy={preview.isFetching}
        empty="Choose the constituents to see their weights and checks."
      >
        {(check) => <LaunchPreview check={check} />}
      </Preview>
    </div>
  );
}
