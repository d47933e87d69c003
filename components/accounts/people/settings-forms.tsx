"use client";

import { useState, type ReactNode } from "react";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf, textsOf, type FormProps } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { NewPasswordField } from "./account-fields";

function SavedForm({
  submit,
  button,
  children,
}: Pick<FormProps<void>, "submit" | "children"> & { button: string }): ReactNode {
  const [saved, setSaved] = useState(false);
  const save: typeof submit = async (data) => {
    setSaved(false);
    const outcome = await submit(data);
    setSaved(outcome.ok);
    return outcome;
  };
  return (
    <Form submit={save}>
      {children}
      <div className="cluster">
        <SubmitButton className="button">{button}</SubmitButton>
        <span className="pass" role="status">
          {saved && "✓ Saved"}
        </span>
      </div>
    </Form>
  );
}

export function QuorumForm({
  quorum,
  setQuorum,
}: {
  quorum: number;
  setQuorum: Action<{ quorum: number }>;
}): ReactNode {
  return (
    <SavedForm button="Save the quorum" submit={(data) => setQuorum({ quorum: Number(textOf(data, "quorum")) })}>
      <TextField
        name="quorum"
        label="Minimum approvals"
        type="number"
        min={1}
        defaultValue={quorum}
        hint="It also applies to proposals that are awaiting votes."
      />
    </SavedForm>
  );
}

export function PasswordForm({
  changePassword,
}: {
  changePassword: Action<{ currentPassword: string; newPassword: string }>;
}): ReactNode {
  return (
    <SavedForm
      button="Change the password"
      submit={(data) => changePassword(textsOf(data, "currentPassword", "newPassword"))}
    >
      <TextField name="currentPassword" label="Current password" type="password" autoComplete="current-password" />
      <NewPasswordField name="newPassword" label="New password" />
    </SavedForm>
  );
}
