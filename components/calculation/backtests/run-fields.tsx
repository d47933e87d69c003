"use client";

import type { ReactNode } from "react";
import { ImportForm, type StartImport } from "@/components/market/imports/import-form";
import { CloseDialogButton, Dialog } from "@/components/ui/dialog";
import { Options, SelectField, TextArea } from "@/components/ui/fields";
import { counted, formatDate } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import type { BacktestChoice, BacktestChoices, RunTerms } from "@/lib/views/calculation/backtests";

type Choices = Pick<BacktestChoices, "indices" | "holdingsFiles">;

const selects = ({ editions }: BacktestChoice): boolean => editions.some((edition) => edition.selects);

/** A rulebook's run with the first constituents that it most likely wants. */
export function usualRun({ holdingsFiles }: Choices, index: BacktestChoice): RunTerms {
  const holdingsFileId = holdingsFiles[0]?.id ?? null;
  const given = index.launched ? "index" : holdingsFileId === null ? "symbols" : "file";
  return {
    indexSymbol: index.symbol,
    edition: null,
    members: selects(index) ? "rules" : given,
    holdingsFileId,
    symbols: "",
  };
}

interface RunFieldsProps {
  position: number;
  run: RunTerms;
  choices: Choices;
  /** Null for somebody who may not upload. */
  startImport: StartImport | null;
  onChange: (run: RunTerms) => void;
}

export function RunFields({ position, run, choices, startImport, onChange }: RunFieldsProps): ReactNode {
  const { indices, holdingsFiles } = choices;
  const index = indices.find(({ symbol }) => symbol === run.indexSymbol);
  if (!index) return null;
  const labelled = (noun: string): string => (position === 0 ? noun : `${noun} to compare`);
  const chooseIndex = (symbol: string): void => {
    const chosen = indices.find((each) => each.symbol === symbol);
    if (chosen) onChange(usualRun(choices, chosen));
  };
  const chooseConstituents = (value: string): void =>
    onChange(
      Number(value)
        ? { ...run, members: "file", holdingsFileId: Number(value) }
        : { ...run, members: value as RunTerms["members"] },
    );
  const closes =
    index.launched && `It has closes from ${formatDate(index.launched.from)} to ${formatDate(index.launched.through)}.`;
  return (
    <>
      <SelectField name={`index-${position}`} label={labelled("Rulebook")} value={index.symbol} onValue={chooseIndex}>
        {[...groupBy(indices, ({ family }) => family)].map(([family, own]) => (
          <optgroup key={family ?? ""} label={family ?? "Single indices"}>
            <Options of={own.map(({ symbol, name }) => [symbol, `${symbol} · ${name}`])} />
          </optgroup>
        ))}
      </SelectField>
      {index.editions.length > 1 && (
        <SelectField
          name={`edition-${position}`}
          label={labelled("Edition")}
          value={run.edition ?? ""}
          onValue={(value) => onChange({ ...run, edition: value || null })}
        >
          <option value="">The edition in force on each day</option>
          <Options of={index.editions.map(({ id }) => [id, `${id} throughout`])} />
        </SelectField>
      )}
      <SelectField
        name={`members-${position}`}
        label={labelled("Starting constituents")}
        hint={run.members === "index" && closes}
        value={run.members === "file" ? (run.holdingsFileId ?? "") : run.members}
        onValue={chooseConstituents}
      >
        {selects(index) && <option value="rules">Those that its rules select</option>}
        {index.launched && <option value="index">Those that {index.symbol} had on the first day</option>}
        <option value="symbols">A list of symbols</option>
        <Options of={holdingsFiles.map(({ id, name, rowCount }) => [id, `${name} (${counted(rowCount, "row")})`])} />
      </SelectField>
      {run.members === "symbols" && (
        <TextArea
          name={`symbols-${position}`}
          label={labelled("Symbols")}
          hint="Separated by commas, spaces or lines. The rulebook weights them."
          value={run.symbols}
          onValue={(symbols) => onChange({ ...run, symbols })}
        />
      )}
      {startImport && run.members !== "rules" && (
        <div>
          <Dialog
            wide
            opener="Upload a holdings file…"
            openerClass="button compact"
            title="Upload a holdings file"
            description="It needs a symbol column, and may have index_shares or weight."
          >
            {(close) => (
              <ImportForm
                expect="holdings"
                startImport={startImport}
                onImported={({ files }) => {
                  onChange({ ...run, members: "file", holdingsFileId: files[0]?.id ?? null });
                  close();
                }}
              >
                <CloseDialogButton>Cancel</CloseDialogButton>
              </ImportForm>
            )}
          </Dialog>
        </div>
      )}
    </>
  );
}
