import type { ReactNode } from "react";
import { RoutineAnnouncements, type PublishRoutine } from "@/components/decisions/announcements/routine-announcements";
import { Archive } from "@/components/record/announcements/archive";
import { ButtonLink } from "@/components/ui/buttons";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import type { DeskView } from "@/lib/views/desk/desk";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import type { ArchiveView, Listing } from "@/lib/views/record/archive";
import { can, type Actor } from "@/lib/workflow/roles";
import { ItemList } from "../today/item-list";

interface DeskScreenProps {
  /** Null for someone who sees nothing before its release. */
  desk: DeskView | null;
  archive: ArchiveView;
  user: Actor;
  publish: PublishRoutine;
}

const correct = ({ reference, supersededBy }: Listing): ReactNode =>
  !supersededBy && (
    <Link href={deskAddress.correction(reference)} aria-label={`Correct ${reference}`}>
      Correct
    </Link>
  );

export function DeskScreen({ desk, archive, user, publish }: DeskScreenProps): ReactNode {
  const publishes = can(user, "publish");
  const buttons = publishes ? "plain" : undefined;
  return (
    <>
      <PageHeading
        title="Announcement desk"
        lede={desk ? "Pending and released announcements." : "Released announcements."}
        actions={<ButtonLink href="/announcements">Open the public site</ButtonLink>}
      />
      {desk && (
        <>
          <ItemList title="Approved, and not yet released" items={desk.approved} buttons={buttons} />
          <ItemList title="Scheduled for release" items={desk.set} buttons={buttons} />
          <RoutineAnnouncements rows={desk.routine} publish={publishes ? publish : null} />
        </>
      )}
      <Archive title="Released" archive={archive} path={deskAddress.home} action={publishes ? correct : undefined} />
    </>
  );
}
