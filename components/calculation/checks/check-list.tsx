import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { formatLimit, reworded } from "@/lib/core/format";
import type { CheckResult } from "@/lib/views/calculation/check-results";
import { CheckBar } from "./check-bar";
import { CheckDetail } from "./check-detail";
import { headroomText, valueText, verdictOf } from "./check-words";

interface CheckListProps {
  checks: CheckResult[];
  /** Without it, each check opens in place. */
  hrefOf?: (check: CheckResult) => string;
}

export function CheckList({ checks, hrefOf }: CheckListProps): ReactNode {
  return (
    <ul className="checks numerals">
      {checks.map((check) => {
        const { tone, mark, word } = verdictOf(check);
        // A floor of 600,000 is often passed many times over, and that distance would only crowd the line.
        const distance =
          check.unit === "count" && Number(check.limit) > 1000
            ? `min. ${formatLimit(check.limit, check.unit)}`
            : headroomText(check);
        return (
          <li key={check.id}>
            <span>
              {hrefOf ? <Link href={hrefOf(check)}>{reworded(check.label)}</Link> : <CheckDetail check={check} />}
            </span>
            <b>{valueText(check)}</b>
            <CheckBar check={check} />
            <span className={`${tone} small nowrap`}>
              <span aria-hidden>{mark}</span>
              <span className="unseen">{word}:</span> {distance}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
