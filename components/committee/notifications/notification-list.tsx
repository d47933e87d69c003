"use client";

import type { ReactNode } from "react";
import { useRecount } from "@/components/platform/menu-counts";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Form, SubmitButton } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import { reaching, type Action } from "@/components/ui/requests";
import { formatInstant } from "@/lib/core/format";
import type { NotificationRow } from "@/lib/views/committee/notifications";

interface NotificationListProps {
  rows: NotificationRow[];
  unread: number;
  markRead: Action<{ id: number } | { through: number }>;
}

export function NotificationList({ rows, unread, markRead }: NotificationListProps): ReactNode {
  const recount = useRecount();
  const mark: typeof markRead = async (input) => {
    const outcome = await reaching(markRead(input));
    recount();
    return outcome;
  };
  return (
    <Card
      title={unread > 0 ? `${unread} unread` : "Nothing unread"}
      actions={
        unread > 0 && (
          <Form submit={() => mark({ through: Math.max(...rows.map(({ id }) => id)) })}>
            <SubmitButton className="button compact">Mark all as read</SubmitButton>
          </Form>
        )
      }
    >
      {rows.length === 0 ? (
        <Empty>Requests for your vote, decisions, announcements, meetings and market closures appear here.</Empty>
      ) : (
        <ul className="notifications" aria-label="Notifications">
          {rows.map(({ id, text, href, at, unread: isNew }) => (
            <li key={id} className={isNew ? "unread" : undefined}>
              <div>
                <Link className="typed" href={href} onClick={() => isNew && void mark({ id })}>
                  {text}
                </Link>
                <p className="soft small">{formatInstant(at)}</p>
              </div>
              {isNew && <Badge tone="accent">New</Badge>}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
