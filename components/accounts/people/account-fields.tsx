import type { ReactNode } from "react";
import { Choice, ChoiceGroup, TextField } from "@/components/ui/fields";
import { textsOf } from "@/components/ui/form";
import { SHORTEST_PASSWORD } from "@/lib/views/accounts/people";
import { ROLE_DUTIES, ROLE_NAMES, ROLES, type Role } from "@/lib/workflow/roles";

export function personOf(data: FormData): { name: string; email: string } {
  return textsOf(data, "name", "email");
}

export function rolesOf(data: FormData): Role[] {
  return ROLES.filter((role) => data.getAll("roles").includes(role));
}

export function PersonFields(): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" autoComplete="off" />
      <TextField name="email" label="Email" type="email" autoComplete="off" />
    </>
  );
}

export function NewPasswordField({ name = "password", label }: { name?: string; label: string }): ReactNode {
  return (
    <TextField
      name={name}
      label={label}
      type="password"
      autoComplete="new-password"
      hint={`${SHORTEST_PASSWORD} characters or more.`}
    />
  );
}

export function CodeField({
  hint = "Six digits from your authenticator, or a recovery code.",
  autoFocus,
}: {
  hint?: string;
  autoFocus?: boolean;
}): ReactNode {
  return (
    <TextField
      name="code"
      label="Code"
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      {...{ hint, autoFocus }}
    />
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
