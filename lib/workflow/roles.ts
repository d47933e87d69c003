import { listed } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";

export const ROLES = ["analyst", "member", "publisher", "auditor", "administrator"] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES: Record<Role, string> = {
  analyst: "Analyst",
  member: "Committee member",
  publisher: "Publisher",
  administrator: "Administrator",
  auditor: "Auditor",
};

export const ROLE_DUTIES: Record<Role, string> = {
  analyst: "Imports data, closes the index and proposes changes",
  member: "Approves, rejects or abstains",
  publisher: "Publishes approved announcements, and records a skipped or later scheduled change",
  administrator: "Manages people and the quorum, imports data and launches indices. Sees no change before its release",
  auditor: "Reads everything and changes nothing",
};

const PERMISSIONS = {
  read: { roles: ROLES, act: "read this" },
  "read-pending": {
    roles: ["analyst", "member", "publisher", "auditor"],
    act: "see a change before its release",
  },
  import: { roles: ["analyst", "administrator"], act: "import data" },
  launch: { roles: ["analyst", "administrator"], act: "launch an index" },
  "write-rules": { roles: ["analyst", "administrator"], act: "save a rulebook" },
  close: { roles: ["analyst", "publisher", "administrator"], act: "close an index" },
  propose: { roles: ["analyst"], act: "write, edit or withdraw a proposal" },
  vote: { roles: ["member"], act: "vote" },
  comment: { roles: ["analyst", "member", "publisher"], act: "comment" },
  publish: { roles: ["publisher"], act: "publish an announcement or defer a scheduled change" },
  convene: { roles: ["analyst", "member", "publisher"], act: "call, run or minute a meeting" },
  "test-rules": { roles: ["analyst", "member"], act: "backtest a rule change" },
  consult: { roles: ["publisher"], act: "open, extend or end a consultation" },
  "record-response": { roles: ["analyst"], act: "record a response that came by letter" },
  "review-methodology": { roles: ["member"], act: "record a methodology review" },
  "hold-publication": { roles: ["publisher"], act: "delay, suspend or resume publication" },
  "let-stand": { roles: ["member", "publisher"], act: "let published levels stand" },
  administer: { roles: ["administrator"], act: "manage the workspace" },
} satisfies Record<string, { roles: readonly Role[]; act: string }>;

export type Permission = keyof typeof PERMISSIONS;

/** Whoever acts. The command line has no account, and so no id. */
export interface Actor {
  id: string | null;
  name: string;
  roles: Role[];
  /** Set where an API token acts: it has only those of its owner's permissions that are listed here. */
  limitedTo?: Permission[];
}

export function can({ roles, limitedTo }: Actor, permission: Permission): boolean {
  if (limitedTo && !limitedTo.includes(permission)) return false;
  return PERMISSIONS[permission].roles.some((role) => roles.includes(role));
}

export function whoCan(permission: Permission): string {
  const { roles, act } = PERMISSIONS[permission];
  const names = roles.map((role) => ROLE_NAMES[role].toLowerCase());
  return `Only ${/^[aeiou]/.test(names[0] ?? "") ? "an" : "a"} ${listed(names, "or")} can ${act}.`;
}

export function authorise(actor: Actor, permission: Permission): void {
  if (can(actor, permission)) return;
  const fix = can(actor, "administer")
    ? "Add the role to your account in Settings."
    : "Ask an administrator for the role.";
  const message = actor.limitedTo
    ? `This token cannot ${PERMISSIONS[permission].act}. Use one with that scope, or sign in.`
    : `${whoCan(permission)} ${fix}`;
  throw new Refusal("forbidden", message);
}

export function parseRoles(text: string): Role[] {
  return ROLES.filter((role) => text.split(",").includes(role));
}
