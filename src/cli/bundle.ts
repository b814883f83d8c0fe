import type * as Vm from 'node:vm';
import type * as Runner from './run.js';

// Importing these would also load every part of them that Node otherwise loads on demand.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');

/** The commands that someone waits for, which the build joins into one script so that they start quickly. */
export const BUNDLED_COMMANDS: readonly string[] = ['check', 'bill', 'audit'];

export const BUNDLE = new URL('./quick.cjs', import.meta.url);
export const CODE_CACHE = new URL('./quick.cache', import.meta.url);

/** The bundle is one such function. */
type ModuleBody = (module: { exports: unknown }, require: NodeJS.Require, importMetaUrl: string) => void;

/** Undefined where the build has made no bundle. A cache from another version of Node is passed over. */
export function loadBundle(): { runner: typeof Runner; script: Vm.Script } | undefined {
  if (!existsSync(BUNDLE)) return undefined;
  const script = new Script(readFileSync(BUNDLE, 'latin1'), {
    filename: fileURLToPath(BUNDLE),
    cachedData: existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined,
  });
  const module = { exports: {} };
  (script.runInThisContext() as ModuleBody)(module, createRequire(BUNDLE), BUNDLE.href);
  return { runner: module.exports as typeof Runner, script };
}
