import { deleteApplication } from "@/lib/console/applications/delete-application";
import { getApplication } from "@/lib/console/applications/get-application";
import { saveApplication } from "@/lib/console/applications/save-application";
import { listExternalNames, markExternal } from "@/lib/console/completeness/expectations";
import { addDelivery } from "@/lib/console/deliveries/add-delivery";
import { addVersion } from "@/lib/console/deliveries/add-version";
import { applicationListSchema, listApplications } from "@/lib/console/overview/list-applications";
import { addSample } from "@/lib/console/sample/add-sample";
import { addDeliverySchema, addVersionSchema, applicationSchema, externalNameSchema } from "@/lib/console/schemas";
import { getVersion } from "@/lib/console/versions/get-version";
import { listVersions, versionListSchema } from "@/lib/console/versions/list-versions";
import { suggestVersionName } from "@/lib/console/versions/suggest-version-name";
import { operation } from "./operation";
import { application, externalNames, pageOf, version } from "./replies";

const saved = async (input: { id?: number; name: string }): Promise<unknown> =>
  getApplication({ id: await saveApplication(input) });

const getExternalNames = async ({ id }: { id: number }): Promise<unknown> => ({
  names: await listExternalNames({ applicationId: id }),
});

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
  operation("GET /applications/{id}/external-names", {
    summary: "List the names that its deliveries are not expected to hold",
    role: "viewer",
    reply: externalNames,
    run: getExternalNames,
  }),
  operation("POST /applications/{id}/external-names", {
    summary: "Mark a name as external for all its versions, or take that back",
    role: "deliverer",
    body: externalNameSchema.omit({ applicationId: true }),
    reply: externalNames,
    run: ({ id, body }) => markExternal({ ...body, applicationId: id }).then(() => getExternalNames({ id })),
  }),
  operation("POST /deliveries", {
    summary: "Add the next version of the application of this name, and the application too if there is none",
    role: "deliverer",
    body: addDeliverySchema,
    reply: version,
    created: true,
    run: async ({ body }) => getVersion({ versionId: (await addDelivery(body)).id }),
  }),
  operation("POST /deliveries/sample", {
    summary: "Deliver the sample application",
    role: "deliverer",
    reply: version,
    created: true,
    run: async () => getVersion(await addSample()),
  }),
];
