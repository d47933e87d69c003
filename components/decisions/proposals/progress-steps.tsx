import type { ReactNode } from "react";
import { Strip, type StripItem } from "@/components/ui/strip";
import { counted, formatDay, formatInstant, listed } from "@/lib/core/format";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { STATE_NAMES, type ProposalState } from "@/lib/workflow/proposal-states";
import { viewOf } from "../kinds/kind-views";

const PATH: ProposalState[] = ["draft", "in-review", "approved", "announced", "effective"];

function captionsOf(
  {
    createdAt,
    authors,
    tally,
    approvedAt,
    releasedAt,
    content,
    effective: date,
    byDefault,
    state,
    index,
  }: ProposalView,
  held: boolean,
): string[] {
  const effective = viewOf(content).when ?? formatDay(date);
  if (byDefault) return [formatInstant(createdAt), "no vote", "taken as calculated", "no announcement", effective];
  const votes = approvedAt
    ? `${tally.approvals} of ${tally.entitled} approved`
    : held
      ? "voting follows its consultation"
      : `${counted(tally.approvals, "approval")} so far; ${tally.needed} needed`;
  return [
    `${formatInstant(createdAt)}, by ${listed(authors)}`,
    state === "draft" ? "" : state === "rejected" ? `${tally.rejections} of ${tally.entitled} rejected` : votes,
    approvedAt ? formatInstant(approvedAt) : "",
    releasedAt
      ? formatInstant(releasedAt)
      : `${content.noticeDue < index.today ? "△ overdue since" : "due"} ${formatDay(content.noticeDue)}`,
    effective,
  ];
}

export function ProgressSteps({ proposal, held }: { proposal: ProposalView; held: boolean }): ReactNode {
  const { state, approvedAt, releasedAt, history } = proposal;
  const captions = captionsOf(proposal, held);
  const ended = !PATH.includes(state);
  const reached = ended ? (releasedAt ? 3 : approvedAt ? 2 : state === "rejected" ? 1 : 0) : PATH.indexOf(state);
  const steps = PATH.map((step, position): StripItem => {
    const name = step === "draft" && state !== "draft" ? "Drafted" : STATE_NAMES[step];
    const caption = captions[position];
    if (position > reached) return { figure: name, caption, className: "soft" };
    if (position === reached && state === "rejected") return { figure: name, caption };
    if (position < reached || ended || state === "effective")
      return { figure: `✓ ${name}`, caption, className: "pass" };
    return { figure: `● ${name}`, caption, className: "accent", current: true };
  });
  const endedAt = history.find(({ summary }) => !summary.startsWith("Commented"))?.at;
  const ending = {
    figure: `✕ ${STATE_NAMES[state]}`,
    caption: endedAt && formatInstant(endedAt),
    className: "breach",
    current: true,
  };
  return <Strip label="Progress" items={ended ? [...steps.slice(0, reached + 1), ending] : steps} />;
}
