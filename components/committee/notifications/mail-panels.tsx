"use client";

import { useState, type ReactNode } from "react";
import { Callout, Panel, TextCallout } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Form, SubmitButton } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { formatInstant } from "@/lib/core/format";
import type { NotificationsView, Outbox } from "@/lib/views/committee/notifications";

export function MailPanel({
  mail: { available, wanted, email },
  setWanted,
}: Pick<NotificationsView, "mail"> & { setWanted: Action<boolean> }): ReactNode {
  if (!available) return <Panel title="Email" note="No mail server is set, so notifications appear only here." />;
  return (
    <Panel
      title="Email"
      note={wanted ? `${email} gets an alert for new notifications, without their content.` : "It is off for you."}
    >
      <Form submit={() => setWanted(!wanted)}>
        <div>
          <SubmitButton className="button">Turn email {wanted ? "off" : "on"}</SubmitButton>
        </div>
      </Form>
    </Panel>
  );
}

export function OutboxPanel({
  outbox,
  test,
  retry,
}: {
  outbox: Outbox;
  test: Action<void>;
  retry: Action<void>;
}): ReactNode {
  const { server, problem, waiting, lastSentAt } = outbox;
  const [queued, setQueued] = useState(false);
  return (
    <Panel title="The mail server">
      {problem && (
        <TextCallout tone="breach" title="✕ Mail cannot be sent, and is waiting in the outbox">
          {problem}
        </TextCallout>
      )}
      {!server && !problem && (
        <p className="soft">
          To send email, set <code>PLUMBLINE_SMTP_URL</code> and <code>PLUMBLINE_MAIL_FROM</code>, and restart.
        </p>
      )}
      {server && (
        <Facts items={{ Server: server, "Last mail to you": lastSentAt ? formatInstant(lastSentAt) : "None yet" }} />
      )}
      {waiting.map(({ name, email, error, nextTry }) => (
        <Callout key={email} tone="near" title={`△ Not delivered to ${name} (${email})`}>
          <p>{error}</p>
          <p>
            {nextTry ? `The next try is at ${formatInstant(nextTry)}.` : "The server rejected the address permanently."}
          </p>
        </Callout>
      ))}
      {server && (
        <Form submit={(data) => (data.has("retry") ? retry() : test())} onDone={() => setQueued(true)}>
          <div className="cluster">
            <SubmitButton className="button">Send me a test</SubmitButton>
            {waiting.length > 0 && (
              <SubmitButton className="button" name="retry" value="yes">
                Try again now
              </SubmitButton>
            )}
          </div>
          <p className="soft" role="status">
            {queued && "It is in the outbox. Reload in a moment to see how it went."}
          </p>
        </Form>
      )}
    </Panel>
  );
}
