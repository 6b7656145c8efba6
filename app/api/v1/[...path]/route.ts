import { idOf } from "@/app/pages";
import { parsed } from "@/app/parsed";
import { attachment, bodyOf, queryOf, respond } from "@/app/respond";
import type { Download } from "@/lib/console/downloads/download";
import { causeOf, PdsError } from "@/lib/errors";
import { type Operation, statusOf } from "../operation";
import { OPERATIONS_BY_TAG } from "../operations";

const at = (parts: string[]): Operation[] =>
  Object.values(OPERATIONS_BY_TAG)
    .flat()
    .filter(({ path }) => path === `/${parts.join("/")}`);

function find(method: string, parts: string[]): Operation {
  // A word, as in /libraries/export, goes before an id.
  const named = at(parts);
  const here = named.length > 0 ? named : at(parts.map((part, index) => (index === 1 ? "{id}" : part)));
  const found = here.find((operation) => operation.method === (method === "HEAD" ? "GET" : method));
  if (found) return found;
  if (here.length > 0)
    throw new PdsError(
      "METHOD_NOT_ALLOWED",
      `This route takes ${here.map((operation) => operation.method).join(" and ")}.`,
    );
  throw new PdsError("NOT_FOUND", "There is no such route. /api/v1/docs lists them all.");
}

async function jsonOf(request: Request): Promise<unknown> {
  const text = await bodyOf(request);
  try {
    return JSON.parse(text || "{}");
  } catch (error) {
    throw new PdsError("USAGE", `The request's body is not JSON: ${causeOf(error)}.`);
  }
}

function answer(request: Request, { params }: { params: Promise<{ path: string[] }> }): Promise<Response> {
  return respond(async () => {
    const { path } = await params;
    const operation = find(request.method, path);
    const { query, body, reply } = operation;
    const result = await operation.run({
      id: idOf(path[1]),
      query: query && parsed(query, queryOf(request)),
      body: body && parsed(body, await jsonOf(request)),
    });
    if (Array.isArray(reply)) return attachment(result as Download);
    const init = { status: statusOf(operation), headers: { "Cache-Control": "no-store" } };
    return reply ? Response.json(reply.parse(JSON.parse(JSON.stringify(result))), init) : new Response(null, init);
  });
}

export { answer as DELETE, answer as GET, answer as PATCH, answer as POST, answer as PUT };
