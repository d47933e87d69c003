"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { address } from "@/lib/views/addresses";
import { Form } from "../ui/form";
import type { Action } from "../ui/requests";
import { SubmitButton } from "../ui/submit-button";
import type { Read } from "./proposal-actions";

export function PublishForm({ read, publish }: { read: Read; publish: Action<Read, string> }): ReactNode {
  return (
    <Form submit={() => publish(read)}>
      <p>
        Anyone can read it from that moment, at a permanent address. It can be superseded, but never edited or taken
        down.
      </p>
      <div className="cluster">
        <SubmitButton>Publish this notice now</SubmitButton>
        <Link className="button" href={address.proposal(read.proposalId)}>
          Not yet
        </Link>
      </div>
    </Form>
  );
}
