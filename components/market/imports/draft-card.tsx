import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { TextButton } from "@/components/ui/buttons";
import { TextCallout } from "@/components/ui/card";
import { Progress } from "@/components/ui/progress";
import { counted, formatDate, formatNumber } from "@/lib/core/format";
import type { Choices } from "@/lib/imports/choices";
import type { TablePreview } from "@/lib/views/market/data";
import { kindWords } from "./column-words";
import { ChangesTable, LeftOutTable } from "./draft-tables";
import { FileQuestions } from "./file-questions";
import { Findings } from "./findings";
import { SheetMapping } from "./sheet-mapping";
import type { Draft } from "./use-drafts";

interface DraftCardProps {
  id: string;
  draft: Draft;
  /** The only file chosen, so that there is room to show it all. */
  alone: boolean;
  /** Its kind may be chosen. */
  anyKind: boolean;
  onChoose: (choices: Choices) => void;
  onRemove: () => void;
}

function sizeOf({ size }: File): string {
  return size < 2 ** 20 ? `${formatNumber(Math.ceil(size / 1024))} KB` : `${formatNumber(size / 2 ** 20, 1)} MB`;
}

function Status({ draft: { busy, failure, review } }: { draft: Draft }): ReactNode {
  if (busy) return <Badge tone="plain">Reading…</Badge>;
  if (!review || failure) return <Badge tone="breach">✕ Not read</Badge>;
  if (review.problems.length === 0) {
    // A screener without its date can be imported, but gives no prices.
    return review.questions.length > 0 ? (
      <Badge tone="near">△ Ready, with a question</Badge>
    ) : (
      <Badge tone="pass">✓ Ready</Badge>
    );
  }
  return review.questions.length > 0 ? (
    <Badge tone="near">? Needs an answer</Badge>
  ) : (
    <Badge tone="breach">✕ Has problems</Badge>
  );
}

function Counts({ table: { kind, added, changed, unchanged, period, adjusted } }: { table: TablePreview }): ReactNode {
  const count = (rows: number, words: string, tone?: string): ReactNode => (
    <span className={rows > 0 ? tone : "soft"}>
      {formatNumber(rows)} {words}
    </span>
  );
  return (
    <li className="counts">
      <b>{kindWords(kind)}</b>
      {count(added, "new")} {count(changed, "changed", "near")} {count(unchanged, "unchanged")}
      {period && (
        <span className="soft">
          {formatDate(period.from)}
          {period.through !== period.from && ` to ${formatDate(period.through)}`}
        </span>
      )}
      {adjusted && <Badge tone="near">△ Adjusted closes</Badge>}
    </li>
  );
}

/** Draws its content only while open: a month of files would otherwise put thousands of cells on the page. */
function Fold({
  title,
  openAtFirst,
  children,
}: {
  title: string;
  openAtFirst?: boolean;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(Boolean(openAtFirst));
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {open && children}
    </details>
  );
}

export function DraftCard({ id, draft, alone, anyKind, onChoose, onRemove }: DraftCardProps): ReactNode {
  const { file, choices, review, busy, failure, uploadId, sent } = draft;
  const changes = review?.tables.flatMap(({ examples }) => examples) ?? [];
  const changed = review?.tables.reduce((total, table) => total + table.changed, 0) ?? 0;
  return (
    <section className="draft" aria-label={file.name} aria-busy={busy}>
      <div className="part">
        <div className="row">
          <div className="cluster">
            <h3>{file.name}</h3>
            <span className="soft">{sizeOf(file)}</span>
            <Status draft={draft} />
          </div>
          <TextButton onClick={onRemove}>
            Remove<span className="unseen"> {file.name}</span>
          </TextButton>
        </div>
        {busy && !uploadId && (
          <Progress state={{ fraction: sent, activity: sent > 0 ? "Uploading" : "Waiting to upload" }} />
        )}
        {failure && (
          <TextCallout tone="breach">
            {failure} <TextButton onClick={() => onChoose({})}>Try again</TextButton>
          </TextCallout>
        )}
        {review && (
          <>
            {review.tables.length > 0 && (
              <ul className="stack tight">
                {review.tables.map((table, position) => (
                  <Counts key={position} table={table} />
                ))}
              </ul>
            )}
            <FileQuestions {...{ id, review, choices, onChoose }} fileName={file.name} />
            <Findings tone="breach" findings={review.problems} />
            <Findings tone="near" findings={review.warnings} />
          </>
        )}
      </div>
      {changed > 0 && (
        <Fold title={`What changes in ${counted(changed, "row")}`} openAtFirst={alone}>
          <ChangesTable fileName={file.name} changes={changes} changedRows={changed} />
        </Fold>
      )}
      {review?.sheets.map((sheet) => (
        <Fold
          key={sheet.name}
          title={sheet.name === null ? "How it is read" : `How the sheet “${sheet.name}” is read`}
          openAtFirst={alone || review.problems.length > 0}
        >
          <SheetMapping
            {...{ sheet, choices, onChoose }}
            fileName={file.name}
            anyKind={anyKind && review.sheets.length === 1}
          />
        </Fold>
      ))}
      {review?.sheets.map(
        (sheet) =>
          sheet.leftOutCount > 0 && (
            <Fold key={sheet.name} title={`${counted(sheet.leftOutCount, "row")} left out`}>
              <LeftOutTable fileName={file.name} sheet={sheet} />
            </Fold>
          ),
      )}
    </section>
  );
}
