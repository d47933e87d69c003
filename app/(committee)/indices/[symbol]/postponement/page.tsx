import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { previewProposalAction, saveProposalAction } from "@/app/(committee)/proposals/actions";
import { PostponementForm } from "@/components/decisions/postponements/postponement-form";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { EmptyCard } from "@/components/ui/card";
import { listPostponable } from "@/lib/server/decisions/postponements/list-postponable";
import { proposalToEdit } from "@/lib/server/decisions/proposals/write-proposal";

export const metadata: Metadata = { title: "Postpone or cancel" };

const actions = { preview: previewProposalAction, save: saveProposalAction };

export default committeePage<"symbol">(async (user, { params, query }) => {
  const { index, changes } = await listPostponable(user, params.symbol);
  const editing = await proposalToEdit(user, "postponement", query.get("edit") ?? undefined);
  const wanted = editing?.content.request.terms.changeId ?? query.get("change");
  // A link to one change must never open the form on another.
  const first = wanted ? changes.find(({ id }) => id === wanted) : changes[0];
  return (
    <>
      <IndexPageHeading
        index={index}
        here="Postponement"
        title="Postpone or cancel an announced change"
        lede="The committee votes on this, and it has an announcement of its own. The change keeps its date until that is published."
      />
      {first ? (
        <PostponementForm
          {...{ changes, first, editing, actions }}
          indexSymbol={index.symbol}
          familyFirst={query.has("family")}
        />
      ) : (
        <EmptyCard>
          {wanted
            ? "That change is no longer waiting for its date, so it cannot be postponed."
            : `${index.symbol} has no announced change that is still to take effect.`}
        </EmptyCard>
      )}
    </>
  );
});
