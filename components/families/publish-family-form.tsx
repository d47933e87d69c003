"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { counted } from "@/lib/core/format-text";
import { address } from "@/lib/views/addresses";
import type { Read } from "../proposals/proposal-actions";
import { Form } from "../ui/form";
import { SubmitButton } from "../ui/submit-button";
import type { PublishFamily, ReviewKey } from "./family-actions";

export function PublishFamilyForm({
  publish,
  ...input
}: ReviewKey & { proposals: Read[]; publish: PublishFamily }): ReactNode {
  return (
    <Form submit={() => publish(input)}>
      <p>
        Anyone can read it from that moment, at a permanent address. An index’s notice can be superseded, but never
        edited or taken down.
      </p>
      <div className="cluster">
        <SubmitButton>Publish for {counted(input.proposals.length, "index", "indices")} now</SubmitButton>
        <Link className="button" href={address.family(input.family, input.month)}>
          Not yet
        </Link>
      </div>
    </Form>
  );
}
