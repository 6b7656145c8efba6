import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { extract } from "./command-contests";
import type { Contest } from "./contest";
import { generateDump, nameOf } from "./generate";
import { measure, median } from "./measure";
import { Server } from "./server";

const CLIENTS = 20;
const REQUESTS = 300;
/** Deleting goes on in the background, and would slow what is measured next. */
const DELETING_MS = 5000;

const inConsole: Contest = (folder, { members, rounds }) =>
  Server.during(folder, async (server) => {
    generateDump(join(folder, "D.COBX"), members);
    const times: [number[], number[], number[]] = [[], [], []];
    for (let round = 0; round < rounds; round++) {
      const { id, listed, ended } = await server.deliver("D.COBX");
      await server.api(`/versions/${id}`, undefined, "DELETE");
      await setTimeout(DELETING_MS);
      times[0].push(listed);
      times[1].push(ended);
      times[2].push(measure(extract("D.COBX"), folder).seconds);
    }
    const [listed = 0, ended = 0, plain = 0] = times.map(median);
    return `${listed.toFixed(2)} s to the member list; extract ${plain.toFixed(2)} s; ${(listed / plain).toFixed(1)}× its time; ${ended.toFixed(2)} s with references, ${(ended / plain).toFixed(1)}×`;
  });

/** One run of each, since they are long. */
const tenfold: Contest = async (folder, { members }) => {
  const sizes = { "ONE.COBX": members, "TEN.COBX": members * 10 };
  for (const [name, count] of Object.entries(sizes)) generateDump(join(folder, name), count);
  const [one, ten] = [measure(extract("ONE.COBX"), folder), measure(extract("TEN.COBX"), folder)];
  return Server.during(folder, async (server) => {
    const [{ ended: small }, { ended: large, listed }] = [
      await server.deliver("ONE.COBX"),
      await server.deliver("TEN.COBX"),
    ];
    const command = `extract ${ten.seconds.toFixed(1)} s, ${(ten.seconds / one.seconds).toFixed(1)}× the time, in ${ten.mebibytes.toFixed(0)} MiB`;
    return `${command}; console ${large.toFixed(1)} s, ${(large / small).toFixed(1)}× the time, listed after ${listed.toFixed(1)} s, server ${server.peak.toFixed(0)} MiB and job ${server.jobPeak.toFixed(0)} MiB`;
  });
};

/** The 95th percentile, in milliseconds, of clients that each ask again as soon as they have an answer. */
async function slowTime(addresses: (turn: number) => string, headers: Record<string, string>): Promise<number> {
  const times: number[] = [];
  let turn = 0;
  async function client(): Promise<void> {
    while (turn < REQUESTS) {
      const start = performance.now();
      const response = await fetch(addresses(turn++), { headers });
      await response.arrayBuffer();
      if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
      times.push(performance.now() - start);
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return Math.round(times.sort((a, b) => a - b)[Math.floor(times.length * 0.95)] ?? 0);
}

const PAGES = { base: "/applications/1", viewer: "member" };
const WAYS = [
  { way: "API", base: "/api/v1", viewer: "file", headers: {} },
  // What the browser fetches when a user clicks or types in a page that is open.
  { way: "clicks", ...PAGES, headers: { rsc: "1" } as Record<string, string> },
  { way: "whole pages", ...PAGES, headers: {} },
];

/** The list, a search, a filter, a sort, the last page and a member. */
const browsing: Contest = (folder, { members }) =>
  Server.during(folder, async (server) => {
    generateDump(join(folder, "S.COBX"), 1000, 1000);
    generateDump(join(folder, "L.COBX"), members * 10, 1000);
    const versions = { S: (await server.deliver("S.COBX")).id, L: (await server.deliver("L.COBX")).id };
    const results: string[] = [];
    for (const { way, base, viewer, headers } of WAYS) {
      const of = (size: "S" | "L") => (turn: number) => {
        const lists = ["", `q=${100 + (turn % 900)}`, "content=cobol-program", "sort=lines&order=desc", "page=999999"];
        const list = lists[turn % (lists.length + 1)];
        return `${server.url}${base}/versions/${versions[size]}/${list === undefined ? `${viewer}?path=${size}.COBX/${nameOf(turn * 3)}.cob` : `members?${list}`}`;
      };
      await slowTime(of("S"), headers);
      const first = await slowTime(of("L"), headers);
      const [small, large] = [await slowTime(of("S"), headers), await slowTime(of("L"), headers)];
      const running = await server.add("L.COBX");
      const busy = await slowTime(of("L"), headers);
      if (!(await server.api(`/versions/${running}`)).job)
        throw new Error("The extraction ended before the clients did");
      await server.api(`/versions/${running}`, undefined, "DELETE");
      await setTimeout(DELETING_MS);
      results.push(
        `${way}: ${large} ms (${first} ms at first), ${busy} ms during an extraction, ${small} ms on 1,000 members`,
      );
    }
    return `95th percentile of ${CLIENTS} clients on ${members * 10} members. ${results.join("; ")}`;
  });

export const CONSOLE_CONTESTS: Record<string, Contest> = { console: inConsole, tenfold, browsing };
