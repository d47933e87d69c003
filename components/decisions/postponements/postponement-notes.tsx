import type { ReactNode } from "react";
import { TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { formatDay } from "@/lib/core/format";
import type { PostponementResult } from "@/lib/records/postponement";
import { address } from "@/lib/views/addresses";
import type { PostponementLink } from "@/lib/views/decisions/postponements";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";

function Note({ link: { id, state, reference, from, to } }: { link: PostponementLink }): ReactNode {
  const proposal = <Link href={address.proposal(id)}>{reference ?? (to ? "A postponement" : "Its cancellation")}</Link>;
  if (!reference)
    return (
      <TextCallout tone="accent">
        {proposal} {to && `to ${formatDay(to)} `}is proposed ({STATE_NAMES[state].toLowerCase()}). This change keeps its
        date until that is published.
      </TextCallout>
    );
  return (
    <TextCallout tone={to ? "near" : "breach"} title={to ? `△ Postponed to ${formatDay(to)}` : "✕ Cancelled"}>
      It was announced for {formatDay(from)}. See {proposal}. Below is what was approved, unchanged.
    </TextCallout>
  );
}

/** On a postponement, the way to its change. */
export function PostponedChange({ result: { change, follows } }: { result: PostponementResult }): ReactNode {
  return (
    <TextCallout tone="accent">
      It concerns <Link href={address.proposal(change.id)}>{change.title}</Link>, and its announcement supersedes{" "}
      <Link href={address.announcement(follows)}>{follows}</Link>.
    </TextCallout>
  );
}

/** What has moved a proposal's date, or may. */
export function PostponementNotes({ proposal }: { proposal: ProposalView }): ReactNode {
  const { postponements, content, effective } = proposal;
  const announcedFor = postponements.findLast(({ reference, to }) => reference && to)?.to ?? content.effective;
  return (
    <>
      {postponements.map((link) => (
        <Note key={link.id} link={link} />
      ))}
      {announcedFor !== effective && (
        <TextCallout tone="near" title={`△ The market is closed on ${formatDay(announcedFor)}`}>
          That was its announced date, so its date is the next open, on {formatDay(effective)}.
        </TextCallout>
      )}
    </>
  );
}
