"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ButtonLink, TextButton } from "@/components/ui/buttons";
import { Card, Part } from "@/components/ui/card";
import { getOutcome } from "@/components/ui/requests";
import { nameAndSymbol } from "@/lib/core/format";
import { withQuery } from "@/lib/views/addresses";
import type { CandidatesQuery, WhyNot } from "@/lib/views/calculation/candidates";
import { ScreenList } from "./screen-list";
import { SymbolSearch } from "./symbol-suggestions";

export function WhyNotSearch({ date, onAsk }: { date: string; onAsk: (symbol: string) => void }): ReactNode {
  return (
    <SymbolSearch
      role="search"
      className="input compact"
      aria-label="Why not this symbol?"
      placeholder="Why not… (any symbol)"
      date={date}
      onSymbol={onAsk}
      button={<button className="button compact">Explain</button>}
    />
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
  const close = <TextButton onClick={onClose}>Close</TextButton>;
  return (
    <Card>
      <Part title={`Why not ${answer ? nameAndSymbol(answer.security) : symbol}?`} actions={close}>
        <p role="status">{!data ? "Looking…" : data.ok ? data.value.verdict : data.refusal.message}</p>
      </Part>
      {answer && answer.screens.length > 0 && (
        <Part>
          <ScreenList screens={answer.screens} />
          {proposeHref && (
            <ButtonLink href={proposeHref(answer.security.symbol)}>Propose {answer.security.symbol}…</ButtonLink>
          )}
        </Part>
      )}
    </Card>
  );
}
