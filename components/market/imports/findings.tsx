import type { ReactNode } from "react";
import { Callout } from "@/components/ui/card";
import { capitalise, counted } from "@/lib/core/format";
import type { Problem } from "@/lib/core/problems";
import { columnWords, onScreen } from "./column-words";

const SHOWN_AT_FIRST = 6;

interface FindingsProps {
  /** `breach` for problems, and `near` for warnings. */
  tone: "breach" | "near";
  findings: Problem[];
  /** Says which file each is in. */
  naming?: boolean;
}

export function Findings({ tone, findings, naming }: FindingsProps): ReactNode {
  if (findings.length === 0) return null;
  const list = (some: Problem[]): ReactNode => (
    <ul className="stack tight">
      {some.map(({ file, row, column, message, cure }, position) => {
        const place = [naming && file, row !== undefined && `row ${row}`, column && columnWords(column)]
          .filter(Boolean)
          .join(", ");
        return (
          <li key={position}>
            {place && <b>{naming ? place : capitalise(place)}: </b>}
            {message} <span className="soft">{onScreen(cure)}</span>
          </li>
        );
      })}
    </ul>
  );
  const title =
    tone === "breach" ? `✕ ${counted(findings.length, "problem")}` : `△ ${counted(findings.length, "thing")} to check`;
  return (
    <Callout tone={tone} title={title}>
      {list(findings.slice(0, SHOWN_AT_FIRST))}
      {findings.length > SHOWN_AT_FIRST && (
        <details>
          <summary>{findings.length - SHOWN_AT_FIRST} more</summary>
          {list(findings.slice(SHOWN_AT_FIRST))}
        </details>
      )}
    </Callout>
  );
}
