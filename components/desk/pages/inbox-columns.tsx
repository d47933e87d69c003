import type { ReactNode } from "react";
import { divisorChange, divisorWords, sharesWords } from "@/components/decisions/treatments/effect-words";
import { StateBadge } from "@/components/record/proposals/state-badge";
import { Badge } from "@/components/ui/badge";
import { figureColumn, type Column } from "@/components/ui/data-columns";
import { Link } from "@/components/ui/link";
import { formatDay } from "@/lib/core/format-date";
import { formatNumber, formatPercent, signed } from "@/lib/core/format-number";
import { counted } from "@/lib/core/format-text";
import { address } from "@/lib/views/addresses";
import { treatmentAddress, type Inbox, type OpenDecision } from "@/lib/views/calculation/corporate-actions";
import { OPTION_NAMES } from "@/lib/views/calculation/treatment-results";

type ActionRow = Inbox["actions"][number];
type HaltedRow = Inbox["halted"][number];

const BASIS = { rule: "By rule", default: "Default", decided: "Decided" } as const;

const indexColumn = <Row extends { indexSymbol: string }>(): Column<Row> => ({
  key: "index",
  heading: "Index",
  text: true,
  value: ({ indexSymbol }) => indexSymbol,
  cell: ({ indexSymbol }) => <Link href={address.index(indexSymbol)}>{indexSymbol}</Link>,
});

const proposalLink = ({ id, state }: OpenDecision): ReactNode => (
  <Link href={address.proposal(id)}>
    <StateBadge state={state} />
  </Link>
);

export function actionColumns(proposes: boolean): Column<ActionRow>[] {
  const decision = ({ proposal, basis, mayChoose, indexSymbol, security, action }: ActionRow): ReactNode => {
    if (proposal) return proposalLink(proposal);
    const href = treatmentAddress(indexSymbol, security.symbol, action);
    if (basis === "default" && mayChoose && proposes)
      return (
        <Link className="button compact" href={href}>
          See the options
        </Link>
      );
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
    {
      key: "date",
      heading: "Before the open on",
      text: true,
      value: ({ date }) => date,
      cell: ({ date }) => <span className="wraps">{formatDay(date)}</span>,
    },
    indexColumn(),
    {
      key: "action",
      heading: "Action and treatment",
      text: "prose",
      value: ({ description }) => description,
      cell: treatment,
    },
    { key: "treatment", heading: "Treatment", text: true, exportOnly: true, value: (row) => row.treatment },
    { key: "decision", heading: "Decision", text: true, value: ({ basis }) => BASIS[basis], cell: decision },
    {
      key: "shares",
      heading: "Index shares",
      text: true,
      wideOnly: true,
      value: (row) => shares(row).join("; "),
      cell: (row) => shares(row).map((line) => <div key={line}>{line}</div>),
    },
    {
      key: "divisor_change",
      heading: "Divisor",
      wideOnly: true,
      value: ({ effect }) => divisorChange(effect).toFixed(12),
      cell: ({ effect }) => divisorWords(effect),
    },
    {
      ...figureColumn<ActionRow>(
        "points",
        "Points",
        ({ effect }) => (Number(effect.points) === 0 ? null : effect.points),
        (points) => signed(formatNumber(points, 3)),
      ),
      wideOnly: true,
    },
    { ...figureColumn<ActionRow>("weight", "Weight", ({ weight }) => weight, formatPercent), wideOnly: true },
  ];
}

export function haltedColumns(proposes: boolean): Column<HaltedRow>[] {
  const decision = ({ proposal, indexSymbol, security }: HaltedRow): ReactNode =>
    proposal ? (
      proposalLink(proposal)
    ) : proposes ? (
      <Link className="button compact" href={treatmentAddress(indexSymbol, security.symbol, null)}>
        See the options
      </Link>
    ) : (
      "Kept"
    );
  return [
    {
      key: "symbol",
      heading: "Constituent",
      text: true,
      value: ({ security }) => security.symbol,
      cell: ({ security }) => <Link href={address.security(security.symbol)}>{security.symbol}</Link>,
    },
    indexColumn(),
    {
      key: "last_close",
      heading: "Last close",
      text: true,
      value: ({ lastClose }) => lastClose,
      cell: ({ lastClose, days, flagged }) =>
        lastClose && `${formatDay(lastClose)}${flagged ? ", flagged as halted" : `, ${counted(days, "close")} missed`}`,
    },
    {
      key: "decision",
      heading: "Decision",
      text: true,
      value: ({ proposal }) => (proposal ? "Proposed" : "Kept"),
      cell: decision,
    },
    figureColumn("weight", "Weight", ({ weight }) => weight, formatPercent),
  ];
}
