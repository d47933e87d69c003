"use client";

import { createAuthClient } from "better-auth/client";
import type { ReactNode } from "react";
import type { Outcome } from "@/lib/core/problems";
import type { Person } from "@/lib/views/people";
import { ROLE_DUTIES } from "@/lib/workflow/roles";
import { TextField } from "../ui/fields";
import { Form, textOf } from "../ui/form";
import { UNREACHABLE, type Action } from "../ui/requests";
import { SubmitButton } from "../ui/submit-button";
import { AccountFields, accountOf, type NewAccount } from "./account-fields";

const WRONG = "That email and password do not match an account. Try again, or ask an administrator for a new password.";
const REFUSALS: Record<number, string> = {
  400: WRONG,
  401: WRONG,
  403: "This account is deactivated. Ask an administrator.",
  429: "There have been too many attempts. Wait a minute, then try again.",
};

async function signIn(data: FormData): Promise<Outcome<void>> {
  const { error } = await createAuthClient().signIn.email({
    email: textOf(data, "email").trim(),
    password: textOf(data, "password"),
  });
  if (!error) return { ok: true, value: undefined };
  const message = REFUSALS[error.status];
  return message ? { ok: false, refusal: { code: "signed-out", message } } : UNREACHABLE;
}

export function SignInForm({ next }: { next: string }): ReactNode {
  return (
    <Form submit={signIn} onDone={() => window.location.assign(next)}>
      <TextField name="email" label="Email" type="email" autoComplete="username" />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" />
      <SubmitButton>Sign in</SubmitButton>
    </Form>
  );
}

export function SampleAccounts({
  accounts,
  next,
  signInAs,
}: {
  accounts: Person[];
  next: string;
  signInAs: Action<string>;
}): ReactNode {
  return (
    <Form className="" submit={(data) => signInAs(textOf(data, "account"))} onDone={() => window.location.assign(next)}>
      {accounts.map(({ id, name, roles }) => (
        <SubmitButton key={id} className="bare option" name="account" value={id}>
          <b className="accent">{name}</b>{" "}
          <span className="soft">{roles.map((role) => ROLE_DUTIES[role]).join(". ")}</span>
        </SubmitButton>
      ))}
    </Form>
  );
}

export function SetupForm({
  needsCode,
  setUp,
}: {
  needsCode: boolean;
  setUp: Action<NewAccount & { code: string }>;
}): ReactNode {
  return (
    <Form submit={(data) => setUp({ ...accountOf(data), code: textOf(data, "code") })}>
      <AccountFields />
      {needsCode && (
        <TextField name="code" label="Set-up code" autoComplete="off" hint="The server printed it when it started." />
      )}
      <SubmitButton>Create the account</SubmitButton>
    </Form>
  );
}
