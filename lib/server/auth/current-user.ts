import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { Refusal } from "@/lib/core/problems";
import { parseRoles, type Actor } from "@/lib/workflow/roles";
import { database } from "../database/client";
import { getAuth } from "./auth";

/** Roles are read afresh for each request, so that a change of role holds at once. */
export const currentUser = cache(async (): Promise<Actor | null> => {
  // From cookies(), which unlike headers() holds a session that an action has just replaced.
  const request = { headers: new Headers({ cookie: (await cookies()).toString() }) };
  const session = await (await getAuth()).api.getSession(request);
  const user = session && (await database().user.findUnique({ where: { id: session.user.id } }));
  return user && !user.disabled ? { id: user.id, name: user.name, roles: parseRoles(user.roles) } : null;
});

/** For pages. Each one calls it: a layout does not guard what lies under it. */
export async function pageUser(): Promise<Actor> {
  const user = await currentUser();
  if (user) return user;
  const wanted = (await headers()).get("x-plumbline-path") ?? "/";
  redirect(wanted === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(wanted)}`);
}

/** For actions and routes. */
export async function requireUser(): Promise<Actor> {
  const user = await currentUser();
  if (user) return user;
  throw new Refusal("signed-out", "You are signed out. Sign in again in another tab, then repeat this here.");
}
