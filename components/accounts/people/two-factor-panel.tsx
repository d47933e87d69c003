"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { counted } from "@/lib/core/format";
import type { AccountView, Enrolment } from "@/lib/views/accounts/accounts";
import { CodeField } from "./account-fields";
import { QrCode } from "./qr-code";
import { Secret, SecretDialog, Step } from "./secret-dialog";

interface TwoFactorActions {
  start: Action<{ password: string }, Enrolment>;
  issue: Action<{ code: string }, string[]>;
  stop: Action<{ code: string }>;
}

const codeOf = (data: FormData): { code: string } => ({ code: textOf(data, "code") });

function RecoveryCodes({ codes }: { codes: string[] }): ReactNode {
  const router = useRouter();
  // The page behind catches up once these are put away.
  useEffect(() => () => router.refresh(), [router]);
  return (
    <Secret label="Your recovery codes" lines={codes}>
      Each of these recovery codes signs you in once without your phone. Do not store them on the phone.
    </Secret>
  );
}

const showCodes = (codes: string[]): ReactNode => <RecoveryCodes codes={codes} />;

function StartDialog({ hasPassword, start, issue }: TwoFactorActions & { hasPassword: boolean }): ReactNode {
  const showKey = ({ key, uri }: Enrolment): ReactNode => (
    <Step confirm="Turn it on" submit={(data) => issue(codeOf(data))} show={showCodes}>
      <QrCode text={uri} label="A QR code for your authenticator to scan" />
      <p className="typed">
        Scan this with the app, or <a href={uri}>open the app on this device</a>. You can also type in the key{" "}
        <code>{key.replace(/.{4}(?!$)/g, "$& ")}</code>
      </p>
      <CodeField autoFocus hint="The six digits that the app then shows." />
    </Step>
  );
  return (
    <SecretDialog
      opener="Turn on…"
      openerClass="button compact"
      title="Turn on two-factor sign-in"
      description="You need an authenticator app. Your other sessions will end."
      confirm="Continue"
      submit={(data) => start({ password: textOf(data, "password") })}
      show={showKey}
    >
      {hasPassword && (
        <TextField name="password" label="Your password" type="password" autoComplete="current-password" />
      )}
    </SecretDialog>
  );
}

export function TwoFactorPanel({ account, actions }: { account: AccountView; actions: TwoFactorActions }): ReactNode {
  const { recoveryCodesLeft: left, hasPassword } = account;
  if (left === null) {
    const note = "Off. With them, signing in also takes a code from your phone.";
    return (
      <Panel title="Two-factor codes" note={note} actions={<StartDialog {...actions} hasPassword={hasPassword} />} />
    );
  }
  const controls = (
    <>
      <SecretDialog
        opener="New recovery codes…"
        openerClass="button compact"
        title="Make new recovery codes"
        description="Your current recovery codes stop working."
        confirm="Make new recovery codes"
        submit={(data) => actions.issue(codeOf(data))}
        show={showCodes}
      >
        <CodeField />
      </SecretDialog>
      <FormDialog
        opener="Turn off…"
        openerClass="button compact"
        title="Turn off two-factor sign-in"
        description="Signing in will no longer take a code. To move to a new phone, turn it on again afterwards."
        confirm="Turn it off"
        submit={(data) => actions.stop(codeOf(data))}
      >
        <CodeField />
      </FormDialog>
    </>
  );
  return (
    <Panel title="Two-factor codes" note={`✓ On, with ${counted(left, "recovery code")} left.`} actions={controls} />
  );
}
