"use client";

import { useSyncExternalStore, type ComponentProps, type ReactNode } from "react";
import { useForm } from "./form";

const never = (): (() => void) => () => undefined;

/** False until the page's scripts have taken over. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}

export function SubmitButton({
  className = "button primary",
  disabled,
  ...props
}: ComponentProps<"button">): ReactNode {
  const { pending } = useForm();
  const hydrated = useHydrated();
  // While it is pending it stays focusable, so that a keyboard user keeps their place.
  return (
    <button
      type="submit"
      className={className}
      disabled={disabled || !hydrated}
      aria-disabled={pending || undefined}
      {...props}
    />
  );
}
