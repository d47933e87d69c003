import { useSearchParams } from "next/navigation";

type Changes = Record<string, string | string[] | null>;

/** Keeps a view's settings in its address, so that it can be sent to a colleague. Null removes one. */
export function useUrlState(): [URLSearchParams, (changes: Changes) => void] {
  const params = useSearchParams();
  const update = (changes: Changes): void => {
    const next = new URLSearchParams(window.location.search);
    for (const [name, values] of Object.entries(changes)) {
      next.delete(name);
      for (const value of [values ?? []].flat()) next.append(name, value);
    }
    window.history.replaceState(null, "", next.size > 0 ? `?${next}` : window.location.pathname);
  };
  return [params, update];
}
