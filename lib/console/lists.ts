import * as z from "zod";

export const PAGE_SIZES = [10, 25, 50, 100];

/** The state of a list, as it stands in a URL. What makes no sense there falls back to the default. */
export function listSchema<const Sort extends string>(
  sorts: [Sort, ...Sort[]],
  { size = 25, order = "asc" }: { size?: number; order?: "asc" | "desc" } = {},
) {
  return z.object({
    page: z.coerce.number().int().min(1).catch(1),
    size: z.coerce.number().int().min(1).max(1000).catch(size),
    sort: z.enum(sorts).catch(sorts[0]),
    order: z.enum(["asc", "desc"]).catch(order),
  });
}

export const filterText = z.string().optional().catch(undefined);

export interface ListState {
  page: number;
  size: number;
  sort: string;
  order: "asc" | "desc";
}

export interface Page<Row> extends ListState {
  rows: Row[];
  total: number;
}

/** One page of a list. A page past the end, as after a deletion, gives the last one. */
export async function pageOf<Row>(
  { page: wanted, size, sort, order }: ListState,
  count: number | Promise<number>,
  read: (range: { skip: number; take: number }) => Row[] | Promise<Row[]>,
): Promise<Page<Row>> {
  const total = await count;
  const page = Math.max(1, Math.min(wanted, Math.ceil(total / size)));
  return { rows: await read({ skip: (page - 1) * size, take: size }), total, page, size, sort, order };
}

const collator = new Intl.Collator("en", { numeric: true });

function compareKeys(a: unknown, b: unknown): number {
  if (a === b) return 0;
  return typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a ?? ""), String(b ?? ""));
}

/** The same for a list that is short enough to sort in memory. */
export function pageOfAll<Row>(state: ListState, rows: Row[], keyOf: (row: Row) => unknown): Promise<Page<Row>> {
  const direction = state.order === "asc" ? 1 : -1;
  const sorted = rows.map((row) => ({ row, key: keyOf(row) })).sort((a, b) => direction * compareKeys(a.key, b.key));
  return pageOf(state, rows.length, ({ skip, take }) => sorted.slice(skip, skip + take).map(({ row }) => row));
}
