import { AsyncLocalStorage } from "node:async_hooks";
import { PdsError } from "@/lib/errors";
import { type Actor, hasRole, type Role } from "./roles";

export const LOCAL_USER: Actor = { name: "Local user", role: "administrator" };

// Next loads this module once per bundle, and the server that authenticates loads it too.
const shared = globalThis as { pdsActors?: AsyncLocalStorage<Actor | undefined>; pdsProcessActor?: Actor };
shared.pdsActors ??= new AsyncLocalStorage();
const actors = shared.pdsActors;

/** Runs a request's work, and all that follows from it, as someone or as nobody. */
export function actAs<T>(actor: Actor | undefined, work: () => T): T {
  return actors.run(actor, work);
}

/** For commands and jobs: whoever can start them can read the data folder anyway. The web server never calls this. */
export function trustProcess(): void {
  shared.pdsProcessActor = { name: "Command line", role: "administrator" };
}

export function currentActor(): Actor | undefined {
  return actors.getStore() ?? shared.pdsProcessActor;
}

/** The first line of a use case. */
export function requireRole(role: Role): Actor {
  const actor = currentActor();
  if (!actor) throw new PdsError("UNAUTHENTICATED", "Sign in, or send an API key.");
  if (!hasRole(actor, role))
    throw new PdsError("FORBIDDEN", `This takes the role ${role}, and yours is ${actor.role}. Ask an administrator.`);
  return actor;
}
