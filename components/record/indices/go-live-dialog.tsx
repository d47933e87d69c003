"use client";

import type { ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import type { Action } from "@/components/ui/requests";

export function GoLiveDialog({ symbol, goLive }: { symbol: string; goLive: Action<string> }): ReactNode {
  return (
    <FormDialog
      opener="Go live…"
      title={`Take ${symbol} live`}
      description="Its “today” becomes the date in New York, and new announcements no longer say that they are a rehearsal. It cannot be undone."
      confirm={`Take ${symbol} live`}
      submit={() => goLive(symbol)}
    />
  );
}
