import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/buttons";
import { Part } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { formatDay } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import { allows, UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { SetReleaseNote } from "../announcements/set-release";
import { viewOf } from "../kinds/kind-views";

export function AnnouncementPanel({ proposal, user }: { proposal: ProposalView; user: Actor }): ReactNode {
  const { id, state, reference, content, differences, indexSymbol, setRelease } = proposal;
  if (reference) {
    const sequels = allows(state, "amend") && can(user, "propose") ? viewOf(content).sequels : [];
    const note =
      state === "announced"
        ? `It takes effect when ${indexSymbol} is closed through ${formatDay(proposal.effective)}.`
        : null;
    return (
      <Part title="The announcement" note={note}>
        <div className="cluster">
          <ButtonLink href={address.announcement(reference)}>Read {reference}</ButtonLink>
          {sequels?.includes("amendment") && (
            <ButtonLink href={address.propose(indexSymbol, { amends: id })}>Propose an amendment</ButtonLink>
          )}
          {sequels?.includes("postponement") && (
            <ButtonLink href={address.motion(indexSymbol, "postponement", { change: id })}>
              Postpone or cancel
            </ButtonLink>
          )}
        </div>
      </Part>
    );
  }
  if (!UNANNOUNCED.includes(state)) return null;
  const waits = setRelease?.failure === null;
  const mayPublish = allows(state, "publish") && can(user, "publish") && differences.length === 0 && !waits;
  return (
    <Part
      title="The announcement"
      note={`${state === "approved" && !mayPublish && !waits ? "A publisher releases it. " : ""}Due ${formatDay(content.noticeDue)}.`}
    >
      {setRelease && <SetReleaseNote set={setRelease} cancel={null} />}
      <div>
        <Link className={mayPublish ? "button primary" : "button"} href={deskAddress.proposal(id)}>
          {mayPublish ? "Check and publish the announcement" : "Preview the announcement"}
        </Link>
      </div>
    </Part>
  );
}
