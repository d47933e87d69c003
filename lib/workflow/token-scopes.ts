import { can, type Actor, type Permission } from "./roles";

export const SCOPES = ["read", "read-pending", "import", "ticks", "stream"] as const;
export type Scope = (typeof SCOPES)[number];

interface ScopeRule {
  name: string;
  use: string;
  /** What its owner must be able to do, when the token is made and each time that it is used. */
  needs: Permission;
  /** What an operation then sees it as able to do. No scope proposes, votes, publishes or administers. */
  grants: Permission[];
}

export const SCOPE_RULES: Record<Scope, ScopeRule> = {
  read: { name: "Read", use: "Download index files, data and the audit log", needs: "read", grants: ["read"] },
  "read-pending": {
    name: "Read before release",
    use: "The same, with changes that are not yet announced",
    needs: "read-pending",
    grants: ["read", "read-pending"],
  },
  import: { name: "Import", use: "Upload and import data files", needs: "import", grants: ["read", "import"] },
  ticks: { name: "Send ticks", use: "Send a feed's trades", needs: "administer", grants: [] },
  stream: { name: "Stream values", use: "Follow the published intraday values", needs: "read", grants: [] },
};

export function parseScopes(text: string): Scope[] {
  return SCOPES.filter((scope) => text.split(",").includes(scope));
}

export function scopesOpenTo(owner: Actor): Scope[] {
  return SCOPES.filter((scope) => can(owner, SCOPE_RULES[scope].needs));
}

export function covers(scopes: Scope[], wanted: Scope): boolean {
  return scopes.includes(wanted) || (wanted === "read" && scopes.includes("read-pending"));
}
