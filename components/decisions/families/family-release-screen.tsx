import type { ReactNode } from "react";
import { LeftOutList } from "@/components/platform/batch-report";
import { EmptyCard, Panel } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { counted } from "@/lib/core/format";
import { familyReviewName } from "@/lib/records/family-announcement";
import { address } from "@/lib/views/addresses";
import type { FamilyAnnouncementPreview } from "@/lib/views/decisions/family";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import { can, type Actor } from "@/lib/workflow/roles";
import { Published } from "../announcements/published";
import { ReleaseDesk } from "../announcements/release-desk";
import type { ReleaseActions } from "../announcements/release-form";
import { SetReleaseNote } from "../announcements/set-release";

interface FamilyReleaseScreenProps {
  preview: FamilyAnnouncementPreview;
  user: Actor;
  actions: ReleaseActions;
}

export function FamilyReleaseScreen({ preview, user, actions }: FamilyReleaseScreenProps): ReactNode {
  const { family, month, notice, parts, leftOut, published, setting } = preview;
  const proposals = parts.map(({ proposalId, notice: { contentHash } }) => ({ proposalId, contentHash }));
  const left = leftOut.length > 0 && (
    <Panel title="Left out" note="The announcement says nothing of these.">
      <LeftOutList leftOut={leftOut} />
    </Panel>
  );
  return (
    <>
      <PageHeading
        crumbs={[
          { label: "Indices", href: "/indices" },
          { label: familyReviewName(family, month), href: address.family(family, month) },
          { label: "Announcement" },
        ]}
        title={notice ? "The announcement as it will look" : "The announcement"}
        lede="Every name, number and date comes from the approved proposals. Nothing is retyped."
      />
      <Published references={published} />
      {notice ? (
        <ReleaseDesk
          {...{ setting, user, actions }}
          shown={{ notice, parts: parts.map((part) => ({ ...part, href: deskAddress.proposal(part.proposalId) })) }}
          request={{ subject: "family", family, month, proposals }}
          act={`Publish for ${counted(parts.length, "index", "indices")}`}
          back={address.family(family, month)}
        >
          {left}
        </ReleaseDesk>
      ) : (
        <div className="split">
          <EmptyCard>No approved index is waiting for an announcement.</EmptyCard>
          <div className="stack">
            {setting.set && <SetReleaseNote set={setting.set} cancel={can(user, "publish") ? actions.cancel : null} />}
            {left}
          </div>
        </div>
      )}
    </>
  );
}
