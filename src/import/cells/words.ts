/** A header or a word without its case, spacing and punctuation: `Acct. No` and `ACCT_NO` are the same. */
export const plain = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll('#', 'no')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** `Door Hanger` as `door-hanger`. */
export const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s_-]+/g, '-')
    .replace(/^-|-$/g, '');

/** What databases and spreadsheets write for no value. */
export const isBlank = (text: string): boolean =>
  text === '' || (text.length < 5 && /^(null|n\/?a|nan|\\n|\$? *[-–—]+)$/i.test(text));

/** Turns `{ meaning: 'one name, another' }` into a look-up by plain name. */
export function synonyms(names: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(names).flatMap(([meaning, list]) => list.split(',').map((name) => [plain(name), meaning] as const)),
  );
}

export const byPlainName = (names: Iterable<string>): Map<string, string> =>
  new Map([...names].map((name) => [plain(name), name]));

const APOSTROPHE = 39;
const ZERO = 48;

/** What stays of an account number after a spreadsheet has treated it as a number. */
export function looseId(id: string): string {
  let from = id.length > 1 && id.charCodeAt(0) === APOSTROPHE ? 1 : 0;
  while (from < id.length - 1 && id.charCodeAt(from) === ZERO) from += 1;
  const bare = id.slice(from);
  return (bare.endsWith('.0') ? bare.slice(0, -2) : bare).toLowerCase();
}
