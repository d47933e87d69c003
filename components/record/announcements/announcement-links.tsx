import type { ReactNode } from "react";
import { Callout, TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { SUPERSESSION_WORDS, type Announcement, type Released } from "@/lib/records/announcement";
import { address } from "@/lib/views/addresses";

export function ReferenceLink({ reference }: { reference: string }): ReactNode {
  return <Link href={address.announcement(reference)}>{reference}</Link>;
}

/** What came before and after an announcement. None of it is stored in the announcement, which never changes. */
export function AnnouncementLinks({
  released,
}: {
  released: Released & Partial<Omit<Announcement, "notice">>;
}): ReactNode {
  const { supersedes, supersededBy, supersession, partOf, follows, followedBy = [] } = released;
  const earlier = Object.entries({ supersedes, "is part of": partOf, follows }).flatMap(([verb, reference]) =>
    reference ? [{ verb, reference }] : [],
  );
  return (
    <>
      {supersededBy && supersession && (
        <TextCallout tone="breach" title="✕ This announcement no longer applies">
          {SUPERSESSION_WORDS[supersession]} <ReferenceLink reference={supersededBy} />.
        </TextCallout>
      )}
      {earlier.length + followedBy.length > 0 && (
        <Callout tone="accent">
          {earlier.map(({ verb, reference }) => (
            <p key={verb}>
              This announcement {verb} <ReferenceLink reference={reference} />.
            </p>
          ))}
          {followedBy.map(({ reference, title }) => (
            <p key={reference}>
              It is followed by <ReferenceLink reference={reference} />: {title}.
            </p>
          ))}
        </Callout>
      )}
    </>
  );
}
