/** Each may do all that the ones before it may. Screens ask this too, so this file imports no server code. */
export const ROLES = ["viewer", "deliverer", "administrator"] as const;
export type Role = (typeof ROLES)[number];

export interface Actor {
  /** Absent for the command line, and for whoever uses a console whose sign-in is off. */
  userId?: string;
  name: string;
  role: Role;
  /** The request came with an API key, and not from a session. */
  byKey?: boolean;
}

export function hasRole(actor: Actor | undefined, role: Role): boolean {
  return actor !== undefined && ROLES.indexOf(actor.role) >= ROLES.indexOf(role);
}
