import type { ReactNode } from "react";
import { TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { address } from "@/lib/views/addresses";

export function Published({ references }: { references: string[] }): ReactNode {
  return references.map((reference) => (
    <TextCallout key={reference} tone="pass" title={`✓ Published as ${reference}`}>
      <Link href={address.announcement(reference)}>Open the public announcement</Link>
    </TextCallout>
  ));
}
