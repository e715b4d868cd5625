/** Depth first, left to right: how a classic class of Python 2 is searched. `orders` are those of its bases. */
export function classicOrder<Class>(self: Class, orders: readonly (readonly Class[])[]): Class[] {
  return [...new Set([self, ...orders.flat()])];
}

/** The C3 order of every other class. Undefined where Python refuses the bases. */
export function modernOrder<Class>(self: Class, orders: readonly (readonly Class[])[]): Class[] | undefined {
  if (orders.length < 2) return [self, ...(orders[0] ?? [])];
  const merged = [self];
  let lists = [...orders, orders.map((order) => order[0]!)];
  while (lists.length > 0) {
    const pending = lists;
    const next = pending.map((list) => list[0]!).find((head) => pending.every((list) => list.indexOf(head) <= 0));
    if (next === undefined) return undefined;
    merged.push(next);
    lists = pending.map((list) => (list[0] === next ? list.slice(1) : list)).filter((list) => list.length > 0);
  }
  return merged;
}

/** A class and its ancestors, as Python 3 searches them. Undefined where it refuses the bases of one of them. */
export function python3Order<Class extends { readonly bases: readonly Class[] }>(info: Class): Class[] | undefined {
  // Not in `modernOrder`, to which all unknown bases are one class.
  if (new Set(info.bases).size < info.bases.length) return undefined;
  const orders = info.bases.map((base) => python3Order(base));
  return orders.every((order) => order !== undefined) ? modernOrder(info, orders) : undefined;
}
