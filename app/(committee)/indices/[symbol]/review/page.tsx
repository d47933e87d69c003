import { committeePage } from "@/app/(committee)/committee-page";
import { enterValuesAction, previewReviewAction } from "@/app/(committee)/indices/actions";
import { ReviewScreen } from "@/components/calculation/reviews/review-screen";
import { previewReview } from "@/lib/server/calculation/previews/preview-review";
import { outcomeOf } from "@/lib/server/platform/log";
import { reviewQuery } from "@/lib/views/calculation/review";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Preview");

const actions = { preview: previewReviewAction, enterValues: enterValuesAction };

export default committeePage<"symbol">(async (user, { params, query: search }) => {
  const symbol = params.symbol.toUpperCase();
  const query = reviewQuery(symbol, search);
  const outcome = await outcomeOf(() => previewReview(user, query));
  // An address that is refused still gets the controls to fix it with.
  const { result, ...subject } = outcome.ok
    ? outcome.value
    : await previewReview(user, reviewQuery(symbol, new URLSearchParams()));
  return <ReviewScreen subject={subject} first={{ query, outcome }} user={user} actions={actions} />;
});
