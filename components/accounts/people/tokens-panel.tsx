"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { Choice, ChoiceGroup, Options, SelectField, TextField } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { formatInstant, listed } from "@/lib/core/format";
import { TOKEN_DAYS, type NewToken, type TokenView } from "@/lib/views/accounts/accounts";
import { SCOPE_RULES, type Scope } from "@/lib/workflow/token-scopes";
import { EntryRow } from "./entry-row";
import { Secret, SecretDialog } from "./secret-dialog";

interface Maker {
  scopes: Scope[];
  chosen: Scope[];
  origin: string;
  create: Action<NewToken, string>;
}

const BADGES: Record<TokenView["state"], ReactNode> = {
  active: null,
  expiring: <Badge tone="near">Expires soon</Badge>,
  expired: <Badge tone="plain">Expired</Badge>,
  suspended: <Badge tone="near">Its owner lacks the role</Badge>,
  revoked: <Badge tone="plain">Revoked</Badge>,
};

function TokenDialog({ scopes, chosen, origin, create }: Maker): ReactNode {
  return (
    <SecretDialog
      opener="Make a token…"
      openerClass="button compact"
      title="Make a token"
      description="Whoever has it acts as you, within its scopes and for as long as your roles allow them."
      confirm="Make the token"
      submit={(data) =>
        create({
          name: textOf(data, "name"),
          scopes: scopes.filter((scope) => data.getAll("scopes").includes(scope)),
          days: Number(textOf(data, "days")),
        })
      }
      show={(token) => (
        <Secret label="The token" lines={[token]}>
          Send it to <code>{origin}/api/</code> in the header <code>Authorization: Bearer TOKEN</code>.
        </Secret>
      )}
    >
      <TextField name="name" label="Name" hint="The script or the vendor that will use it." autoComplete="off" />
      <ChoiceGroup name="scopes" label="Scopes">
        {scopes.map((scope) => (
          <Choice
            key={scope}
            name="scopes"
            value={scope}
            label={SCOPE_RULES[scope].name}
            hint={SCOPE_RULES[scope].use}
            defaultChecked={chosen.includes(scope)}
          />
        ))}
      </ChoiceGroup>
      <SelectField name="days" label="Expires after" defaultValue={90}>
        <Options of={TOKEN_DAYS.map((days) => [days, `${days} days`])} />
      </SelectField>
    </SecretDialog>
  );
}

function describe({ owner, scopes, expiresAt, usedAt, state }: TokenView): string {
  const expiry = expiresAt
    ? `${state === "expired" ? "Expired" : "Expires"} ${formatInstant(expiresAt)}. `
    : "No expiry. ";
  const use = usedAt ? `Last used ${formatInstant(usedAt)}.` : "No use recorded.";
  return `${listed(scopes.map((scope) => SCOPE_RULES[scope].name))}, as ${owner}. ${state === "revoked" ? "" : expiry}${use}`;
}

interface TokensProps {
  title: string;
  empty: string;
  tokens: TokenView[];
  /** Left out on somebody else's page. */
  maker?: Maker;
  revoke: Action<string>;
}

export function TokensPanel({ title, empty, tokens, maker, revoke }: TokensProps): ReactNode {
  return (
    <Panel title={title} actions={maker && <TokenDialog {...maker} />}>
      {tokens.length === 0 && <p className="soft">{empty}</p>}
      <ul className="stack" aria-label="Tokens">
        {tokens.map((token) => (
          <EntryRow
            key={token.id}
            title={
              <>
                <b>{token.name}</b> <code>…{token.ending}</code> {BADGES[token.state]}
              </>
            }
            detail={describe(token)}
          >
            {token.state !== "revoked" && token.state !== "expired" && (
              <FormDialog
                opener="Revoke…"
                openerClass="button compact"
                title={`Revoke “${token.name}”`}
                description="Its requests are refused at once, and its streams end within seconds. This cannot be undone."
                confirm="Revoke the token"
                submit={() => revoke(token.id)}
              />
            )}
          </EntryRow>
        ))}
      </ul>
    </Panel>
  );
}
