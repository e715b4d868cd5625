/** 1204 as "1,204". The first call of `toLocaleString` takes 20 ms. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
