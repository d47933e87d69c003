"use client";

import type { ReactNode } from "react";
import { indexCrumbs } from "@/components/record/indices/index-page-heading";
import { EmptyCard } from "@/components/ui/card";
import { useHydrated } from "@/components/ui/form";
import { PageHeading } from "@/components/ui/page-heading";
import { DraftEditor, type DraftEditorProps } from "./draft-editor";

type DraftScreenProps = Omit<DraftEditorProps, "storageKey"> & { userId: string | null };

export function DraftScreen({ start, userId, actions }: DraftScreenProps): ReactNode {
  const { original, editing } = start;
  const hydrated = useHydrated();
  const storageKey = ["plumbline.rulebook", userId, editing ? "edit" : "copy", original?.symbol].join(".");
  const title = original ? `${editing ? "Edit" : "Copy and change"} ${original.symbol}` : "Your own index";
  const crumbs = original
    ? indexCrumbs(original, editing ? "Edit" : "Copy")
    : [{ label: "Indices", href: "/indices" }, { label: title }];
  return (
    <>
      <PageHeading
        crumbs={crumbs}
        title={title}
        lede={`${original ? "" : "This starts from a worked example. "}Change the fields or the text, and see the result beside the original. This browser keeps your changes until you save them.`}
        actions={
          <a className="button" href="/api/v1/rulebook.schema.json" target="_blank">
            JSON Schema
          </a>
        }
      />
      {hydrated ? (
        <DraftEditor key={storageKey} start={start} storageKey={storageKey} actions={actions} />
      ) : (
        <EmptyCard>Opening the editor…</EmptyCard>
      )}
    </>
  );
}
