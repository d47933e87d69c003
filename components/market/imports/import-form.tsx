"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition, type ReactNode } from "react";
import { useJob } from "@/components/platform/use-job";
import { Bullets, Callout } from "@/components/ui/card";
import { Form, SubmitButton, useForm, useHydrated } from "@/components/ui/form";
import { Progress } from "@/components/ui/progress";
import { reaching } from "@/components/ui/requests";
import { counted, listed } from "@/lib/core/format";
import type { Outcome } from "@/lib/core/problems";
import type { ImportReport } from "@/lib/views/market/data";
import { onScreen } from "./column-words";
import { DraftCard } from "./draft-card";
import { Findings } from "./findings";
import { useDrafts, type Draft, type StartImport } from "./use-drafts";

export type { StartImport };

interface ImportFormProps {
  startImport: StartImport;
  /** Takes one holdings file and nothing else. */
  expect?: "holdings";
  onImported?: (report: ImportReport) => void;
  /** More buttons. */
  children?: ReactNode;
}

const CATCHING_UP = { fraction: 1, activity: "Bringing this page up to date" };

function Report({ report: { files, warnings } }: { report: ImportReport }): ReactNode {
  // The cards of the files are gone, and with them the place on the page and the focus.
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), []);
  const fresh = new Set(files.filter(({ unchanged }) => !unchanged).map(({ name }) => name)).size;
  const lines = files.map(
    ({ name, kind, rowCount, unchanged }) =>
      `${name}: ${unchanged ? `its ${kind} were imported before, so nothing changes` : `${counted(rowCount, "row")} of ${kind}`}`,
  );
  return (
    <div ref={box} className="stack" role="status" tabIndex={-1}>
      <Callout tone="pass" title={fresh > 0 ? `✓ Imported ${counted(fresh, "file")}` : "✓ Nothing new"}>
        <Bullets items={lines} />
      </Callout>
      <Findings tone="near" findings={warnings} naming />
    </div>
  );
}

function unready(drafts: Draft[]): Outcome<never> | null {
  const failed = drafts.filter(({ failure, review }) => failure ?? review?.problems.length);
  if (failed.length === 0) return null;
  const problems = failed
    .flatMap(({ review }) => review?.problems ?? [])
    .map((each) => ({ ...each, cure: onScreen(each.cure) }));
  const message = `Nothing was imported. Answer the questions, or fix or remove ${listed(failed.map(({ file }) => file.name))}, then import again.`;
  return { ok: false, refusal: { code: "bad-file", message, problems: problems.length > 0 ? problems : undefined } };
}

function totalOf(drafts: Draft[]): string | null {
  const reading = drafts.filter(({ busy }) => busy).length;
  if (reading > 0) return `Still reading ${counted(reading, "file")}…`;
  if (drafts.length === 0 || unready(drafts)) return null;
  const tables = drafts.flatMap(({ review }) => review?.tables ?? []);
  const sum = (count: "added" | "changed"): number => tables.reduce((total, table) => total + table[count], 0);
  if (sum("added") + sum("changed") === 0) return "Every row is in the data already.";
  return `It adds ${counted(sum("added"), "row")} and changes ${counted(sum("changed"), "row")}, as one new version of the data.`;
}

/** Nothing can be chosen or changed while the import runs. */
function WhileIdle({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="stack" inert={useForm().pending}>
      {children}
    </div>
  );
}

export function ImportForm({ startImport, expect, onImported, children }: ImportFormProps): ReactNode {
  const router = useRouter();
  const { progress, setProgress, follow } = useJob();
  const { drafts, add, choose, remove } = useDrafts(startImport, expect);
  const [report, setReport] = useState<ImportReport | null>(null);
  const [refreshing, startRefresh] = useTransition();

  async function importAll(): Promise<Outcome<ImportReport>> {
    const refused = unready(drafts);
    if (refused) return refused;
    setProgress({ fraction: 0, activity: "Starting" });
    const choices = Object.fromEntries(drafts.map((draft) => [draft.uploadId ?? "", draft.choices]));
    return follow<ImportReport>(await reaching(startImport({ uploadIds: Object.keys(choices), choices, expect })));
  }

  function done(imported: ImportReport): void {
    // The preview has shown its own warnings already.
    const seen = new Set(
      drafts.flatMap(({ review }) => review?.warnings ?? []).map(({ file, message }) => file + message),
    );
    setReport({ ...imported, warnings: imported.warnings.filter(({ file, message }) => !seen.has(file + message)) });
    remove(drafts.map(({ file }) => file));
    startRefresh(() => router.refresh());
    onImported?.(imported);
  }

  return (
    <Form submit={importAll} onDone={done}>
      {report && <Report report={report} />}
      <WhileIdle>
        <label className="dropzone">
          <b>{expect ? "Drop a holdings file here, or choose one" : "Drop files here, or choose them"}</b>
          <span className="soft">A vendor’s download or your own spreadsheet, as it is: CSV, gzipped CSV or XLSX</span>
          <input
            type="file"
            multiple={!expect}
            disabled={!useHydrated()}
            onChange={({ target }) => {
              setReport(null);
              add([...(target.files ?? [])]);
              target.value = "";
            }}
          />
        </label>
        {drafts.map((draft, position) => (
          <DraftCard
            key={draft.file.name}
            id={`file-${position}`}
            draft={draft}
            alone={drafts.length === 1}
            anyKind={!expect}
            onChoose={(choices) => choose(draft, choices)}
            onRemove={() => remove([draft.file])}
          />
        ))}
      </WhileIdle>
      <Progress state={progress ?? (refreshing ? CATCHING_UP : null)} />
      <div className="cluster">
        <SubmitButton disabled={drafts.length === 0 || drafts.some(({ busy }) => busy)}>
          Import {drafts.length > 0 && counted(drafts.length, "file")}
        </SubmitButton>
        {children}
        <span className="soft" aria-live="polite">
          {totalOf(drafts)}
        </span>
      </div>
    </Form>
  );
}
