import type { ReactNode } from "react";
import { Callout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { address } from "@/lib/views/addresses";
import type { StatementDraft } from "@/lib/views/desk/desk";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import type { Actor } from "@/lib/workflow/roles";
import { ReleaseDesk } from "./release-desk";
import type { ReleaseActions } from "./release-form";

interface StatementScreenProps {
  /** Its reference, once it has gone out. */
  draft: StatementDraft | string;
  user: Actor;
  actions: ReleaseActions;
}

const CRUMBS = [{ label: "Announcements", href: deskAddress.home }, { label: "Announcement" }];

export function StatementScreen({ draft, user, actions }: StatementScreenProps): ReactNode {
  if (typeof draft === "string") {
    return (
      <>
        <PageHeading crumbs={CRUMBS} title="The announcement" />
        <Callout tone="pass" title={`✓ Published as ${draft}`}>
          <p className="cluster spaced">
            <Link href={address.announcement(draft)}>Open the public announcement</Link>
            <Link href={deskAddress.home}>See what else is due</Link>
          </p>
        </Callout>
      </>
    );
  }
  const { topic, notice, setting } = draft;
  return (
    <>
      <PageHeading
        crumbs={CRUMBS}
        title="The announcement as it will look"
        lede="Every name, number and date comes from the record. It decides nothing, so it needs no vote."
      />
      <ReleaseDesk
        {...{ setting, user, actions }}
        shown={{ notice }}
        request={{ subject: "statement", indexSymbol: notice.index.symbol, topic, contentHash: notice.contentHash }}
        act="Publish this announcement"
        back={deskAddress.home}
      />
    </>
  );
}
