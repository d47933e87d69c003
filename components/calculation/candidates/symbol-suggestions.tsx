"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useId, useState, type ComponentProps, type ReactNode } from "react";
import { getOutcome } from "@/components/ui/requests";
import { useDebounced } from "@/components/ui/use-preview";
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

interface SymbolSearchProps extends ComponentProps<"input"> {
  date: string | null;
  onSymbol: (symbol: string) => void;
  button: ReactNode;
}

/** A form that asks for one symbol. */
export function SymbolSearch({ date, onSymbol, button, role, ...input }: SymbolSearchProps): ReactNode {
  const [text, setText] = useState("");
  const listId = useId();
  const submit = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    if (text.trim()) onSymbol(text.trim().toUpperCase());
  };
  return (
    <form className="cluster" role={role} onSubmit={submit}>
      <input
        {...input}
        list={listId}
        autoComplete="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <SymbolSuggestions id={listId} text={text} date={date} />
      {button}
    </form>
  );
}
