"use client";

import type { ReactNode } from "react";
import { TextArea } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";

export type Withdraw = Action<{ dataVersion: number; reason: string }, number>;

export function WithdrawForm({ dataVersion, withdraw }: { dataVersion: number; withdraw: Withdraw }): ReactNode {
  return (
    <Form submit={(data) => withdraw({ dataVersion, reason: textOf(data, "reason") })}>
      <TextArea name="reason" label="Why is it withdrawn?" />
      <SubmitButton>Withdraw version {dataVersion}</SubmitButton>
    </Form>
  );
}
