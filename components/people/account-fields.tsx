import type { ReactNode } from "react";
import { SHORTEST_PASSWORD } from "@/lib/views/people";
import { ROLE_DUTIES, ROLE_NAMES, ROLES, type Role } from "@/lib/workflow/roles";
import { Choice, ChoiceGroup, TextField } from "../ui/fields";
import { textOf } from "../ui/form";

export interface NewAccount {
  name: string;
  email: string;
  password: string;
}

export const PASSWORD_HINT = `${SHORTEST_PASSWORD} characters or more.`;

export function accountOf(data: FormData): NewAccount {
  return { name: textOf(data, "name"), email: textOf(data, "email"), password: textOf(data, "password") };
}

export function rolesOf(data: FormData): Role[] {
  return ROLES.filter((role) => data.getAll("roles").includes(role));
}

export function AccountFields({ passwordHint = "" }: { passwordHint?: string }): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" autoComplete="off" />
      <TextField name="email" label="Email" type="email" autoComplete="off" />
      <TextField
        name="password"
        label="Password"
        type="password"
        autoComplete="new-password"
        hint={`${PASSWORD_HINT} ${passwordHint}`}
      />
    </>
  );
}

export function RoleChoices({ held }: { held: Role[] }): ReactNode {
  return (
    <ChoiceGroup name="roles" label="Roles">
      {ROLES.map((role) => (
        <Choice
          key={role}
          name="roles"
          value={role}
          label={ROLE_NAMES[role]}
          hint={ROLE_DUTIES[role]}
          defaultChecked={held.includes(role)}
        />
      ))}
    </ChoiceGroup>
  );
}
