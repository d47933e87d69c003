import type { ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { address } from "@/lib/views/addresses";
import { familyReviewName } from "@/lib/views/family";
import type { FamilyNoticePreview } from "@/lib/views/family-notice";
import { can, whoCan, type Actor } from "@/lib/workflow/roles";
import { FamilyNoticeBody } from "../announcements/family-notice-body";
import { Callout } from "../ui/callout";
import { Card, Empty, Panel, Part } from "../ui/card";
import { PageHeading } from "../ui/page-heading";
import { LeftOutList } from "./batch-report";
import type { PublishFamily } from "./family-actions";
import { PublishFamilyForm } from "./publish-family-form";
import { Published } from "./published";

interface FamilyNoticeScreenProps {
  preview: FamilyNoticePreview;
  user: Actor;
  publish: PublishFamily;
}

function Release({
  preview: { family, month, parts, overdueSince },
  user,
  publish,
}: FamilyNoticeScreenProps): ReactNode {
  if (!can(user, "publish")) return <p className="soft">{whoCan("publish")}</p>;
  const proposals = parts.map(({ proposalId, notice }) => ({ proposalId, contentHash: notice.contentHash }));
  return (
    <>
      {overdueSince && (
        <Callout
          tone="near"
          title={`△ This was due on ${formatDay(overdueSince)}, so funds get less warning than usual.`}
        />
      )}
      <PublishFamilyForm {...{ family, month, proposals, publish }} />
    </>
  );
}

export function FamilyNoticeScreen(props: FamilyNoticeScreenProps): ReactNode {
  const { family, month, notice, parts, leftOut, published } = props.preview;
  const linked = parts.map((part) => ({ ...part, href: `${address.proposal(part.proposalId)}/notice` }));
  return (
    <>
      <PageHeading
        crumbs={[
          { label: "Proposals", href: "/proposals" },
          { label: familyReviewName(family, month), href: address.family(family, month) },
          { label: "Announcement" },
        ]}
        title={notice ? "The announcement as it will look" : "The announcement"}
        lede="Every name, number and date comes from the approved proposals. Nothing is retyped."
      />
      <Published references={published} />
      <div className="split">
        {notice ? (
          <FamilyNoticeBody notice={notice} parts={linked} release={null} headingTag="h2" />
        ) : (
          <Card>
            <Empty>No approved index is waiting for an announcement.</Empty>
          </Card>
        )}
        <div className="sticky stack">
          {notice && (
            <Panel title="Release">
              <Release {...props} />
            </Panel>
          )}
          {leftOut.length > 0 && (
            <Card>
              <Part title="Left out" note="The announcement says nothing of these.">
                <LeftOutList leftOut={leftOut} />
              </Part>
            </Card>
          )}
        </div>
      </div>
    </>
  );
}
