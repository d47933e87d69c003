import Link from "next/link";
import type { ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { address } from "@/lib/views/addresses";
import type { ProposalView } from "@/lib/views/proposal";
import { allows, STATE_NAMES } from "@/lib/workflow/proposal-states";
import { can, whoCan, type Actor } from "@/lib/workflow/roles";
import { NoticeBody } from "../announcements/notice-body";
import { Callout } from "../ui/callout";
import { Panel } from "../ui/card";
import type { Action } from "../ui/requests";
import { OutOfDate } from "./cautions";
import { readOf, type Read } from "./proposal-actions";
import { ProposalHeading } from "./proposal-heading";
import { PublishForm } from "./publish-form";

interface NoticeScreenProps {
  proposal: ProposalView;
  user: Actor;
  publish: Action<Read, string>;
}

function Release({ proposal, user, publish }: NoticeScreenProps): ReactNode {
  const { reference, state, differences, content, index } = proposal;
  if (reference) {
    return (
      <Callout tone="pass" title={`✓ Published as ${reference}`}>
        <p>
          <Link href={address.announcement(reference)}>Open the public notice</Link>
        </p>
      </Callout>
    );
  }
  if (!allows(state, "publish"))
    return (
      <p className="soft">
        Only an approved proposal can be published. This one is: {STATE_NAMES[state].toLowerCase()}.
      </p>
    );
  if (differences.length > 0)
    return <p className="soft">An analyst must recalculate it, and the committee approve it again.</p>;
  if (!can(user, "publish")) return <p className="soft">{whoCan("publish")}</p>;
  return (
    <>
      {content.noticeDue < index.today && (
        <Callout
          tone="near"
          title={`△ This notice was due on ${formatDay(content.noticeDue)}, so funds get less warning than usual.`}
        />
      )}
      <PublishForm read={readOf(proposal)} publish={publish} />
    </>
  );
}

export function NoticeScreen(props: NoticeScreenProps): ReactNode {
  const { proposal } = props;
  const { notice, reference, releasedAt, differences } = proposal;
  return (
    <>
      <ProposalHeading
        proposal={proposal}
        here="Notice"
        title={reference ? "The notice" : "The notice as it will look"}
        lede="Every name, number and date comes from the proposal. Nothing is retyped."
      />
      <OutOfDate differences={differences} />
      <div className="split">
        <NoticeBody
          notice={notice}
          release={reference && releasedAt ? { reference, releasedAt } : null}
          headingTag="h2"
        />
        <div className="sticky">
          <Panel title="Release">
            <Release {...props} />
          </Panel>
        </div>
      </div>
    </>
  );
}
