// The scorecard. It is printed by the benchmark, and is no part of the manual.
import { COMPILED } from './cases/case.js';
import { geometricMean } from './measure.js';

/** Ten times the data may take this many times as long. */
export const MAX_GROWTH = 20;

const compare = (label, group, peer, more) => ({ label, group, peer, subject: 'typekit', ...more });
const compareCompiled = (label, group, peer, more) =>
  compare(`${label}, compiled`, group, peer, { subject: COMPILED, ...more });

/** `target` is how many times as fast as `peer` the `subject` is to be, in the geometric mean of a group's cases. */
const COMPARISONS = [
  compare('bare predicates', 'bare', 'es-toolkit', { target: 0.8 }),
  compare('pwn checks', 'pwn', '@pwn/is', { target: 10, isInChart: true }),
  compare('isit expressions', 'isit', 'isit', { target: 15, isInChart: true }),
  compare('curried expressions', 'curried', 'isit', { target: 25 }),
  compare('fluent calls', 'fluent', 'the static form', { target: 1 / 3 }),
  compare('words with parameters', 'parameters', 'the curried form', { target: 1 / 2 }),
  compare('typeFilter', 'typeFilter', 'type-filter', { target: 1.5, isInChart: true }),
  compare('typeFilter.matcher', 'matcher', 'type-filter', { target: 4, isInChart: true }),
  compare('typeFilter.matcher', 'matcher', 'ts-pattern'),
  compare('deepEqual', 'deepEqual', 'node:util', { target: 2, isInChart: true }),
  compare('deepEqual', 'deepEqual', 'strict fast-equals'),
  compare('an order', 'order', 'valibot', { target: 20, isInChart: true }),
  compare('an order', 'order', 'zod', { target: 5, isInChart: true }),
  compare('an order', 'order', 'compiled zod', { isInChart: true }),
  compare('an order', 'order', 'TypeBox', { isInChart: true }),
  compare('an order', 'order', 'Ajv', { isInChart: true }),
  compare('an order', 'order', 'arktype', { isInChart: true }),
  compareCompiled('an order', 'order', 'compiled zod', { target: 1.3 }),
  compareCompiled('an order', 'order', 'TypeBox', { target: 1.2 }),
  compareCompiled('an order', 'order', 'arktype', { target: 0.5 }),
  compare('an order, with no generated code', 'forbidden', 'zod', { target: 0.7, isInChart: true }),
  compare('keys in reverse', 'reversed', 'zod'),
  compare('a bad field', 'invalid', 'zod'),
  compare('the issues of two bad fields', 'issues', 'valibot', { target: 1, isInChart: true }),
  compare('parsing an order', 'parse', 'valibot', { isInChart: true }),
  compare('parsing an order', 'parse', 'zod', { isInChart: true }),
  compare('parsing an order', 'parse', 'compiled zod', { target: 1, isInChart: true }),
  compare('parsing with unknown keys', 'unknown', 'compiled zod', { target: 0.5 }),
  compare('parsing with a default, a transform and a union', 'checkout', 'zod', { target: 2 }),
  compare('parsing with a default, a transform and a union', 'checkout', 'compiled zod'),
  compare('parsing an order that fails', 'failing', 'valibot', { target: 0.7, isInChart: true }),
  compare("parsing a protocol's schemas", 'protocol', 'zod', { target: 4, isInChart: true }),
  compare("parsing a protocol's schemas", 'protocol', 'compiled zod', { isInChart: true }),
  compare("parsing a protocol's schemas", 'protocol', 'valibot', { isInChart: true }),
  compare('the worst of those schemas', 'protocol at worst', 'zod', { target: 1 }),
  compare('parsing an open object', 'open', 'compiled zod', { target: 0.7 }),
  compare('parsing a union without a tag', 'untagged', 'compiled zod', { target: 0.5 }),
  compare('parsing a JSON-RPC message', 'rpc', 'compiled zod', { target: 0.4 }),
  compare('parsing a base joined with a union', 'joined', 'compiled zod', { target: 5 }),
  compare('a union of 32 tags', 'union', 'zod', { target: 4, isInChart: true }),
  compare('a union of 32 tags', 'union', 'compiled zod'),
  compare('package-lock.json', 'lockfile', 'zod', { isInChart: true }),
  compareCompiled('package-lock.json', 'lockfile', 'Ajv', { isInChart: true }),
  compare('importing typekit', 'import root', 'isit', { target: 1 }),
  compare('importing typekit/schema', 'import schema', 'valibot', { target: 1 / 1.5 }),
];

function speedUp(results, { group, subject, peer }) {
  const ratios = results.filter((result) => result.group === group).map(({ times }) => times[peer] / times[subject]);
  return ratios.length > 0 ? geometricMean(ratios) : undefined;
}

/** The comparisons whose cases were run, each with its ratios. */
export function compareWithPeers(fresh, busy) {
  return COMPARISONS.map((row) => ({ ...row, fresh: speedUp(fresh, row), busy: speedUp(busy, row) }))
    .filter((row) => row.fresh !== undefined)
    .map((row) => ({ ...row, lowest: Math.min(row.fresh, row.busy ?? Infinity) }));
}
