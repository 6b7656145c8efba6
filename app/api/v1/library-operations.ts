import * as z from "zod";
import { deleteLibrary } from "@/lib/console/libraries/delete-library";
import { getLibrary, libraryListSchema, listLibraries } from "@/lib/console/libraries/list-libraries";
import { saveLibrary } from "@/lib/console/libraries/save-library";
import { librarySchema } from "@/lib/extraction/settings/settings";
import { operation } from "./operation";
import { library, pageOf } from "./replies";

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
];
