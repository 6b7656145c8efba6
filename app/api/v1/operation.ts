import type { z } from "zod";
import type { Role } from "@/lib/console/actors/roles";

export type Method = "GET" | "POST" | "PUT" | "DELETE";

/** One entry gives a route its handler, its checks and its place in the OpenAPI document. */
export interface Operation<Query = unknown, Body = unknown> {
  method: Method;
  /** Its `{id}` is a number. */
  path: string;
  summary: string;
  /** For the documents. The use case enforces it. */
  role: Role;
  /** For the documents too: the use case refuses an API key. */
  inPerson?: boolean;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** The reply's schema, which also drops any field that it does not name, or the media types of a download. */
  reply?: z.ZodType | string[];
  created?: boolean;
  run(input: { id: number; query: Query; body: Body }): Promise<unknown>;
}

export function operation<Query, Body>(
  route: `${Method} /${string}`,
  details: Omit<Operation<Query, Body>, "method" | "path">,
): Operation {
  const [method, path] = route.split(" ") as [Method, string];
  return { method, path, ...details } as Operation;
}

export function statusOf({ reply, created }: Operation): number {
  return created ? 201 : reply ? 200 : 204;
}
