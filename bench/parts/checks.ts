import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AT, cutListAccount, WEATHER } from '../accounts.js';
import { COMMAND, median, type Result, timeNode, whole } from '../measure.js';

function checkArguments(scratch: string, accounts: readonly object[]): string[] {
  const [list, weather] = [join(scratch, 'list.jsonl'), join(scratch, 'weather.csv')];
  writeFileSync(list, accounts.map((account) => `${JSON.stringify(account)}\n`).join(''));
  writeFileSync(weather, `date,high,low\n${WEATHER.map((day) => `${Object.values(day).join()}\n`).join('')}`);
  return [COMMAND, 'check', list, '--action', 'disconnect', '--at', AT, '--weather', weather, '--format', 'json'];
}

export function check(scratch: string): Result[] {
  // An Easton account with no notice: the largest set of rules, an earliest date to look for and steps to plan.
  const args = checkArguments(scratch, [cutListAccount(77)]);
  const pairs = Array.from({ length: 21 }, () => [timeNode(['-e', '0']).seconds, timeNode(args).seconds]);
  const [bare, one] = [0, 1].map((side) => 1000 * median(pairs.map((pair) => pair[side])));
  const measured = `${whole(one)} ms; ${(one / bare).toFixed(1)} times a bare node's ${whole(bare)} ms`;
  return [
    {
      work: 'One check, whole process',
      measured,
      target: 'at most 5 times and 500 ms',
      met: one <= 5 * bare && one < 500,
    },
  ];
}

export function cutList(scratch: string): Result[] {
  const args = checkArguments(
    scratch,
    Array.from({ length: 10_000 }, (_, index) => cutListAccount(index)),
  );
  const runs = Array.from({ length: 11 }, () => timeNode(args));
  const seconds = median(runs.map((run) => run.seconds));
  const decisions: { verdict: string; earliest?: string }[] = JSON.parse(runs[0].stdout);
  const [barred, dated] = [
    decisions.filter(({ verdict }) => verdict === 'prohibited'),
    decisions.filter(({ earliest }) => earliest),
  ];
  const work = `Cut list of ${whole(decisions.length)} accounts, ${whole(barred.length)} prohibited, ${whole(dated.length)} with an earliest date`;
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...runs.map((run) => run.seconds)).toFixed(1));
  const measured = `${seconds.toFixed(1)} s; single runs took ${least} to ${most} s`;
  return [{ work, measured, target: 'at most 5 s', met: seconds <= 5 }];
}
