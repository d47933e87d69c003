"use client";

import { useState, type ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { Choice, ChoiceGroup } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import type { Action } from "@/components/ui/requests";
import { listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import type { PublicChoice } from "@/lib/views/publishing/public-index";

interface PublicIndicesProps {
  choices: PublicChoice[];
  /** Null for anyone but an administrator. */
  save: Action<{ symbols: string[] }> | null;
}

const publicOf = (choices: PublicChoice[]): string[] =>
  choices.flatMap(({ symbol, isPublic }) => (isPublic ? symbol : []));

function Ticks({ choices }: { choices: PublicChoice[] }): ReactNode {
  const [ticked, setTicked] = useState(publicOf(choices));
  const tick = (symbols: string[], on: boolean): void =>
    setTicked([...ticked.filter((symbol) => !symbols.includes(symbol)), ...(on ? symbols : [])]);
  return [...groupBy(choices, ({ family }) => family)].map(([family, own]) => {
    const symbols = own.map(({ symbol }) => symbol);
    return (
      <ChoiceGroup key={family} name={family ?? "symbols"} label={family ?? "Indices"}>
        {family && (
          <Choice
            name="family"
            label={`All ${own.length}`}
            checked={symbols.every((symbol) => ticked.includes(symbol))}
            onChange={({ target }) => tick(symbols, target.checked)}
          />
        )}
        <div className={family ? "choice-grid" : undefined}>
          {own.map(({ symbol, name }) => (
            <Choice
              key={symbol}
              name="symbols"
              value={symbol}
              label={family ? symbol : `${symbol} · ${name}`}
              checked={ticked.includes(symbol)}
              onChange={({ target }) => tick([symbol], target.checked)}
            />
          ))}
        </div>
      </ChoiceGroup>
    );
  });
}

export function PublicIndicesPanel({ choices, save }: PublicIndicesProps): ReactNode {
  const open = publicOf(choices);
  return (
    <Panel
      title="Public site"
      note={open.length === 0 ? "No index is public." : `${listed(open)} ${open.length > 1 ? "are" : "is"} public.`}
    >
      <p className="soft">
        Anyone can read a public index’s levels, constituents, factsheet and methodology. Of any other, they can read
        only the released announcements, with the weights in them.
      </p>
      <div className="cluster spaced">
        {save && choices.length > 0 && (
          <FormDialog
            opener="Choose the public indices…"
            title="Choose the public indices"
            description="Their levels and constituents need no sign-in, on the site and under /api/v1/. Check that your data licences allow it."
            confirm="Save the public indices"
            submit={(data) => save({ symbols: data.getAll("symbols").map(String) })}
          >
            <Ticks choices={choices} />
          </FormDialog>
        )}
        <Link href="/public">See the site</Link>
      </div>
    </Panel>
  );
}
