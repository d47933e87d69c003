import { committeePage } from "@/app/(committee)/committee-page";
import { enterValuesAction, previewReviewAction } from "@/app/(committee)/indices/actions";
import { ReviewScreen } from "@/components/reviews/review-screen";
import { outcomeOf } from "@/lib/server/log";
import { previewReview } from "@/lib/server/reviews/preview-review";
import { queryOf } from "@/lib/server/web/page-props";
import { reviewQuery } from "@/lib/views/review";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Review");

const actions = { preview: previewReviewAction, enterValues: enterValuesAction };

export default committeePage<"symbol">(async (user, props) => {
  const symbol = (await props.params).symbol.toUpperCase();
  const query = reviewQuery(symbol, await queryOf(props));
  const outcome = await outcomeOf(() => previewReview(user, query));
  // An address that is refused still gets the controls to mend it with.
  const { result, ...subject } = outcome.ok
    ? outcome.value
    : await previewReview(user, reviewQuery(symbol, new URLSearchParams()));
  return <ReviewScreen subject={subject} first={{ query, outcome }} user={user} actions={actions} />;
});
