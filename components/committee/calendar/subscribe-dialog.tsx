"use client";

import type { ReactNode } from "react";
import { CloseDialogButton, Dialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";

export function SubscribeDialog({ url, setKey }: { url: string | null; setKey: Action<boolean> }): ReactNode {
  return (
    <Dialog
      opener="Subscribe…"
      title="Subscribe from your calendar app"
      description="Your calendar then follows any change of date. It shows no unannounced proposal, and no meeting’s title or agenda."
    >
      {() => (
        <Form submit={() => setKey(!url)}>
          {url && (
            <TextField
              name="address"
              label="Your address"
              hint="It follows the index and kinds of date chosen on this page. Anyone who has it can read them, so keep it to yourself."
              value={url}
              readOnly
              onFocus={({ target }) => target.select()}
            />
          )}
          <div className="cluster">
            <SubmitButton className={url ? "button" : undefined}>
              {url ? "Revoke my address" : "Make my address"}
            </SubmitButton>
            <CloseDialogButton>Close</CloseDialogButton>
          </div>
        </Form>
      )}
    </Dialog>
  );
}
