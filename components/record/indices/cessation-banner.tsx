import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { address } from "@/lib/views/addresses";
import { cessationSentence, type CessationView } from "@/lib/views/record/cessation";

interface CessationProps {
  symbol: string;
  cessation: CessationView | null;
}

export function CessationBanner({ symbol, cessation }: CessationProps): ReactNode {
  if (!cessation) return null;
  const { ceased, reference } = cessation;
  return (
    <TextCallout
      tone={ceased ? "breach" : "near"}
      title={`${ceased ? "✕" : "△"} ${cessationSentence(symbol, cessation)}`}
    >
      {ceased ? "It is no longer calculated or maintained." : "From then on it is not calculated or maintained."} See
      the announcement <Link href={address.announcement(reference)}>{reference}</Link>.
    </TextCallout>
  );
}

export function CessationBadge({ cessation }: Pick<CessationProps, "cessation">): ReactNode {
  return (
    cessation && <Badge tone={cessation.ceased ? "breach" : "near"}>{cessation.ceased ? "Ceased" : "Ceasing"}</Badge>
  );
}
