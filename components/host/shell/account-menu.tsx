"use client";

import type { KeyboardEvent, ReactNode } from "react";
import { Options } from "@/components/ui/fields";
import { Form, SubmitButton, textOf, useHydrated } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { listed } from "@/lib/core/format";
import { ROLE_NAMES, type Actor } from "@/lib/workflow/roles";

interface AccountMenuProps {
  user: Actor;
  /** Empty in a real workspace. */
  sampleAccounts: { id: string; name: string }[];
  switchTo: Action<string>;
  signOut: Action<void>;
}

/** An arrow key on the closed list would choose the next person at once. */
function openOnArrows(event: KeyboardEvent<HTMLSelectElement>): void {
  if (!/^Arrow/.test(event.key) || event.altKey || !("showPicker" in event.currentTarget)) return;
  event.preventDefault();
  event.currentTarget.showPicker();
}

// Whole page loads, so that nothing that one person saw is left for the next.
export function AccountMenu({ user, sampleAccounts, switchTo, signOut }: AccountMenuProps): ReactNode {
  const hydrated = useHydrated();
  const roles = listed(user.roles.map((role) => ROLE_NAMES[role]));
  return (
    <div className="account">
      {sampleAccounts.some(({ id }) => id === user.id) ? (
        <Form submit={(data) => switchTo(textOf(data, "account"))} onDone={() => window.location.reload()}>
          <label className="stack tight">
            <span className="soft roomy">Acting as</span>
            <select
              name="account"
              className="input compact"
              aria-label="Acting as"
              disabled={!hydrated}
              defaultValue={user.id ?? ""}
              onChange={(event) => event.target.form?.requestSubmit()}
              onKeyDown={openOnArrows}
            >
              <Options of={sampleAccounts.map(({ id, name }) => [id, name])} />
            </select>
          </label>
        </Form>
      ) : (
        <b>{user.name}</b>
      )}
      {roles !== user.name && <span className="soft roomy">{roles}</span>}
      <Form submit={() => signOut()} onDone={() => window.location.replace("/sign-in")}>
        <SubmitButton className="link">Sign out</SubmitButton>
      </Form>
    </div>
  );
}
