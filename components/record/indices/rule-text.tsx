import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { address } from "@/lib/views/addresses";
import type { RuleInWords } from "@/lib/views/record/rule-words";

export function Interpretations({ rule }: { rule: RuleInWords }): ReactNode {
  return Object.entries(rule.readings).map(([setting, reading]) => (
    <p key={setting} className="soft">
      <span className="accent">Our interpretation:</span> {reading}
    </p>
  ));
}

/** A rule beside the figure that it governs, with its source and any interpretations. */
export function RuleText({ rule, symbol, edition }: { rule: RuleInWords; symbol: string; edition: string }): ReactNode {
  return (
    <>
      <p>
        {rule.text}{" "}
        <Link href={address.rule(symbol, edition, rule.key)}>
          {rule.source}, {edition} edition
        </Link>
      </p>
      <Interpretations rule={rule} />
    </>
  );
}
