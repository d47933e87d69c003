"use client";

import { useRouter } from "next/navigation";
import { useId, useState, type ReactNode } from "react";
import { address } from "@/lib/views/addresses";
import { SymbolSuggestions } from "../candidates/symbol-suggestions";

export function FindSecurity(): ReactNode {
  const router = useRouter();
  const [text, setText] = useState("");
  const listId = useId();
  return (
    <form
      className="cluster"
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) router.push(address.security(text.trim().toUpperCase()));
      }}
    >
      <input
        className="input"
        size={16}
        aria-label="Find a security"
        placeholder="Find a security"
        list={listId}
        autoComplete="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <SymbolSuggestions id={listId} text={text} date={null} />
      <button className="button">Open</button>
    </form>
  );
}
