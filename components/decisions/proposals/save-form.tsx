"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Form, SubmitButton } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { address } from "@/lib/views/addresses";
import type { Read } from "./proposal-actions";

export interface WritingActions<Input, Preview> {
  preview: Action<{ input: Input; ownId?: string }, Preview>;
  /** Gives the proposal's id. */
  save: Action<{ input: Input; editing?: Read; draft: boolean }, string>;
}

interface SaveFormProps<Input> extends Pick<WritingActions<Input, unknown>, "save"> {
  input: NoInfer<Input>;
  editing?: Read;
  disabled: boolean;
  onSaved?: () => void;
  children: ReactNode;
}

/** Saves a proposal of any kind, and opens it. */
export function SaveForm<Input>(props: SaveFormProps<Input>): ReactNode {
  const { input, editing, save, disabled, onSaved, children } = props;
  const router = useRouter();
  const open = (id: string): void => {
    onSaved?.();
    router.push(address.proposal(id));
  };
  return (
    <Form submit={(data) => save({ input, editing, draft: data.has("draft") })} onDone={open}>
      {children}
      <div className="cluster">
        <SubmitButton disabled={disabled}>{editing ? "Save, and void any votes" : "Put to the vote"}</SubmitButton>
        {!editing && (
          <SubmitButton className="button" name="draft" value="yes" disabled={disabled}>
            Save as a draft
          </SubmitButton>
        )}
      </div>
    </Form>
  );
}
