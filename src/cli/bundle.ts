import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import type * as Runner from './run.js';

/** The commands that someone waits for, which the build joins into one script so that they start quickly. */
export const BUNDLED_COMMANDS: readonly string[] = ['check', 'bill', 'audit'];

export const BUNDLE = new URL('./quick.cjs', import.meta.url);
export const CODE_CACHE = new URL('./quick.cache', import.meta.url);

type ModuleBody = (module: { exports: unknown }, require: NodeJS.Require, importMetaUrl: string) => void;

/** Undefined where the build has made no bundle. A cache from another version of Node is passed over. */
export function loadBundle(): { runner: typeof Runner; script: Script } | undefined {
  if (!existsSync(BUNDLE)) return undefined;
  const script = new Script(`(function (module, require, importMetaUrl) {${readFileSync(BUNDLE, 'latin1')}\n})`, {
    filename: fileURLToPath(BUNDLE),
    cachedData: existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined,
  });
  const module = { exports: {} };
  (script.runInThisContext() as ModuleBody)(module, createRequire(BUNDLE), BUNDLE.href);
  return { runner: module.exports as typeof Runner, script };
}
