"use client";

import type { ReactNode } from "react";
import { Callout } from "@/components/ui/card";
import { Form, SubmitButton } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import type { Action } from "@/components/ui/requests";
import { formatInstant } from "@/lib/core/format";
import type { SetRelease } from "@/lib/views/decisions/release";

/** Without `cancel`, the reader may only look. */
export function SetReleaseNote({ set, cancel }: { set: SetRelease; cancel: Action<string> | null }): ReactNode {
  const { id, title, href, releaseAt, publisher, failure, shortNoticeReason } = set;
  const time = formatInstant(releaseAt);
  return (
    <Callout tone={failure ? "breach" : "accent"} title={failure ? `✕ Not released on ${time}` : `Set for ${time}`}>
      <p>
        {failure ?? (
          <>
            {publisher} set <Link href={href}>{title}</Link> for release. It is checked again at that time, and nothing
            is public until then.
          </>
        )}
      </p>
      {!failure && shortNoticeReason && <p className="typed">Reason for the short notice: {shortNoticeReason}</p>}
      {cancel && (
        <Form submit={() => cancel(id)}>
          <div>
            <SubmitButton className="button">{failure ? "Dismiss" : "Cancel the release"}</SubmitButton>
          </div>
        </Form>
      )}
    </Callout>
  );
}
