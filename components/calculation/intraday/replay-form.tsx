"use client";

import { useState, type ReactNode } from "react";
import { uploadFile } from "@/components/platform/upload-file";
import { Panel } from "@/components/ui/card";
import { Choice, ChoiceGroup, Options, SelectField, TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { ProblemTable } from "@/components/ui/problem-table";
import { Progress } from "@/components/ui/progress";
import { counted, formatDay, listed } from "@/lib/core/format";
import type { Outcome, Problem } from "@/lib/core/problems";
import { REPLAY_SPEEDS, type NextOpen } from "@/lib/views/calculation/intraday";
import { useReplay, type ReplayActions } from "./use-replay";

const NO_FILE: Outcome<never> = {
  ok: false,
  refusal: { code: "bad-input", message: "Choose a file of trades.", field: "file" },
};
const SPEEDS = [1, 10, 60, 600, 0] as const;

const whoOpens = ({ symbols }: NextOpen): string =>
  symbols.length > 2 ? counted(symbols.length, "index", "indices") : listed(symbols);

export function ReplayForm({ nextOpens, actions }: { nextOpens: NextOpen[]; actions: ReplayActions }): ReactNode {
  const [chosen, setChosen] = useState(nextOpens[0]?.date);
  const open = nextOpens.find(({ date }) => date === chosen) ?? nextOpens[0];
  const [invent, setInvent] = useState(open?.canInvent ?? false);
  const [warnings, setWarnings] = useState<Problem[]>([]);
  const { progress, setProgress, replay } = useReplay(actions);
  if (!open) return null;
  const invented = invent && open.canInvent;

  const submit = async (data: FormData): Promise<Outcome<Problem[]>> => {
    setWarnings([]);
    const input = { date: open.date, speed: Number(textOf(data, "speed")) };
    if (invented) return replay(input);
    const file = data.get("file");
    if (!(file instanceof File) || !file.name) return NO_FILE;
    const sent = await uploadFile(file, (bytes) =>
      setProgress({ fraction: bytes / (file.size || 1), activity: `Sending ${file.name}` }),
    );
    setProgress(null);
    return sent.ok ? replay({ ...input, uploadId: sent.value }) : sent;
  };

  return (
    <Panel title="Replay a day" note="It replaces the last replay, and changes no close.">
      <Form submit={submit} onDone={setWarnings}>
        <SelectField name="date" label="Day" value={open.date} onValue={setChosen}>
          <Options of={nextOpens.map((each) => [each.date, `${formatDay(each.date)}: ${whoOpens(each)}`])} />
        </SelectField>
        {open.canInvent && (
          <ChoiceGroup name="source" label="Trades">
            <Choice
              type="radio"
              name="source"
              label="Invented, for rehearsals"
              checked={invent}
              onChange={() => setInvent(true)}
            />
            <Choice
              type="radio"
              name="source"
              label="From a file"
              checked={!invent}
              onChange={() => setInvent(false)}
            />
          </ChoiceGroup>
        )}
        {!invented && (
          <TextField
            type="file"
            name="file"
            label="File of trades"
            hint="CSV, gzipped CSV or XLSX, with the columns time, symbol and price. Times are New York's unless they name a zone."
          />
        )}
        <SelectField name="speed" label="Speed" defaultValue={60}>
          <Options of={SPEEDS.map((speed) => [speed, REPLAY_SPEEDS[speed]])} />
        </SelectField>
        <Progress state={progress} />
        {!progress && (
          <div>
            <SubmitButton>Start the replay</SubmitButton>
          </div>
        )}
      </Form>
      {warnings.length > 0 && <ProblemTable label="Warnings" problems={warnings} />}
    </Panel>
  );
}
