import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean', default: false }, rounds: { type: 'string', default: '30' } },
  allowPositionals: true,
});

export const shouldWrite = values.write;
if (shouldWrite && positionals.length > 0) throw new Error('--write needs every case, so it takes no pattern');

export const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be a whole number above 0');

const pattern = new RegExp(positionals.join('|'));
export const isWanted = ({ group, name }) => pattern.test(group) || pattern.test(name);
