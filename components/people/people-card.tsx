"use client";

import type { ReactNode } from "react";
import { listed } from "@/lib/core/format-text";
import type { Person } from "@/lib/views/people";
import { ROLE_NAMES, type Role } from "@/lib/workflow/roles";
import { Badge } from "../ui/badge";
import { Card, Part } from "../ui/card";
import { FormDialog } from "../ui/dialog";
import { Choice, TextField } from "../ui/fields";
import { textOf } from "../ui/form";
import type { Action } from "../ui/requests";
import { Headings, Table } from "../ui/table";
import { AccountFields, accountOf, PASSWORD_HINT, RoleChoices, rolesOf, type NewAccount } from "./account-fields";

interface PeopleActions {
  add: Action<NewAccount & { roles: Role[] }, unknown>;
  update: Action<{ id: string; roles: Role[]; disabled: boolean; password?: string }>;
}

function EditPerson({
  person: { id, name, email, roles, disabled },
  update,
}: {
  person: Person;
  update: PeopleActions["update"];
}): ReactNode {
  return (
    <FormDialog
      opener={
        <>
          Edit<span className="unseen"> {name}</span>
        </>
      }
      openerClass="link"
      title={name}
      description={email}
      confirm="Save the changes"
      submit={(data) =>
        update({
          id,
          roles: rolesOf(data),
          disabled: data.has("disabled"),
          password: textOf(data, "password") || undefined,
        })
      }
    >
      <RoleChoices held={roles} />
      <TextField
        name="password"
        label="New password"
        type="password"
        autoComplete="new-password"
        hint={`${PASSWORD_HINT} Leave it empty to keep the present one.`}
      />
      <Choice
        name="disabled"
        label="Deactivated"
        hint="They cannot sign in or vote. What they did stays on record."
        defaultChecked={disabled}
      />
    </FormDialog>
  );
}

/** Without actions, it is for reading. */
export function PeopleCard({ people, actions }: { people: Person[]; actions: PeopleActions | null }): ReactNode {
  const add = actions && (
    <FormDialog
      opener="Add a colleague…"
      openerClass="button primary"
      title="Add a colleague"
      description="One person may hold several roles, but nobody votes on their own proposal."
      confirm="Add the colleague"
      submit={(data) => actions.add({ ...accountOf(data), roles: rolesOf(data) })}
    >
      <AccountFields passwordHint="Tell it to them; they can change it in Settings." />
      <RoleChoices held={[]} />
    </FormDialog>
  );
  return (
    <Card>
      <Part
        title="People"
        note="A change needs an analyst to propose it, the committee to approve it and a publisher to release it."
        actions={add}
      />
      <Table label="People">
        <Headings names={["Name", "Email", "Roles", ...(actions ? ["Account"] : [])]} textColumns={3} />
        <tbody>
          {people.map((person) => (
            <tr key={person.id}>
              <td className="left">
                <b>{person.name}</b> {person.disabled && <Badge tone="plain">Deactivated</Badge>}
              </td>
              <td className="left soft">{person.email}</td>
              <td className="prose">{listed(person.roles.map((role) => ROLE_NAMES[role]))}</td>
              {actions && (
                <td>
                  <EditPerson person={person} update={actions.update} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
