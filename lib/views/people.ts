import type { Role } from "@/lib/workflow/roles";

export const SHORTEST_PASSWORD = 10;

export interface Person {
  id: string;
  name: string;
  email: string;
  roles: Role[];
  disabled: boolean;
}
