import { usePathname, useRouter } from "next/navigation";
import { useTransition } from "react";
import { withQuery } from "@/lib/views/addresses";

type Settings = Record<string, string | undefined>;

/** For a list that the server filters and pages. A change of filter goes back to the first page. */
export function useFilter(filter: Settings): { change: (changes: Settings) => void; busy: boolean } {
  const [router, path] = [useRouter(), usePathname()];
  const [busy, startTransition] = useTransition();
  const change = (changes: Settings): void => {
    const query = Object.fromEntries(Object.entries({ ...filter, ...changes }).filter(([, value]) => value));
    startTransition(() => router.push(withQuery(path, query), { scroll: "page" in changes }));
  };
  return { change, busy };
}
