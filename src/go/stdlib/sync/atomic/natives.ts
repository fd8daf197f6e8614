export function sameType(a: { t: unknown }, b: { t: unknown }): boolean {
  return a.t === b.t;
}
