"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { getOutcome } from "@/components/ui/requests";
import { useDebounced } from "@/components/ui/use-debounced";
import { withQuery } from "@/lib/views/addresses";
import type { SecurityRef } from "@/lib/views/market/securities";

/** The list behind an input: securities whose symbol or name matches what is typed. */
export function SymbolSuggestions({ id, text, date }: { id: string; text: string; date: string | null }): ReactNode {
  const search = useDebounced(text.trim(), 120);
  const { data } = useQuery({
    queryKey: ["securities", search, date],
    queryFn: () => getOutcome<SecurityRef[]>(withQuery("/api/securities", { search, date })),
    enabled: search !== "",
    placeholderData: keepPreviousData,
  });
  return (
    <datalist id={id}>
      {(data?.ok ? data.value : []).map((security) => (
        <option key={security.id} value={security.symbol}>
          {security.name}
        </option>
      ))}
    </datalist>
  );
}
