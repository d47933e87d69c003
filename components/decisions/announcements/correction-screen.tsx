import type { ReactNode } from "react";
import { ReferenceLink } from "@/components/record/announcements/announcement-links";
import { Bullets, Callout, TextCallout } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { isStatementKind } from "@/lib/records/announcement";
import { address } from "@/lib/views/addresses";
import type { CorrectionDraft } from "@/lib/views/desk/desk";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import type { Actor } from "@/lib/workflow/roles";
import { ReleaseDesk } from "./release-desk";
import type { ReleaseActions } from "./release-form";

interface CorrectionScreenProps {
  draft: CorrectionDraft;
  user: Actor;
  actions: ReleaseActions;
}

function Scope({ draft: { old, notice, dropped } }: { draft: CorrectionDraft }): ReactNode {
  if (dropped.length > 0) {
    return (
      <Callout tone="near" title="△ The record has changed, and the announcement below follows it. It no longer says:">
        <Bullets items={dropped} />
      </Callout>
    );
  }
  if (notice && !("parts" in old) && notice.contentHash !== old.notice.contentHash)
    return (
      <Callout tone="near" title="△ The record has more to say than it had, and the announcement below follows it." />
    );
  return (
    <TextCallout tone="accent" title="Its names, numbers and dates stay as they were">
      {notice && isStatementKind(notice.kind)
        ? "They follow the record. If one is wrong, have the data corrected first, and come back here."
        : "They are what the committee approved. To change one, an analyst proposes an amendment, which has its own vote and announcement."}
    </TextCallout>
  );
}

export function CorrectionScreen({ draft, user, actions }: CorrectionScreenProps): ReactNode {
  const { old, notice, contentHash, setting } = draft;
  const { reference, commentary } = old;
  const shown =
    "parts" in old
      ? {
          notice: old.notice,
          parts: old.parts.map((part) => ({ ...part, href: address.announcement(part.reference) })),
        }
      : { notice: notice ?? old.notice };
  return (
    <>
      <PageHeading
        crumbs={[{ label: "Announcements", href: deskAddress.home }, { label: "Correction" }]}
        title={`Correct ${reference}`}
        lede={
          <>
            A correction is a new announcement. <ReferenceLink reference={reference} /> stays as it was, and points to
            it.
          </>
        }
      />
      <Scope draft={draft} />
      <ReleaseDesk
        {...{ shown, setting, user, actions, commentary }}
        request={{ subject: "correction", reference, contentHash }}
        act="Publish this correction"
        back={deskAddress.home}
      />
    </>
  );
}
