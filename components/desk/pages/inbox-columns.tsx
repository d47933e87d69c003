import type { ReactNode } from "react";
import { divisorChange, divisorWords, sharesWords } from "@/components/decisions/treatments/effect-words";
import { StateBadge } from "@/components/record/proposals/state-badge";
import { Badge } from "@/components/ui/badge";
import { CompactLink } from "@/components/ui/buttons";
import {
  exportOnly,
  figureColumn,
  numberColumn,
  proseColumn,
  textColumn,
  wide,
  type Column,
} from "@/components/ui/data-columns";
import { Link } from "@/components/ui/link";
import { counted, formatDay, formatNumber, formatPercent, signed } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { treatmentAddress, type Inbox, type OpenDecision } from "@/lib/views/calculation/corporate-actions";
import { OPTION_NAMES } from "@/lib/views/calculation/treatment-results";

type ActionRow = Inbox["actions"][number];
type HaltedRow = Inbox["halted"][number];

const BASIS = { rule: "By rule", default: "Default", decided: "Decided" } as const;

const indexColumn = <Row extends { indexSymbol: string }>(): Column<Row> =>
  textColumn(
    "index",
    "Index",
    ({ indexSymbol }) => indexSymbol,
    ({ indexSymbol }) => <Link href={address.index(indexSymbol)}>{indexSymbol}</Link>,
  );

const proposalLink = ({ id, state }: OpenDecision): ReactNode => (
  <Link href={address.proposal(id)}>
    <StateBadge state={state} />
  </Link>
);

export function actionColumns(proposes: boolean): Column<ActionRow>[] {
  const decision = ({ proposal, basis, mayChoose, indexSymbol, security, action }: ActionRow): ReactNode => {
    if (proposal) return proposalLink(proposal);
    const href = treatmentAddress(indexSymbol, security.symbol, action);
    if (basis === "default" && mayChoose && proposes) return <CompactLink href={href}>See the options</CompactLink>;
    if (basis === "default") return <Badge tone="near">△ Default</Badge>;
    return mayChoose && proposes ? (
      <Link href={href}>{BASIS[basis]}</Link>
    ) : (
      <span className="soft">{BASIS[basis]}</span>
    );
  };
  const treatment = ({ description, treatment: words, option, basis, effect }: ActionRow): ReactNode => (
    <>
      <b>{description}</b>
      <br />
      {effect.problem ? (
        <span className="breach">✕ {effect.problem}</span>
      ) : (
        <span className="soft wide-only">{basis !== "rule" && option ? `${OPTION_NAMES[option]}.` : words}</span>
      )}
    </>
  );
  const shares = ({ effect: { lines } }: ActionRow): string[] =>
    lines.map((line) => `${lines.length > 1 ? `${line.symbol} ` : ""}${sharesWords(line)}`);
  return [
    textColumn("date", "Before the open on", "date", ({ date }) => <span className="wraps">{formatDay(date)}</span>),
    indexColumn(),
    proseColumn("action", "Action and treatment", "description", treatment),
    exportOnly(textColumn("treatment", "Treatment", "treatment")),
    textColumn("decision", "Decision", ({ basis }) => BASIS[basis], decision),
    wide(
      textColumn(
        "shares",
        "Index shares",
        (row) => shares(row).join("; "),
        (row) => shares(row).map((line) => <div key={line}>{line}</div>),
      ),
    ),
    wide(
      numberColumn(
        "divisor_change",
        "Divisor",
        ({ effect }) => divisorChange(effect).toFixed(12),
        ({ effect }) => divisorWords(effect),
      ),
    ),
    wide(
      figureColumn(
        "points",
        "Points",
        ({ effect }) => (Number(effect.points) === 0 ? null : effect.points),
        (points) => signed(formatNumber(points, 3)),
      ),
    ),
    wide(figureColumn("weight", "Weight", "weight", formatPercent)),
  ];
}

export function haltedColumns(proposes: boolean): Column<HaltedRow>[] {
  const decision = ({ proposal, indexSymbol, security }: HaltedRow): ReactNode =>
    proposal ? (
      proposalLink(proposal)
    ) : proposes ? (
      <CompactLink href={treatmentAddress(indexSymbol, security.symbol, null)}>See the options</CompactLink>
    ) : (
      "Kept"
    );
  return [
    textColumn(
      "symbol",
      "Constituent",
      ({ security }) => security.symbol,
      ({ security }) => <Link href={address.security(security.symbol)}>{security.symbol}</Link>,
    ),
    indexColumn(),
    textColumn(
      "last_close",
      "Last close",
      "lastClose",
      ({ lastClose, days, flagged }) =>
        lastClose && `${formatDay(lastClose)}${flagged ? ", flagged as halted" : `, ${counted(days, "close")} missed`}`,
    ),
    textColumn("decision", "Decision", ({ proposal }) => (proposal ? "Proposed" : "Kept"), decision),
    figureColumn("weight", "Weight", "weight", formatPercent),
  ];
}
