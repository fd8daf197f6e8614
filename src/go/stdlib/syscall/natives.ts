export function decimal(n: number | bigint): string {
  return `${n}`;
}
