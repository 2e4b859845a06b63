export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? NaN;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** The median, and the quartiles in brackets. */
export function spread(values: readonly number[], digits = 2): string {
  const at = (share: number): string => quantile(values, share).toFixed(digits);
  return `${at(0.5)} (${at(0.25)}–${at(0.75)})`;
}

/** Each round against the same round of `baseline`, so that a slow spell of the machine cancels out. */
export function ratios(values: readonly number[], baseline: readonly number[]): number[] {
  return values.map((value, round) => value / (baseline[round] ?? NaN));
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  console.log(`\n${title}`);
  for (const row of rows)
    console.log(
      row.map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column)))).join('   '),
    );
}

export function printTarget(name: string, figure: string, target: string, isMet: boolean): void {
  console.log(`${isMet ? 'met   ' : 'MISSED'}  ${name}: ${figure}, target ${target}`);
}

export function atLeast(name: string, values: readonly number[], least: number): void {
  printTarget(name, spread(values), `≥ ${least}`, median(values) >= least);
}

export function atMost(name: string, values: readonly number[], most: number): void {
  printTarget(name, spread(values), `≤ ${most}`, median(values) <= most);
}

/** The times of each piece of work. They take turns, after some rounds that do not count. */
export async function timedInTurn(rounds: number, works: readonly (() => Promise<unknown>)[]): Promise<number[][]> {
  const runners = works.map((work) => ({ work, times: [] as number[] }));
  for (let round = -Math.ceil(rounds * 0.4); round < rounds; round++)
    for (const { work, times } of round % 2 === 0 ? runners : runners.toReversed()) {
      const ms = await timed(work);
      if (round >= 0) times.push(ms);
    }
  return runners.map(({ times }) => times);
}
