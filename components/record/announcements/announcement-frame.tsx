import type { ReactNode } from "react";
import { Callout } from "@/components/ui/card";
import { formatInstant } from "@/lib/core/format";
import type { Released } from "@/lib/records/announcement";

export interface AnnouncementFrameProps {
  /** Null in a preview. */
  release: Pick<Released, "reference" | "releasedAt"> | null;
  /** The publisher's own words. */
  words?: Partial<Pick<Released, "commentary" | "correction" | "supersedes">>;
  headingTag: "h1" | "h2";
}

interface Props extends AnnouncementFrameProps {
  notice: { headline: string; paragraphs: string[]; rehearsal: boolean; sample: boolean };
  /** Whose announcement it is, and of which kind. */
  about: string;
  children: ReactNode;
  footnote?: ReactNode;
}

/** What every announcement has around its tables. The publisher's words are always set apart from the record's. */
export function AnnouncementFrame(props: Props): ReactNode {
  const { notice, release, words = {}, headingTag: Heading, about, children, footnote } = props;
  const { headline, paragraphs, rehearsal, sample } = notice;
  return (
    <article className="card notice">
      <div className="row soft">
        <span>
          <b>{release?.reference ?? "Not yet numbered"}</b> · {about}
        </span>
        {release ? (
          <time dateTime={release.releasedAt}>Released {formatInstant(release.releasedAt)}</time>
        ) : (
          <span>Not released</span>
        )}
      </div>
      {rehearsal && (
        <Callout
          tone="near"
          title={`A rehearsal${sample ? " on an invented market" : ""}. Do not trade on this announcement.`}
        />
      )}
      {words.correction && (
        <Callout tone="accent" title={`Correction of ${words.supersedes}`}>
          <p className="typed">{words.correction}</p>
        </Callout>
      )}
      <Heading className="notice-headline">{headline}</Heading>
      {paragraphs.map((paragraph, position) => (
        <p key={position} className="typed">
          {paragraph}
        </p>
      ))}
      {children}
      {words.commentary && (
        <div className="commentary" role="note" aria-label="Commentary">
          <b>Commentary</b>
          <p className="typed">{words.commentary}</p>
          <p className="soft small">
            These are the publisher’s words. Where they differ from the announcement, the announcement prevails.
          </p>
        </div>
      )}
      {footnote && <p className="soft small">{footnote}</p>}
    </article>
  );
}
