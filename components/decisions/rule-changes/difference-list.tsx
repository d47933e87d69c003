import type { ReactNode } from "react";
import type { RuleDifference } from "@/lib/views/record/rule-words";
import { changedStretch } from "./changed-stretch";

function Side({ text, other, Mark }: { text: string | null; other: string | null; Mark: "del" | "ins" }): ReactNode {
  if (text === null) return <span className="soft">None</span>;
  const [start, changed, end] = changedStretch(text, other ?? "");
  return (
    <>
      {start}
      {changed && <Mark>{changed}</Mark>}
      {end}
    </>
  );
}

interface DifferenceListProps {
  differences: RuleDifference[];
  before: string;
  after: string;
}

/** Each changed rule in both wordings, with the words that differ marked. */
export function DifferenceList({ differences, before: was, after: is }: DifferenceListProps): ReactNode {
  return (
    <ul className="differences" aria-label="What changes">
      {differences.map(({ section, label, before, after }, position) => (
        <li key={position}>
          <p>
            <b>{label}</b> <span className="soft small">{section}</span>
          </p>
          <dl>
            <dt>{was}</dt>
            <dd>
              <Side text={before} other={after} Mark="del" />
            </dd>
            <dt>{is}</dt>
            <dd>
              <Side text={after} other={before} Mark="ins" />
            </dd>
          </dl>
        </li>
      ))}
    </ul>
  );
}
