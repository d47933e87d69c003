"use client";

import { useState, type ReactNode } from "react";
import { formatInstant } from "@/lib/core/format-date";
import type { FeedTokenView } from "@/lib/views/intraday";
import { Badge } from "../ui/badge";
import { Callout } from "../ui/callout";
import { Panel } from "../ui/card";
import { CloseDialogButton, Dialog, FormDialog } from "../ui/dialog";
import { TextField } from "../ui/fields";
import { Form, textOf } from "../ui/form";
import type { Action } from "../ui/requests";
import { SubmitButton } from "../ui/submit-button";

interface FeedTokensProps {
  /** Null for anyone but an administrator. */
  tokens: FeedTokenView[] | null;
  hasFeed: boolean;
  origin: string;
  actions: { create: Action<{ name: string }, string>; revoke: Action<string> };
}

function NewToken({ create, origin }: { create: FeedTokensProps["actions"]["create"]; origin: string }): ReactNode {
  const [token, setToken] = useState<string | null>(null);
  if (token) {
    return (
      <>
        <Callout tone="near" title="△ Copy it now">
          <p>Plumbline keeps only its hash, and cannot show it again.</p>
        </Callout>
        <input
          className="input"
          aria-label="The token"
          readOnly
          autoFocus
          value={token}
          onFocus={({ target }) => target.select()}
        />
        <p className="soft">
          The feed posts its trades to <code>{origin}/api/intraday/ticks</code>, with the header{" "}
          <code>Authorization: Bearer</code> and the token.
        </p>
        <div>
          <CloseDialogButton>Done</CloseDialogButton>
        </div>
      </>
    );
  }
  return (
    <Form submit={(data) => create({ name: textOf(data, "name") })} onDone={setToken}>
      <TextField name="name" label="Name" hint="The vendor or the system that will use it." autoComplete="off" />
      <div className="cluster">
        <SubmitButton>Make the token</SubmitButton>
        <CloseDialogButton>Cancel</CloseDialogButton>
      </div>
    </Form>
  );
}

export function FeedTokens({ tokens, hasFeed, origin, actions }: FeedTokensProps): ReactNode {
  if (!tokens) {
    const note = `${hasFeed ? "A feed may send trades." : "No feed is set up."} An administrator makes and revokes its tokens.`;
    return <Panel title="Feed" note={note} />;
  }
  const maker = (
    <Dialog
      opener="Make a token…"
      openerClass="button compact"
      title="Make a feed token"
      description="Whoever has it can send trades and read the live values of every index, and nothing else."
    >
      {() => <NewToken create={actions.create} origin={origin} />}
    </Dialog>
  );
  return (
    <Panel title="Feed" actions={maker}>
      {tokens.length === 0 && <p className="soft">A feed needs a token to send trades.</p>}
      {tokens.map(({ id, name, ending, createdBy, createdAt, revokedAt }) => (
        <div className="pair" key={id}>
          <p className="typed">
            <b>{name}</b> <code>…{ending}</code>
            <br />
            <span className="soft small">
              {revokedAt ? `Revoked ${formatInstant(revokedAt)}` : `${createdBy}, ${formatInstant(createdAt)}`}
            </span>
          </p>
          {revokedAt ? (
            <Badge tone="plain">Revoked</Badge>
          ) : (
            <FormDialog
              opener="Revoke…"
              openerClass="button compact"
              title={`Revoke “${name}”`}
              description="Its trades are refused at once, and its streams end within a minute. This cannot be undone."
              confirm="Revoke the token"
              submit={() => actions.revoke(id)}
            />
          )}
        </div>
      ))}
    </Panel>
  );
}
