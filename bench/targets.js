/** How many times faster than `peer` typekit is to be, in the geometric mean of a group's cases. */
const TARGETS = [
  { label: 'bare predicates', group: 'bare', peer: 'es-toolkit', target: 0.8 },
  { label: 'pwn checks', group: 'pwn', peer: '@pwn/is', target: 10, isHeadline: true },
  { label: 'isit expressions', group: 'isit', peer: 'isit', target: 15, isHeadline: true },
  { label: 'curried expressions', group: 'curried', peer: 'isit', target: 25, isHeadline: true },
  { label: 'fluent calls', group: 'fluent', peer: 'the static form', target: 1 / 3 },
  { label: 'typeFilter tables', group: 'typeFilter', peer: 'type-filter', target: 3, isHeadline: true },
  { label: 'schemas', group: 'schema', peer: 'valibot', target: 8, isHeadline: true },
  { label: 'schemas', group: 'schema', peer: 'zod', target: 1, isHeadline: true },
  { label: 'schemas', group: 'schema', peer: 'arktype', isHeadline: true },
  { label: 'deepEqual', group: 'deepEqual', peer: 'fast-equals', target: 1, isHeadline: true },
  { label: 'cold import', group: 'cold', peer: 'isit', target: 1 },
];

function speedUp(results, { group, peer }) {
  const ratios = results.filter((result) => result.group === group).map(({ times }) => times[peer] / times.typekit);
  return ratios.length > 0 ? ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length) : undefined;
}

export function compareWithTargets(fresh, busy) {
  return TARGETS.map((row) => {
    const ratios = { fresh: speedUp(fresh, row), busy: speedUp(busy, row) };
    return { ...row, ...ratios, lowest: Math.min(ratios.fresh, ratios.busy ?? Infinity) };
  });
}

export const times = (ratio) => (ratio === undefined ? '' : `${Number(ratio.toPrecision(2))}×`);
