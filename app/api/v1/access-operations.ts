import * as z from "zod";
import { createApiKey, listApiKeys, revokeApiKey } from "@/lib/console/access/api-keys";
import { newApiKeySchema } from "@/lib/console/access/key-lifetime";
import { addUser, changeUser, deleteUser, listUsers, resetPassword, userListSchema } from "@/lib/console/access/users";
import {
  addUserSchema,
  apiKeyIdSchema,
  changeUserSchema,
  resetPasswordSchema,
  userKeySchema,
} from "@/lib/console/schemas";
import { operation } from "./operation";
import { apiKey, pageOf, user } from "./replies";

const IN_PERSON = { role: "administrator", inPerson: true } as const;

export const ACCESS_OPERATIONS = [
  operation("GET /users", {
    summary: "List the users",
    role: "administrator",
    query: userListSchema,
    reply: pageOf(user),
    run: ({ query }) => listUsers(query),
  }),
  operation("POST /users", {
    summary: "Add a user. The first is an administrator, needs no session, and turns sign-in on",
    ...IN_PERSON,
    body: addUserSchema,
    reply: user,
    created: true,
    run: ({ body }) => addUser(body).then(() => ({ ...body, disabled: false })),
  }),
  operation("PUT /users", {
    summary: "Rename, disable or enable the user with this `email`, or change their role",
    ...IN_PERSON,
    body: changeUserSchema,
    reply: user,
    run: ({ body }) => changeUser(body).then(() => body),
  }),
  operation("DELETE /users", {
    summary: "Delete a user",
    ...IN_PERSON,
    query: userKeySchema,
    run: ({ query }) => deleteUser(query),
  }),
  operation("POST /users/password", {
    summary: "Set a user's password, and end their sessions and keys",
    ...IN_PERSON,
    body: resetPasswordSchema,
    run: ({ body }) => resetPassword(body),
  }),
  operation("GET /keys", {
    summary: "List your own API keys",
    role: "viewer",
    reply: z.object({ keys: z.array(apiKey) }),
    run: async () => ({ keys: await listApiKeys() }),
  }),
  operation("POST /keys", {
    summary: "Make an API key that acts with your role",
    role: "viewer",
    inPerson: true,
    body: newApiKeySchema,
    reply: z.object({ key: z.string().describe("It is given this once.") }),
    created: true,
    run: async ({ body }) => ({ key: await createApiKey(body) }),
  }),
  operation("DELETE /keys", {
    summary: "Revoke one of your own API keys",
    role: "viewer",
    query: apiKeyIdSchema,
    run: ({ query }) => revokeApiKey(query),
  }),
];
