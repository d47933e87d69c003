"use client";

import { useQuery } from "@tanstack/react-query";
import { useId, useState, type ReactNode } from "react";
import { Card, Part } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { getOutcome } from "@/components/ui/requests";
import { nameAndSymbol } from "@/lib/core/format-text";
import { withQuery } from "@/lib/views/addresses";
import type { CandidatesQuery, WhyNot } from "@/lib/views/calculation/candidates";
import { ScreenList } from "./screen-list";
import { SymbolSuggestions } from "./symbol-suggestions";

export function WhyNotSearch({ date, onAsk }: { date: string; onAsk: (symbol: string) => void }): ReactNode {
  const [text, setText] = useState("");
  const listId = useId();
  return (
    <form
      className="cluster"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) onAsk(text.trim().toUpperCase());
      }}
    >
      <input
        className="input compact"
        aria-label="Why not this symbol?"
        placeholder="Why not… (any symbol)"
        list={listId}
        autoComplete="off"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <SymbolSuggestions id={listId} text={text} date={date} />
      <button className="button compact">Explain</button>
    </form>
  );
}

interface WhyNotCardProps {
  query: CandidatesQuery;
  symbol: string;
  proposeHref: ((symbol: string) => string) | null;
  onClose: () => void;
}

export function WhyNotCard({ query, symbol, proposeHref, onClose }: WhyNotCardProps): ReactNode {
  const { indexSymbol, remove, date, assumptions } = query;
  const url = withQuery("/api/why-not", { index: indexSymbol, remove, date, assume: assumptions, symbol });
  const { data } = useQuery({ queryKey: [url], queryFn: () => getOutcome<WhyNot>(url) });
  const answer = data?.ok ? data.value : null;
  const close = (
    <button type="button" className="link" onClick={onClose}>
      Close
    </button>
  );
  return (
    <Card>
      <Part title={`Why not ${answer ? nameAndSymbol(answer.security) : symbol}?`} actions={close}>
        <p role="status">{!data ? "Looking…" : data.ok ? data.value.verdict : data.refusal.message}</p>
      </Part>
      {answer && answer.screens.length > 0 && (
        <Part>
          <ScreenList screens={answer.screens} />
          {proposeHref && (
            <Link className="button" href={proposeHref(answer.security.symbol)}>
              Propose {answer.security.symbol}…
            </Link>
          )}
        </Part>
      )}
    </Card>
  );
}
