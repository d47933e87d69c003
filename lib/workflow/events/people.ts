import { listed } from "@/lib/core/format";
import { ROLE_NAMES, type Role } from "../roles";
import type { Wording } from "./wording";

export type PeopleEvent =
  | { type: "user.created" | "user.changed"; userId: string; name: string; roles: Role[]; disabled: boolean }
  | { type: "user.invited" | "user.invitation-withdrawn"; name: string; email: string; roles: Role[] }
  | { type: "workspace.quorum-set"; quorum: number };

const named = (roles: Role[]): string => listed(roles.map((role) => ROLE_NAMES[role].toLowerCase()));

export const PEOPLE_EVENTS: Wording<PeopleEvent> = {
  "user.created": ({ name, roles }) => `Added ${name} as ${named(roles)}`,
  "user.changed": ({ name, roles, disabled }) => (disabled ? `Deactivated ${name}` : `Made ${name} ${named(roles)}`),
  "user.invited": ({ name, email, roles }) => `Invited ${name} (${email}) as ${named(roles)}`,
  "user.invitation-withdrawn": ({ name, email }) => `Withdrew the invitation of ${name} (${email})`,
  "workspace.quorum-set": ({ quorum }) => `Set the quorum to ${quorum}`,
};
