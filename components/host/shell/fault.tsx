"use client";

import type { ReactNode } from "react";
import { PageHeading } from "@/components/ui/page-heading";

export interface FaultProps {
  error: Error & { digest?: string };
}

export function Fault({ error }: FaultProps): ReactNode {
  const reference = error.digest
    ? ` If it happens again, give your administrator the reference ${error.digest}.`
    : " Check that the server is running.";
  return (
    <>
      <PageHeading title="This page could not be shown" lede={`Nothing that was saved is lost.${reference}`} />
      <p>
        <button type="button" className="button primary" onClick={() => window.location.reload()}>
          Try again
        </button>
      </p>
    </>
  );
}
