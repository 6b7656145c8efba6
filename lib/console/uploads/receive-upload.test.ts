import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { actAs } from "@/lib/console/actors/actor";
import { addDelivery } from "@/lib/console/deliveries/add-delivery";
import { originalPath, uploadPath } from "@/lib/store/data-folder";
import { freshConsole } from "@/lib/testing/console";

const ADA = { userId: "ada", name: "Ada", role: "deliverer" };
const BOB = { userId: "bob", name: "Bob", role: "administrator" };
const NAME = `filename ${btoa("A.txt")}`;

async function withUploads() {
  await freshConsole();
  // The tus server keeps to the first data folder that it sees.
  vi.resetModules();
  const { receiveUpload } = await import("./receive-upload");
  const send = (actor, method, id, headers = {}, body = undefined) =>
    actAs(actor, () =>
      receiveUpload(
        new Request(`http://localhost/api/v1/uploads${id && `/${id}`}`, {
          method,
          headers: { "Tus-Resumable": "1.0.0", ...headers },
          body,
        }),
      ),
    );
  const begin = async (actor, metadata = NAME) =>
    (await send(actor, "POST", "", { "Upload-Length": "4", "Upload-Metadata": metadata })).headers
      .get("location")
      .slice(-32);
  const patch = (actor, id, offset, body) =>
    send(actor, "PATCH", id, { "Upload-Offset": offset, "Content-Type": "application/offset+octet-stream" }, body);
  return { send, begin, patch };
}

const use = (actor, uploadId) => actAs(actor, () => addDelivery({ application: "Pay", source: { uploadId } }));

test("an upload belongs to whoever began it, whatever its metadata claim", async () => {
  const { send, begin, patch } = await withUploads();
  const id = await begin(ADA, `${NAME},pds-owner ${btoa("bob")}`);
  for (const method of ["HEAD", "GET", "DELETE"]) expect((await send(BOB, method, id)).status, method).toBe(404);
  expect((await send(BOB, "DELETE", `${id}.json`)).status).toBe(404);
  expect((await patch(BOB, id, "0", "evil")).status).toBe(404);
  expect((await patch(ADA, id, "0", "good")).status).toBe(204);
  expect((await send(ADA, "HEAD", id)).headers.get("Upload-Metadata")).toBe(NAME);
  await expect(use(BOB, id)).rejects.toMatchObject({ code: "NOT_FOUND" });
  await use(ADA, id);
  expect(readFileSync(originalPath(id), "utf8")).toBe("good");

  const given = await begin(ADA);
  expect([(await send(ADA, "DELETE", given)).status, existsSync(uploadPath(given))]).toEqual([204, false]);
});

test("an upload whose record names no owner, as the first release wrote it, can be finished", async () => {
  const { patch } = await withUploads();
  const id = "a".repeat(32);
  writeFileSync(uploadPath(id), "go");
  writeFileSync(`${uploadPath(id)}.json`, JSON.stringify({ id, metadata: { filename: "A.txt" }, size: 4, offset: 0 }));
  expect((await patch(BOB, id, "2", "od")).status).toBe(204);
  expect(await use(BOB, id)).toMatchObject({ application: { name: "Pay" } });
});

test("a used upload is not deleted, even where a crash has left its record", async () => {
  const { send, begin, patch } = await withUploads();
  const id = await begin(ADA);
  await patch(ADA, id, "0", "good");
  const record = readFileSync(`${uploadPath(id)}.json`);
  await use(ADA, id);
  expect([(await send(ADA, "DELETE", id)).status, (await send(ADA, "HEAD", id)).status]).toEqual([409, 404]);
  writeFileSync(`${uploadPath(id)}.json`, record);
  expect((await send(ADA, "DELETE", id)).status).toBe(409);
  expect(readFileSync(originalPath(id), "utf8")).toBe("good");
});
