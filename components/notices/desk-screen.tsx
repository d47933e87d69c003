import { Link } from "../ui/link";
import type { ReactNode } from "react";
import type { ArchiveView, Listing } from "@/lib/views/archive";
import type { DeskView } from "@/lib/views/desk";
import { deskAddress } from "@/lib/views/desk-addresses";
import { can, type Actor } from "@/lib/workflow/roles";
import { Archive } from "../announcements/archive";
import { ItemList } from "../today/item-list";
import { PageHeading } from "../ui/page-heading";
import { RoutineNotices, type PublishRoutine } from "./routine-notices";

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
        title="Announcements"
        lede={desk ? "What waits to be released, and all that has been." : "All that has been released."}
        actions={
          <Link className="button" href="/announcements">
            Open the public site
          </Link>
        }
      />
      {desk && (
        <>
          <ItemList title="Approved, and not yet released" items={desk.approved} buttons={buttons} />
          <ItemList title="Set for a time" items={desk.set} buttons={buttons} />
          <RoutineNotices rows={desk.routine} publish={publishes ? publish : null} />
        </>
      )}
      <Archive title="Released" archive={archive} path={deskAddress.home} action={publishes ? correct : undefined} />
    </>
  );
}
