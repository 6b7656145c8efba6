"use client";

import { createContext, type ReactNode, useContext } from "react";
import { type Actor, hasRole, type Role } from "@/lib/console/actors/roles";

export const ActorContext = createContext<Actor | undefined>(undefined);

export function useActor(): Actor | undefined {
  return useContext(ActorContext);
}

/** Only to spare users controls that would refuse them. The use cases do the checking. */
export function useMay(role: Role): boolean {
  return hasRole(useActor(), role);
}

export function Only({ for: role, children }: { for: Role; children: ReactNode }): ReactNode {
  return useMay(role) && children;
}
