"use client";

import { useState, type ReactNode } from "react";
import { AnnouncementBody } from "@/components/record/announcements/announcement-body";
import {
  FamilyAnnouncementBody,
  type AnnouncementPart,
} from "@/components/record/announcements/family-announcement-body";
import { Panel } from "@/components/ui/card";
import type { AnnouncementText } from "@/lib/records/announcement";
import type { FamilyAnnouncementText } from "@/lib/records/family-announcement";
import { can, type Actor } from "@/lib/workflow/roles";
import { ReleaseForm, type ReleaseActions, type ReleaseFormProps, type Words } from "./release-form";
import { SetReleaseNote } from "./set-release";

interface ReleaseDeskProps extends Pick<ReleaseFormProps, "request" | "setting" | "act" | "back"> {
  shown: { notice: AnnouncementText } | { notice: FamilyAnnouncementText; parts: AnnouncementPart[] };
  user: Actor;
  actions: ReleaseActions;
  /** Why it cannot go out as it stands. */
  obstacle?: string | null;
  /** The commentary to start from. */
  commentary?: string | null;
  /** More for the side column. */
  children?: ReactNode;
}

/** Any announcement as it will look, beside the form that releases it. */
export function ReleaseDesk(props: ReleaseDeskProps): ReactNode {
  const { shown, user, actions, obstacle, commentary, children, ...form } = props;
  const { request, setting } = form;
  const { set } = setting;
  const [typed, setTyped] = useState<Words>({
    commentary: set?.commentary ?? commentary ?? "",
    correction: set?.correction ?? "",
  });
  const waits = set !== null && set.failure === null;
  const mayPublish = can(user, "publish");
  const supersedes = request.subject === "correction" ? request.reference : null;
  const frame = { release: null, words: { ...(waits ? set : typed), supersedes }, headingTag: "h2" } as const;
  const bar = obstacle ?? (mayPublish ? null : "A publisher releases it.");
  return (
    <div className="split">
      {"parts" in shown ? <FamilyAnnouncementBody {...shown} {...frame} /> : <AnnouncementBody {...shown} {...frame} />}
      <div className="sticky stack screen-only">
        <Panel title="Release">
          {set && <SetReleaseNote set={set} cancel={mayPublish ? actions.cancel : null} />}
          {bar ? (
            <p className="soft">{bar}</p>
          ) : (
            !waits && <ReleaseForm {...form} release={actions.release} words={typed} onWords={setTyped} />
          )}
        </Panel>
        {children}
      </div>
    </div>
  );
}
