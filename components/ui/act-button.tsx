"use client";

import type { ReactNode } from "react";
import type { Outcome } from "@/lib/core/problems";
import { Form } from "./form";
import { SubmitButton } from "./submit-button";

/** A button that does one thing, and shows any refusal beside itself. */
export function ActButton({ act, children }: { act: () => Promise<Outcome<unknown>>; children: ReactNode }): ReactNode {
  return (
    <Form className="stack tight" submit={act}>
      <div>
        <SubmitButton className="button compact">{children}</SubmitButton>
      </div>
    </Form>
  );
}
