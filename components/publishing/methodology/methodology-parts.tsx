import type { ReactNode } from "react";
import { DifferenceList } from "@/components/decisions/rule-changes/difference-list";
import { Interpretations } from "@/components/record/indices/rule-text";
import { Badge } from "@/components/ui/badge";
import { Card, TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { formatDate, formatDay, formatInstant } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import type { EditionEntry, Methodology } from "@/lib/views/publishing/methodology";
import type { RuleSection } from "@/lib/views/record/rule-words";

interface EditionsProps {
  view: Methodology;
  hrefOf: (edition: string) => string;
}

const STATUSES = {
  past: ["plain", "Earlier"],
  "in-force": ["pass", "In force"],
  coming: ["accent", "Upcoming"],
} as const;

function spanOf({ from, until }: EditionEntry): string {
  if (from && until) return `${formatDate(from)} to ${formatDate(until)}`;
  return from ? `From ${formatDate(from)}` : until ? `Until ${formatDate(until)}` : "The first edition";
}

/** Says so where the edition shown is not the one in force, or another is on its way. */
export function EditionCallout({ view: { edition, log }, hrefOf }: EditionsProps): ReactNode {
  const [shown, inForce, coming] = [
    log.find(({ id }) => id === edition),
    log.find(({ standing }) => standing === "in-force"),
    log.findLast(({ standing }) => standing === "coming"),
  ];
  if (shown && inForce && shown !== inForce) {
    return (
      <TextCallout
        tone="near"
        title={`△ The ${edition} edition is ${shown.standing === "past" ? "no longer" : "not yet"} in force`}
      >
        {spanOf(shown)}. Today the index follows the <Link href={hrefOf(inForce.id)}>{inForce.id} edition</Link>.
      </TextCallout>
    );
  }
  if (!coming?.from) return null;
  return (
    <TextCallout tone="accent">
      The <Link href={hrefOf(coming.id)}>{coming.id} edition</Link> replaces these rules before the open on{" "}
      {formatDay(coming.from)}. See <a href="#change-log">what changes</a>.
    </TextCallout>
  );
}

export function RuleSections({ sections }: { sections: RuleSection[] }): ReactNode {
  return sections.map(({ title, rules }) => (
    <Card key={title} title={title}>
      {rules.map((rule) => (
        <div key={rule.key} id={rule.key} className="part rule">
          <h3>{rule.label}</h3>
          <div className="stack tight">
            <p>{rule.text}</p>
            <Interpretations rule={rule} />
          </div>
          <p className="soft small">Source: {rule.source}</p>
        </div>
      ))}
    </Card>
  ));
}

function Decision({ decision }: { decision: NonNullable<EditionEntry["decision"]> }): ReactNode {
  const { reason, reference, releasedAt, consultation } = decision;
  return (
    <>
      <p className="typed">{reason}</p>
      <p className="soft">
        Announced {formatInstant(releasedAt)} in <Link href={address.announcement(reference)}>{reference}</Link>
        {consultation && (
          <>
            , after consultation <Link href={ruleAddress.consultation(consultation)}>{consultation}</Link>
          </>
        )}
        .
      </p>
    </>
  );
}

export function ChangeLog({ view, hrefOf }: EditionsProps): ReactNode {
  return (
    <Card id="change-log" title="Change log" note="Each day is calculated under the edition in force on that day.">
      {view.log.map((entry) => {
        const { id, standing, source, replaces, differences, decision } = entry;
        const [tone, words] = STATUSES[standing];
        return (
          <div key={id} className="part">
            <div className="row">
              <h3>
                <Link href={hrefOf(id)}>{id} edition</Link> <Badge tone={tone}>{words}</Badge>
              </h3>
              <span className="soft">{spanOf(entry)}</span>
            </div>
            {decision ? <Decision decision={decision} /> : <p className="soft">Source: {source}</p>}
            {differences.length > 0 && (
              <details open={decision !== null}>
                <summary>What changed from the {replaces} edition</summary>
                <DifferenceList differences={differences} before="Before" after="After" />
              </details>
            )}
          </div>
        );
      })}
    </Card>
  );
}
