"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { Choice } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import type { Action } from "@/components/ui/requests";
import { HeadedTable } from "@/components/ui/table";
import { accountAddress, type Delivery, type Invitee } from "@/lib/views/accounts/accounts";
import { namesOfRoles, type Person } from "@/lib/views/accounts/people";
import type { Role } from "@/lib/workflow/roles";
import { RoleChoices, rolesOf } from "./account-fields";
import { InviteDialog } from "./invitations";

interface PeopleActions {
  invite: Action<Invitee, Delivery>;
  update: Action<{ id: string; roles: Role[]; disabled: boolean }>;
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
      submit={(data) => update({ id, roles: rolesOf(data), disabled: data.has("disabled") })}
    >
      <RoleChoices held={roles} />
      <Choice
        name="disabled"
        label="Deactivated"
        hint="They cannot sign in or vote, and their tokens stop working. What they did stays on record."
        defaultChecked={disabled}
      />
    </FormDialog>
  );
}

/** Without actions, it is for reading. */
export function PeopleCard({ people, actions }: { people: Person[]; actions: PeopleActions | null }): ReactNode {
  return (
    <Card
      title="People"
      note="A change needs an analyst to propose it, the committee to approve it and a publisher to release it."
      actions={actions && <InviteDialog invite={actions.invite} />}
    >
      <HeadedTable
        label="People"
        names={["Name", "Email", "Roles", ...(actions ? ["Account"] : [])]}
        textColumns={3}
        wideOnly={["Email", "Roles"]}
      >
        {people.map((person) => (
          <tr key={person.id}>
            <td className="prose">
              <b>{person.name}</b> {person.disabled && <Badge tone="plain">Deactivated</Badge>}
              <span className="narrow-cell soft small">{person.email}</span>
              <span className="narrow-cell small">{namesOfRoles(person.roles)}</span>
            </td>
            <td className="left soft wide-only">{person.email}</td>
            <td className="prose wide-only">{namesOfRoles(person.roles)}</td>
            {actions && (
              <td>
                <EditPerson person={person} update={actions.update} />
                {" · "}
                <Link href={accountAddress.person(person.id)}>
                  Access<span className="unseen"> of {person.name}</span>
                </Link>
              </td>
            )}
          </tr>
        ))}
      </HeadedTable>
    </Card>
  );
}
