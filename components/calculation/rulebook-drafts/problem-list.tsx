import type { ReactNode } from "react";
import { TextButton } from "@/components/ui/buttons";
import { Callout } from "@/components/ui/card";
import { counted } from "@/lib/core/format";
import type { Problem } from "@/lib/core/problems";

export function ProblemList({ problems, onGo }: { problems: Problem[]; onGo: (line: number) => void }): ReactNode {
  return (
    <Callout tone="breach" title={`✕ The rulebook has ${counted(problems.length, "problem")}`}>
      <ul className="stack tight" aria-label="Problems in the rulebook">
        {problems.map(({ row = 1, message, cure }, position) => (
          <li key={position}>
            <TextButton onClick={() => onGo(row)}>Line {row}</TextButton>: {message}{" "}
            <span className="soft">{cure}</span>
          </li>
        ))}
      </ul>
    </Callout>
  );
}
