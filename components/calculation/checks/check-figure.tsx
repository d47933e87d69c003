import type { ReactNode } from "react";
import { SecurityName } from "@/components/record/indices/security-name";
import { Badge } from "@/components/ui/badge";
import { SegmentedBar } from "@/components/ui/segmented-bar";
import { formatPercent, reworded } from "@/lib/core/format";
import type { CheckResult } from "@/lib/views/calculation/check-results";
import { CheckBar } from "./check-bar";
import { headroomText, limitText, valueText, verdictOf } from "./check-words";

export function CheckBadge({ check }: { check: CheckResult }): ReactNode {
  const { tone, mark, word } = verdictOf(check);
  return (
    <Badge tone={tone}>
      {mark} {word}
    </Badge>
  );
}

/** The value against its limit. Where constituents' weights add up to it, each is a segment. */
export function CheckFigure({ check }: { check: CheckResult }): ReactNode {
  const segments = check.contributors.map(({ symbol, weight }) => ({ label: symbol, value: Number(weight) }));
  return (
    <div className="stack tight">
      <p>
        <span className={check.status === "breach" ? `figure ${verdictOf(check).tone}` : "figure"}>
          {valueText(check)}
        </span>{" "}
        <span className="soft">&ensp;{headroomText(check, { inFull: true })}</span>
      </p>
      {check.unit === "share" && check.bound === "most" ? (
        <SegmentedBar segments={segments} limit={Number(check.limit)} limitLabel={limitText(check)} />
      ) : (
        <CheckBar check={check} />
      )}
      {check.unit === "count" && check.contributors[0] && (
        <p className="soft">
          In shares. The figure is that of {check.contributors[0].symbol}, which has the least headroom over its own
          minimum.
        </p>
      )}
      {check.notes.map(reworded).map((note) => (
        <p key={note} className="soft">
          {note}
        </p>
      ))}
    </div>
  );
}

export function Contributors({ check }: { check: CheckResult }): ReactNode {
  return (
    <ul className="stack tight numerals">
      {check.contributors.map((constituent) => (
        <li key={constituent.id}>
          <div className="pair">
            <SecurityName security={constituent} />
            <span>{formatPercent(constituent.weight)}</span>
          </div>
          {constituent.found && (
            <p className={constituent.short ? "breach small" : "soft small"}>
              {constituent.short && "✕ "}
              {constituent.found}
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
