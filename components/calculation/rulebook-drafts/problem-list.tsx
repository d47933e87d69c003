import type { ReactNode } from "react";
import { Callout } from "@/components/ui/callout";
import { counted } from "@/lib/core/format-text";
import type { Problem } from "@/lib/core/problems";

export function ProblemList({ problems, onGo }: { problems: Problem[]; onGo: (line: number) => void }): ReactNode {
  return (
    <Callout tone="breach" title={`✕ The rulebook has ${counted(problems.length, "problem")}`}>
      <ul className="stack tight" aria-label="Problems in the rulebook">
        {problems.map(({ row = 1, message, cure }, position) => (
          <li key={position}>
            <button type="button" className="link" onClick={() => onGo(row)}>
              Line {row}
            </button>
            : {message} <span className="soft">{cure}</span>
          </li>
        ))}
      </ul>
    </Callout>
  );
}
