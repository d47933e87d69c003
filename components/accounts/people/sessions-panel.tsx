"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { ActButton } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { counted, formatInstant } from "@/lib/core/format";
import type { AccountView } from "@/lib/views/accounts/accounts";
import { METHOD_NAMES } from "@/lib/workflow/events/accounts";
import { EntryRow } from "./entry-row";

interface SessionsProps {
  account: AccountView;
  limits: { idleMinutes: number; hours: number };
  revoke: Action<{ userId: string; sessionId?: string }>;
}

export function SessionsPanel({ account: { id: userId, sessions }, limits, revoke }: SessionsProps): ReactNode {
  const { idleMinutes, hours } = limits;
  const idle = idleMinutes % 60 === 0 ? counted(idleMinutes / 60, "hour") : counted(idleMinutes, "minute");
  const others = sessions.filter(({ current }) => !current).length;
  const endAll = (
    <ActButton act={() => revoke({ userId })}>{others < sessions.length ? "End all others" : "End them all"}</ActButton>
  );
  return (
    <Panel
      title="Sessions"
      note={`A session ends after ${idle} without use, or ${counted(hours, "hour")} in all.`}
      actions={others > 1 && endAll}
    >
      {sessions.length === 0 && <p className="soft">They are not signed in anywhere.</p>}
      <ul className="stack" aria-label="Sessions">
        {sessions.map(({ id, method, address, browser, createdAt, activeAt, current }) => (
          <EntryRow
            key={id}
            title={
              <>
                <b>{browser}</b> from {address}
              </>
            }
            detail={`Signed in with ${METHOD_NAMES[method]}, ${formatInstant(createdAt)}. Last active ${formatInstant(activeAt)}.`}
          >
            {current ? (
              <Badge tone="accent">This one</Badge>
            ) : (
              <ActButton act={() => revoke({ userId, sessionId: id })}>End it</ActButton>
            )}
          </EntryRow>
        ))}
      </ul>
    </Panel>
  );
}
