import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { median, type Result, timeNode, whole } from '../measure.js';
import type { Workload } from './conditions.js';
import { type Contender, curbstop, jsonLogicCompiled, jsonRulesEngine, zen } from './engines.js';

const PRINT_WORKLOADS = fileURLToPath(new URL('print-workloads.ts', import.meta.url));
const SECONDS_EACH = 6;

async function checked(name: string, contender: Contender, loads: readonly Workload[]): Promise<() => Promise<number>> {
  const runs = loads.map(contender);
  for (const [i, run] of runs.entries()) {
    if (!isDeepStrictEqual(await run(), loads[i].expected))
      throw new Error(`${name} gives other answers than the product`);
  }
  const accounts = loads.reduce((sum, load) => sum + load.accounts.length, 0);
  return async () => {
    const start = performance.now();
    for (const run of runs) await run();
    return (1000 * accounts) / (performance.now() - start);
  };
}

/** The median accounts a second of each. They take turns, so a busy moment on the machine slows both. */
async function race(...rounds: (() => Promise<number>)[]): Promise<number[]> {
  const rates = rounds.map((): number[] => []);
  for (const end = performance.now() + SECONDS_EACH * 1000; performance.now() < end;) {
    for (const [i, round] of rounds.entries()) rates[i].push(await round());
  }
  return rates.map(median);
}

export async function evaluators(): Promise<Result[]> {
  // In a process of its own, so that every engine starts with V8 knowing nothing about its code.
  const loads: Workload[] = JSON.parse(timeNode(['--import', 'tsx', PRINT_WORKLOADS]).stdout);
  const compiled = await checked('the compiled evaluator', curbstop, loads);
  const rivals = [
    ['json-rules-engine', jsonRulesEngine, 100],
    ['json-logic-engine, compiled', jsonLogicCompiled, 1],
    ['ZEN', zen, 1],
  ] as const;
  const results: Result[] = [];
  for (const [name, contender, wanted] of rivals) {
    const [own, rate] = await race(compiled, await checked(name, contender, loads));
    results.push({
      work: `Disconnection rules, against ${name}`,
      measured: `${whole(own)} accounts a second against ${whole(rate)}; ${(own / rate).toFixed(own / rate < 10 ? 2 : 0)} times`,
      target: wanted > 1 ? `at least ${wanted} times` : 'ahead',
      met: own / rate >= wanted,
    });
  }
  return results;
}
