import * as z from "zod";
import manifest from "@/package.json";
import { type Operation, statusOf } from "./operation";
import { OPERATIONS_BY_TAG } from "./operations";
import { problem } from "./replies";

type Schema = z.core.JSONSchema.BaseSchema;

export interface Described {
  tags: string[];
  summary: string;
  description: string;
  "x-role": string;
  parameters: { name: string; in: string; required: boolean; schema: unknown }[];
  requestBody?: { content: Record<string, { schema?: Schema }> };
  responses: Record<string, { description: string; content?: Record<string, { schema?: Schema }> }>;
}

/** As input, so that replies are free to gain fields. */
function schemaOf(schema: z.ZodType): Schema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return rest;
}

const json = (schema: z.ZodType) => ({ "application/json": { schema: schemaOf(schema) } });
const refusal = {
  description: "A refusal",
  content: { "application/problem+json": { schema: { $ref: "#/components/schemas/Problem" } } },
};

function describe(operation: Operation, tag: string): Described {
  const { path, summary, role, inPerson, query, body, reply } = operation;
  const { properties = {} } = query ? schemaOf(query) : {};
  const needed = (name: string): boolean =>
    query?.safeParse({}).error?.issues.some(({ path }) => path[0] === name) ?? false;
  const content = Array.isArray(reply) ? Object.fromEntries(reply.map((type) => [type, {}])) : reply && json(reply);
  return {
    tags: [tag],
    summary,
    description: `Takes the role ${role}.${inPerson ? " An API key is refused: send the cookie of a session." : ""}`,
    "x-role": role,
    parameters: [
      ...(path.includes("{id}") ? [{ name: "id", in: "path", required: true, schema: { type: "integer" } }] : []),
      ...Object.entries(properties).map(([name, schema]) => ({ name, in: "query", required: needed(name), schema })),
    ],
    requestBody: body && { content: json(body) },
    responses: { [statusOf(operation)]: { description: "Done", content }, default: refusal },
  };
}

function tus(summary: string, status: number, headers: string[], withId = true): Described {
  const parameter = (name: string, place: string) => ({ name, in: place, required: true, schema: { type: "string" } });
  return {
    tags: ["Uploads"],
    summary,
    description:
      "Takes the role deliverer. Uploads follow the tus protocol 1.0.0, so any tus client can send them. Its refusals are plain text.",
    "x-role": "deliverer",
    parameters: [
      ...(withId ? [parameter("id", "path")] : []),
      ...["Tus-Resumable", ...headers].map((name) => parameter(name, "header")),
    ],
    responses: { [status]: { description: "Done" } },
  };
}

export function openApiDocument() {
  const paths: Record<string, Record<string, Described>> = {
    "/uploads": {
      post: tus(
        "Begin an upload, with `filename` in its metadata. Location ends in the uploadId",
        201,
        ["Upload-Length", "Upload-Metadata"],
        false,
      ),
    },
    "/uploads/{id}": {
      head: tus("Ask how much has arrived", 200, []),
      patch: tus("Send bytes, as application/offset+octet-stream", 204, ["Upload-Offset"]),
      delete: tus("Give up an upload", 204, []),
    },
  };
  for (const [tag, operations] of Object.entries(OPERATIONS_BY_TAG))
    for (const operation of operations)
      paths[operation.path] = { ...paths[operation.path], [operation.method.toLowerCase()]: describe(operation, tag) };
  return {
    openapi: "3.1.0",
    info: { title: "PDS Console", version: manifest.version },
    servers: [{ url: "/api/v1" }],
    security: [{ key: [] }, { bearer: [] }],
    paths,
    components: {
      schemas: { Problem: schemaOf(problem) },
      securitySchemes: {
        key: { type: "apiKey", in: "header", name: "X-API-KEY" },
        bearer: { type: "http", scheme: "bearer" },
      },
    },
  };
}
