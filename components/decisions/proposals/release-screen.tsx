import type { ReactNode } from "react";
import { AnnouncementBody } from "@/components/record/announcements/announcement-body";
import { AnnouncementLinks } from "@/components/record/announcements/announcement-links";
import { Panel } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { address } from "@/lib/views/addresses";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import type { ProposalRelease } from "@/lib/views/desk/desk";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import { allows, STATE_NAMES } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { Published } from "../announcements/published";
import { ReleaseDesk } from "../announcements/release-desk";
import type { ReleaseActions } from "../announcements/release-form";
import { OutOfDate } from "./cautions";
import { readOf } from "./proposal-actions";
import { ProposalHeading } from "./proposal-heading";

interface ReleaseScreenProps extends ProposalRelease {
  proposal: ProposalView;
  user: Actor;
  actions: ReleaseActions;
}

function obstacleOf({ state, differences }: ProposalView): string | null {
  if (!allows(state, "publish"))
    return `Only an approved proposal can be published. This one is ${state === "draft" ? "a draft" : STATE_NAMES[state].toLowerCase()}.`;
  return differences.length > 0 ? "An analyst must recalculate it, and the committee approve it again." : null;
}

export function ReleaseScreen({ proposal, released, setting, user, actions }: ReleaseScreenProps): ReactNode {
  return (
    <>
      <ProposalHeading
        proposal={proposal}
        here="Announcement"
        title={released ? "The announcement" : "The announcement as it will look"}
        lede="Every name, number and date comes from the proposal. Nothing is retyped."
      />
      <OutOfDate differences={proposal.differences} />
      {released ? (
        <div className="split">
          <div className="stack">
            <AnnouncementLinks released={released} />
            <AnnouncementBody notice={released.notice} release={released} words={released} headingTag="h2" />
          </div>
          <Panel title="Release">
            <Published references={[released.reference]} />
            {can(user, "publish") && !released.supersededBy && (
              <Link href={deskAddress.correction(released.reference)}>Issue a correction</Link>
            )}
          </Panel>
        </div>
      ) : (
        <ReleaseDesk
          {...{ setting, user, actions }}
          shown={{ notice: proposal.notice }}
          request={{ subject: "proposal", ...readOf(proposal) }}
          obstacle={obstacleOf(proposal)}
          act="Publish this announcement"
          back={address.proposal(proposal.id)}
        />
      )}
    </>
  );
}
