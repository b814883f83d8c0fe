import type { Account } from '../account/account.js';
import type { Checker, CheckRequest } from '../decide/checker.js';
import type { Decision } from '../decide/decision.js';
import { briefingOn } from './briefing.js';
import { Crew } from './crew.js';
import { threadsFor } from './threads.js';

/** A new thread runs slowly until V8 has compiled the rules' code for it, which a shorter list would not repay. */
const ACCOUNTS_WORTH_A_THREAD = 15_000;
const BATCH_SIZE = 100;

export interface CheckOrder {
  readonly accounts: readonly Account[];
  readonly request: CheckRequest;
}

export const checkJobs = (checker: Checker): { check(order: CheckOrder): Promise<Decision[][]> } => ({
  async check({ accounts, request }) {
    const decisions: Decision[][] = [];
    for (const account of accounts) decisions.push(await checker.check(account, request));
    return decisions;
  },
});

/** The decisions on each account, in order. On a long list this thread is joined by others. */
export function checkMany(
  checker: Checker,
  ruleFolders: readonly string[],
  { accounts, request }: CheckOrder,
  threads: number = threadsFor(accounts.length / ACCOUNTS_WORTH_A_THREAD),
): Promise<Decision[][]> {
  const batches = Array.from({ length: Math.ceil(accounts.length / BATCH_SIZE) }, (_, index) =>
    accounts.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE),
  );
  return Crew.lend(
    threads,
    checkJobs(checker),
    () => briefingOn(checker, ruleFolders),
    async (crew) => (await Promise.all(batches.map((batch) => crew.run('check', { accounts: batch, request })))).flat(),
  );
}
