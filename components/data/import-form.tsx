"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { formatNumber } from "@/lib/core/format-number";
import { counted } from "@/lib/core/format-text";
import type { Outcome } from "@/lib/core/problems";
import type { ImportReport } from "@/lib/views/data";
import { Bullets, Callout } from "../ui/callout";
import { Form } from "../ui/form";
import { ProblemTable } from "../ui/problem-table";
import { Progress } from "../ui/progress";
import type { Action } from "../ui/requests";
import { SubmitButton, useHydrated } from "../ui/submit-button";
import { uploadFile } from "./upload-file";
import { useJob } from "./use-job";

export type StartImport = Action<{ uploadIds: string[]; expect?: "holdings" }, string>;

interface ImportFormProps {
  startImport: StartImport;
  /** Takes one holdings file and nothing else. */
  expect?: "holdings";
  onImported?: (report: ImportReport) => void;
  /** More buttons. */
  children?: ReactNode;
}

function Report({ report: { files, warnings } }: { report: ImportReport }): ReactNode {
  const fresh = files.filter(({ unchanged }) => !unchanged).length;
  const lines = files.map(
    ({ name, kind, rowCount, unchanged }) =>
      `${name}: ${unchanged ? "imported before, so nothing changes" : `${counted(rowCount, "row")} of ${kind}`}`,
  );
  return (
    <div className="stack" role="status">
      <Callout tone="pass" title={fresh > 0 ? `✓ Imported ${counted(fresh, "file")}` : "✓ Nothing new"}>
        <Bullets items={lines} />
      </Callout>
      {warnings.length > 0 && (
        <Callout tone="near" title={`△ ${counted(warnings.length, "warning")}`}>
          <ProblemTable label="Warnings" problems={warnings} />
        </Callout>
      )}
    </div>
  );
}

export function ImportForm({ startImport, expect, onImported, children }: ImportFormProps): ReactNode {
  const router = useRouter();
  const { progress, setProgress, follow } = useJob();
  const [files, setFiles] = useState<File[]>([]);
  const [report, setReport] = useState<ImportReport | null>(null);

  // A file of the same name takes the place of the earlier one, as after mending it.
  const choose = (chosen: File[]): void =>
    setFiles(expect ? chosen : [...files.filter(({ name }) => !chosen.some((file) => file.name === name)), ...chosen]);
  const importAll = async (): Promise<Outcome<ImportReport>> => {
    setReport(null);
    const uploadIds: string[] = [];
    for (const file of files) {
      const show = (bytes: number): void =>
        setProgress({
          fraction: (uploadIds.length + bytes / (file.size || 1)) / files.length,
          activity: `Uploading ${file.name}`,
        });
      show(0);
      const upload = await uploadFile(file, show);
      if (!upload.ok) return follow(upload);
      uploadIds.push(upload.value);
    }
    const outcome = await follow<ImportReport>(await startImport({ uploadIds, expect }));
    // The sound files stay chosen, ready to go with the mended ones.
    if (!outcome.ok) setFiles(files.filter(({ name }) => !outcome.refusal.problems?.some(({ file }) => file === name)));
    return outcome;
  };
  const done = (imported: ImportReport): void => {
    setReport(imported);
    setFiles([]);
    router.refresh();
    onImported?.(imported);
  };

  return (
    <Form submit={importAll} onDone={done}>
      {report && <Report report={report} />}
      <label className="dropzone">
        <b>{expect ? "Drop a holdings file here, or choose one" : "Drop files here, or choose them"}</b>
        <span className="soft">CSV, gzipped CSV or XLSX</span>
        <input
          type="file"
          multiple={!expect}
          disabled={!useHydrated()}
          onChange={({ target }) => {
            choose([...(target.files ?? [])]);
            target.value = "";
          }}
        />
      </label>
      {files.length > 0 && (
        <ul className="stack tight">
          {files.map((file) => (
            <li key={file.name} className="pair">
              <span className="typed">
                {file.name} <span className="soft">{formatNumber(Math.ceil(file.size / 1024))} KB</span>
              </span>
              <button type="button" className="link" onClick={() => setFiles(files.filter((other) => other !== file))}>
                Remove<span className="unseen"> {file.name}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
      <Progress state={progress} />
      <div className="cluster">
        <SubmitButton disabled={files.length === 0}>
          Import {files.length > 0 && counted(files.length, "file")}
        </SubmitButton>
        {children}
      </div>
    </Form>
  );
}
