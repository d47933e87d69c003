import type { ReactNode } from "react";
import { besideLabel } from "@/lib/core/format";
import type { ScreenResult } from "@/lib/views/calculation/ranking-results";

const OUTCOMES: Record<ScreenResult["outcome"], [tone: string, text: string]> = {
  pass: ["pass", "✓ Passes"],
  fail: ["breach", "✕ Fails"],
  unknown: ["near", "? Unknown"],
  alert: ["near", "△ Alert"],
};

export function ScreenOutcome({ outcome }: Pick<ScreenResult, "outcome">): ReactNode {
  const [tone, text] = OUTCOMES[outcome];
  return <span className={`${tone} nowrap`}>{text}</span>;
}

/** Each screen with what it asks and what was found. */
export function ScreenList({ screens }: { screens: ScreenResult[] }): ReactNode {
  return (
    <ul className="stack tight">
      {screens.map(({ id, label, outcome, found, requirement }) => (
        <li key={id}>
          <div className="pair">
            <span>
              <b>{label}</b> {found}
            </span>
            <ScreenOutcome outcome={outcome} />
          </div>
          <p className="soft small">{besideLabel(label, requirement)}</p>
        </li>
      ))}
    </ul>
  );
}
