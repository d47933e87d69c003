"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { address } from "@/lib/views/addresses";
import { SymbolSearch } from "../candidates/symbol-suggestions";

export function FindSecurity(): ReactNode {
  const router = useRouter();
  return (
    <SymbolSearch
      className="input"
      size={16}
      aria-label="Find a security"
      placeholder="Find a security"
      date={null}
      onSymbol={(symbol) => router.push(address.security(symbol))}
      button={<button className="button">Open</button>}
    />
  );
}
