import * as z from "zod";
import { addStandardLibraries } from "@/lib/console/libraries/add-standard-libraries";
import { deleteLibrary } from "@/lib/console/libraries/delete-library";
import { exportLibraries } from "@/lib/console/libraries/export-libraries";
import { importLibraries, previewImport } from "@/lib/console/libraries/import-libraries";
import { getLibrary, libraryListSchema, listLibraries } from "@/lib/console/libraries/list-libraries";
import { previewStandardLibraries } from "@/lib/console/libraries/preview-standard-libraries";
import { saveLibrary } from "@/lib/console/libraries/save-library";
import { importSchema } from "@/lib/console/schemas";
import { librarySchema } from "@/lib/extraction/settings/settings";
import { operation } from "./operation";
import { library, libraryChanges, pageOf, standardLibraries } from "./replies";

export const LIBRARY_OPERATIONS = [
  operation("GET /libraries", {
    summary: "List the libraries",
    role: "viewer",
    query: libraryListSchema,
    reply: pageOf(library),
    run: ({ query }) => listLibraries(query),
  }),
  operation("POST /libraries", {
    summary: "Add a library",
    role: "administrator",
    body: librarySchema,
    reply: library,
    created: true,
    run: async ({ body }) => getLibrary({ id: await saveLibrary({ library: body }) }),
  }),
  operation("GET /libraries/{id}", { summary: "Get a library", role: "viewer", reply: library, run: getLibrary }),
  operation("PUT /libraries/{id}", {
    summary: "Replace a library, if it still has this revision",
    role: "administrator",
    body: librarySchema.extend({ revision: z.int() }),
    reply: library,
    run: async ({ id, body: { revision, ...changed } }) =>
      getLibrary({ id: await saveLibrary({ library: changed, edited: { id, revision } }) }),
  }),
  operation("DELETE /libraries/{id}", { summary: "Delete a library", role: "administrator", run: deleteLibrary }),
  operation("GET /libraries/export", {
    summary: "Get the libraries as a settings file",
    role: "viewer",
    reply: ["application/json"],
    run: exportLibraries,
  }),
  operation("POST /libraries/import", {
    summary: "Add and replace the libraries of a settings file, all or none",
    role: "administrator",
    body: importSchema,
    run: ({ body }) => importLibraries(body),
  }),
  operation("POST /libraries/import-preview", {
    summary: "Compare the libraries of a settings file with the table, and change nothing",
    role: "administrator",
    body: importSchema.pick({ pdsLibraries: true }),
    reply: libraryChanges,
    run: async ({ body }) => ({ libraries: await previewImport(body) }),
  }),
  operation("GET /libraries/standard", {
    summary: "List the standard libraries, and which of them the table has",
    role: "administrator",
    reply: standardLibraries,
    run: async () => ({ libraries: await previewStandardLibraries() }),
  }),
  operation("POST /libraries/standard", {
    summary: "Add the standard libraries that the table lacks",
    role: "administrator",
    reply: z.object({ added: z.array(z.string()).describe("Their extensions.") }),
    run: async () => ({ added: await addStandardLibraries() }),
  }),
];
