"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { useShownVersion } from "@/components/platform/menu-counts";
import { Callout } from "@/components/ui/card";
import type { ShownVersion } from "@/lib/views/market/shown-version";

/** Says that the page is behind the latest data, and draws it and its previews again once that has loaded. */
export function DataLoading({ shown, latest }: Pick<ShownVersion, "shown" | "latest">): ReactNode {
  const [router, queries, available = shown] = [useRouter(), useQueryClient(), useShownVersion()];
  useEffect(() => {
    if (available <= shown) return;
    router.refresh();
    void queries.invalidateQueries();
  }, [available, shown, router, queries]);
  return (
    <div role="status" data-loading>
      <Callout tone="accent" title={`Data version ${latest} is loading`}>
        This page shows version {shown}, and will update by itself. Votes, releases and closes use the new version.
      </Callout>
    </div>
  );
}
