"use client";

import { useQuery } from "@tanstack/react-query";
import { useState, useSyncExternalStore, type ReactNode } from "react";
import { Panel, TextCallout } from "@/components/ui/card";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { reaching, type Action } from "@/components/ui/requests";
import { afterEntry, type Entry, type Invitee } from "@/lib/views/accounts/accounts";
import { namesOfRoles } from "@/lib/views/accounts/people";
import { NewPasswordField } from "./account-fields";
import { ProviderLink } from "./sign-in-forms";

interface LinkActions<Holder> {
  read: Action<string, Holder>;
  redeem: Action<{ secret: string; password: string }, Entry>;
}

function onHashChange(notify: () => void): () => void {
  window.addEventListener("hashchange", notify);
  return () => window.removeEventListener("hashchange", notify);
}

/** The link's secret is in the fragment, which only the browser can read. */
function LinkForm<Holder extends { email: string }>({
  read,
  redeem,
  note,
  children,
}: LinkActions<Holder> & { note: (holder: Holder) => string; children: ReactNode }): ReactNode {
  const secret = useSyncExternalStore(
    onHashChange,
    () => window.location.hash.slice(1),
    () => null,
  );
  const { data: found } = useQuery({
    queryKey: ["link", secret],
    queryFn: () => reaching(read(secret ?? "")),
    enabled: secret !== null,
    staleTime: Infinity,
  });
  if (!found) return <p aria-busy>Reading the link…</p>;
  if (!found.ok) {
    return (
      <TextCallout tone="breach" title="✕ This link does not work">
        {found.refusal.message}
      </TextCallout>
    );
  }
  return (
    <Panel>
      <p>{note(found.value)}</p>
      <Form
        submit={(data) => redeem({ secret: secret ?? "", password: textOf(data, "password") })}
        onDone={(entry) => window.location.replace(afterEntry(entry, "/"))}
      >
        <TextField name="email" label="Email" autoComplete="username" readOnly value={found.value.email} />
        {children}
      </Form>
    </Panel>
  );
}

export function InvitationForm({ provider, ...actions }: LinkActions<Invitee> & { provider?: string }): ReactNode {
  return (
    <LinkForm
      {...actions}
      note={({ name, roles }) => `${name}, you are invited as ${namesOfRoles(roles).toLowerCase()}.`}
    >
      <NewPasswordField label="Password" />
      <SubmitButton>Create the account</SubmitButton>
      {provider && <ProviderLink provider={provider} next="/" />}
    </LinkForm>
  );
}

export function ResetForm(actions: LinkActions<{ email: string }>): ReactNode {
  return (
    <LinkForm {...actions} note={() => "This also signs you out everywhere else."}>
      <NewPasswordField label="New password" />
      <SubmitButton>Set the password</SubmitButton>
    </LinkForm>
  );
}

export function ResetRequestForm({ request }: { request: Action<{ email: string }> }): ReactNode {
  const [asked, setAsked] = useState(false);
  return (
    <>
      {!asked && (
        <Form submit={(data) => request({ email: textOf(data, "email") })} onDone={() => setAsked(true)}>
          <TextField name="email" label="Email" type="email" autoComplete="username" />
          <SubmitButton>Send me a link</SubmitButton>
        </Form>
      )}
      <p role="status">
        {asked && "If that address has an account with a password, a link is on its way. It works once, for an hour."}
      </p>
    </>
  );
}
