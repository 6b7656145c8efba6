import { requireRole } from "@/lib/console/actors/actor";
import type { Actor, Role } from "@/lib/console/actors/roles";
import { PdsError } from "@/lib/errors";

/** In place of `requireRole`, for whatever gives access: a stolen key must not get any that outlasts it. */
export function requireInPerson(role: Role): Actor {
  const actor = requireRole(role);
  if (actor.byKey)
    throw new PdsError("FORBIDDEN", "An API key cannot make keys or change users. Sign in, and do it in the browser.");
  return actor;
}
