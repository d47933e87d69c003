"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { Panel, TextCallout } from "@/components/ui/card";
import { Form, SubmitButton } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { formatNumber } from "@/lib/core/format";
import type { ResponseInput } from "@/lib/views/decisions/consultation";
import { RESPONSE_LIMITS } from "@/lib/workflow/consultation";
import { ResponseFields, responseIn } from "./response-fields";

function Receipt({ receipt }: { receipt: string }): ReactNode {
  const status = useRef<HTMLDivElement>(null);
  useEffect(() => status.current?.focus(), []);
  return (
    <div ref={status} role="status" tabIndex={-1}>
      <TextCallout tone="pass" title="✓ Your response is recorded">
        The committee sees it before it votes. Quote <code>{receipt}</code> if you write about it.
      </TextCallout>
    </div>
  );
}

export function ResponseForm({
  reference,
  respond,
}: {
  reference: string;
  respond: Action<ResponseInput, string>;
}): ReactNode {
  const [receipt, setReceipt] = useState<string | null>(null);
  if (receipt) return <Receipt receipt={receipt} />;
  const { anHour, inAll } = RESPONSE_LIMITS;
  return (
    <div className="screen-only">
      <Panel
        title="Respond"
        note={`Your name, address and response go to the index committee and are kept with its decision. Only the number of responses is published. This form takes ${anHour} responses an hour, and ${formatNumber(inAll)} in all.`}
      >
        <Form submit={(data) => respond(responseIn(data, reference))} onDone={setReceipt}>
          <ResponseFields own />
          <div>
            <SubmitButton>Send the response</SubmitButton>
          </div>
        </Form>
      </Panel>
    </div>
  );
}
