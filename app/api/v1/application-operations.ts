import { deleteApplication } from "@/lib/console/applications/delete-application";
import { getApplication } from "@/lib/console/applications/get-application";
import { saveApplication } from "@/lib/console/applications/save-application";
import { addVersion } from "@/lib/console/deliveries/add-version";
import { applicationListSchema, listApplications } from "@/lib/console/overview/list-applications";
import { addVersionSchema, applicationSchema } from "@/lib/console/schemas";
import { getVersion } from "@/lib/console/versions/get-version";
import { listVersions, versionListSchema } from "@/lib/console/versions/list-versions";
import { suggestVersionName } from "@/lib/console/versions/suggest-version-name";
import { operation } from "./operation";
import { application, pageOf, version } from "./replies";

const saved = async (input: { id?: number; name: string }): Promise<unknown> =>
  getApplication({ id: await saveApplication(input) });

export const APPLICATION_OPERATIONS = [
  operation("GET /applications", {
    summary: "List the applications",
    role: "viewer",
    query: applicationListSchema,
    reply: pageOf(application),
    run: ({ query }) => listApplications(query),
  }),
  operation("POST /applications", {
    summary: "Add an application",
    role: "deliverer",
    body: applicationSchema,
    reply: application,
    created: true,
    run: ({ body }) => saved(body),
  }),
  operation("GET /applications/{id}", {
    summary: "Get an application",
    role: "viewer",
    reply: application,
    run: getApplication,
  }),
  operation("PUT /applications/{id}", {
    summary: "Rename an application",
    role: "deliverer",
    body: applicationSchema,
    reply: application,
    run: ({ id, body }) => saved({ id, ...body }),
  }),
  operation("DELETE /applications/{id}", {
    summary: "Delete an application with all its versions",
    role: "deliverer",
    run: deleteApplication,
  }),
  operation("GET /applications/{id}/versions", {
    summary: "List an application's versions",
    role: "viewer",
    query: versionListSchema,
    reply: pageOf(version),
    run: async ({ id, query }) => listVersions((await getApplication({ id })).id, query),
  }),
  operation("POST /applications/{id}/versions", {
    summary: "Add a version from a finished upload or a source folder, and start its extraction",
    role: "deliverer",
    body: addVersionSchema.omit({ applicationId: true }).partial({ name: true }),
    reply: version,
    created: true,
    run: async ({ id: applicationId, body }) =>
      getVersion({
        versionId: await addVersion({
          ...body,
          applicationId,
          name: body.name ?? (await suggestVersionName({ applicationId })),
        }),
      }),
  }),
];
