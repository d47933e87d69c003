import { listed } from "@/lib/core/format";
import { ROLE_NAMES, type Role } from "@/lib/workflow/roles";

export const SHORTEST_PASSWORD = 10;

export interface Person {
  id: string;
  name: string;
  email: string;
  roles: Role[];
  disabled: boolean;
}

export function namesOfRoles(roles: Role[]): string {
  return listed(roles.map((role) => ROLE_NAMES[role]));
}
