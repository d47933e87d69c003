export const NOTIFICATIONS_ADDRESS = "/notifications";

export interface NotificationRow {
  id: number;
  text: string;
  href: string;
  at: string;
  unread: boolean;
}

/** What an administrator sees of email. */
export interface Outbox {
  /** The mail server's host and port. Null where none is set, or its setting cannot be read. */
  server: string | null;
  problem: string | null;
  /** People with mail to come, and those whose address the server refused for good. */
  waiting: { name: string; email: string; error: string | null; nextTry: string | null }[];
  lastSentAt: string | null;
}

export interface NotificationsView {
  rows: NotificationRow[];
  unread: number;
  mail: { available: boolean; wanted: boolean; email: string };
  outbox: Outbox | null;
}
