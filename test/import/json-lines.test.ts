import { expect } from 'chai';
import { file, read } from './reading.js';

const record = (id, more = {}) => JSON.stringify({ id: String(id), name: 'Zoë Sample', ...more });

describe('JSON Lines longer than one stretch', () => {
  // About 150 KiB, and line 2001 alone is longer than a stretch.
  const records = Array.from({ length: 4000 }, (_, index) => record(index + 1));
  records[2000] = record(2001, { address: 'x'.repeat(100_000) });

  for (const [name, end, encoding] of [
    ['LF', '\n', 'utf8'],
    ['CRLF', '\r\n', 'utf8'],
    ['CR', '\r', 'utf8'],
    ['Windows-1252', '\n', 'latin1'],
    ['UTF-16', '\r\n', 'utf16le'],
  ]) {
    it(`keeps every account, accent and line number with ${name}`, async () => {
      const text = [...records, '', record(7), '{"id":'].join(end);
      const { accounts, errors } = await read(file('list.jsonl', Buffer.from(text, encoding)));
      expect(accounts).to.have.length(3999);
      expect([...new Set(accounts.map(({ fields }) => fields.get('name')))]).to.deep.equal(['Zoë Sample']);
      expect(errors.map((error) => error.split(' ')[0])).to.have.members([
        'list.jsonl:7:',
        'list.jsonl:4002:',
        'list.jsonl:4003:',
      ]);
    });
  }
});
