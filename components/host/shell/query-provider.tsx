"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";

// A preview is kept only while it is on the screen, since any close or approval can change it.
// The server may be this very machine, so being offline is no reason to wait.
const DEFAULTS = {
  queries: { staleTime: Infinity, gcTime: 0, retry: false, networkMode: "always" },
  mutations: { networkMode: "always" },
} as const;

export function QueryProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(() => new QueryClient({ defaultOptions: DEFAULTS }));
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
