import * as z from "zod";
import { getVendorPatterns, setVendorPatterns } from "@/lib/console/completeness/expectations";
import { getDeploymentFolder, setDeploymentFolder } from "@/lib/console/deployments/deployment-folder";
import { deploymentFolderSchema, sourceFolderSchema, vendorPatternsSchema } from "@/lib/console/schemas";
import { addSourceFolder, removeSourceFolder } from "@/lib/console/source-folders/change-source-folders";
import { listSourceFolders } from "@/lib/console/source-folders/list-source-folders";
import { operation } from "./operation";
import { deployment, sourceFolders, vendorNames } from "./replies";

const getVendorNames = async (): Promise<unknown> => ({ patterns: await getVendorPatterns() });

/** A list, as the reply has it. The form has one text. */
const vendorNamesSchema = z.object({
  patterns: z
    .array(z.string(), "Give a list of patterns")
    .transform((patterns) => patterns.join("\n"))
    .pipe(vendorPatternsSchema.shape.patterns),
});

export const SETTING_OPERATIONS = [
  operation("GET /settings/source-folders", {
    summary: "List the folders on the server that deliveries may be picked from",
    role: "viewer",
    reply: sourceFolders,
    run: listSourceFolders,
  }),
  operation("POST /settings/source-folders", {
    summary: "Add a source folder",
    role: "administrator",
    body: sourceFolderSchema,
    reply: sourceFolders,
    created: true,
    run: ({ body }) => addSourceFolder(body).then(listSourceFolders),
  }),
  operation("DELETE /settings/source-folders", {
    summary: "Take a source folder off the list, by its `path` as listed",
    role: "administrator",
    query: sourceFolderSchema,
    reply: sourceFolders,
    run: ({ query }) => removeSourceFolder(query).then(listSourceFolders),
  }),
  operation("GET /settings/deployment", {
    summary: "Get the deployment setting",
    role: "viewer",
    reply: deployment,
    run: getDeploymentFolder,
  }),
  operation("PUT /settings/deployment", {
    summary: "Set where current versions are deployed. An empty `path` turns deployment off",
    role: "administrator",
    body: deploymentFolderSchema,
    reply: deployment,
    run: ({ body }) => setDeploymentFolder(body).then(getDeploymentFolder),
  }),
  operation("GET /settings/vendor-names", {
    summary: "Get the patterns of the names that vendors supply",
    role: "viewer",
    reply: vendorNames,
    run: getVendorNames,
  }),
  operation("PUT /settings/vendor-names", {
    summary: "Replace the patterns of the names that vendors supply",
    role: "administrator",
    body: vendorNamesSchema,
    reply: vendorNames,
    run: ({ body }) => setVendorPatterns(body).then(getVendorNames),
  }),
];
