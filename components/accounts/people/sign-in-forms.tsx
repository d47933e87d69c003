"use client";

import type { ReactNode } from "react";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf, textsOf } from "@/components/ui/form";
import { Link } from "@/components/ui/link";
import type { Action } from "@/components/ui/requests";
import type { Outcome } from "@/lib/core/problems";
import { accountAddress, afterEntry, type Entry } from "@/lib/views/accounts/accounts";
import type { Person } from "@/lib/views/accounts/people";
import { ROLE_DUTIES } from "@/lib/workflow/roles";
import { CodeField, NewPasswordField, PersonFields, personOf } from "./account-fields";

async function signIn(data: FormData): Promise<Outcome<Entry>> {
  const response = await fetch("/api/auth/sign-in/email", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(textsOf(data, "email", "password")),
  });
  return (await response.json()) as Outcome<Entry>;
}

export function ProviderLink({ provider, next }: { provider: string; next: string }): ReactNode {
  return (
    <a className="button" href={accountAddress.provider(next)}>
      Sign in with {provider}
    </a>
  );
}

export function SignInForm({ next, provider }: { next: string; provider?: string }): ReactNode {
  return (
    <Form submit={signIn} onDone={(entry) => window.location.assign(afterEntry(entry, next))}>
      <TextField name="email" label="Email" type="email" autoComplete="username" />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" />
      <SubmitButton>Sign in</SubmitButton>
      {provider && <ProviderLink provider={provider} next={next} />}
      <p>
        <Link href="/forgot-password">Forgot your password?</Link>
      </p>
    </Form>
  );
}

export function CodeForm({ next, enterCode }: { next: string; enterCode: Action<{ code: string }, Entry> }): ReactNode {
  return (
    <Form submit={(data) => enterCode({ code: textOf(data, "code") })} onDone={() => window.location.replace(next)}>
      <CodeField autoFocus />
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
  setUp: Action<Record<"name" | "email" | "password" | "code", string>, Entry>;
}): ReactNode {
  return (
    <Form submit={(data) => setUp({ ...personOf(data), ...textsOf(data, "password", "code") })}>
      <PersonFields />
      <NewPasswordField label="Password" />
      {needsCode && (
        <TextField name="code" label="Set-up code" autoComplete="off" hint="The server printed it when it started." />
      )}
      <SubmitButton>Create the account</SubmitButton>
    </Form>
  );
}
