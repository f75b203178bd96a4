import fc from 'fast-check';
import { deepEqual, isx, pwn } from 'typekit';
import { expect, it } from 'vitest';
import { holdsFor } from '../support/properties.js';

const cloneable = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withSparseArray: true,
});

it.each([
  ['the catalog', deepEqual],
  ['isx', isx.deepEqual],
  ['pwn', pwn.deepEqual],
])('in %s is reflexive and symmetric, and holds for a clone', (_, equal) => {
  holdsFor([cloneable, cloneable], (value, other) => {
    expect([equal(value, value), equal(value, structuredClone(value))]).toEqual([true, true]);
    expect(equal(value, other)).toBe(equal(other, value));
  });
});

/** Small graphs of arrays and Sets, full of cycles and lookalikes. A child is a node's index, or a string. */
const graph = fc.array(
  fc.record({
    isSet: fc.boolean(),
    children: fc.array(fc.oneof({ arbitrary: fc.nat(7), weight: 5 }, { arbitrary: fc.constant('leaf'), weight: 1 }), {
      maxLength: 2,
    }),
  }),
  { minLength: 2, maxLength: 8 },
);

function build(plan) {
  const nodes = plan.map(({ isSet }) => (isSet ? new Set() : []));
  plan.forEach(({ isSet, children }, index) => {
    for (const child of children)
      nodes[index][isSet ? 'add' : 'push'](child === 'leaf' ? child : nodes[child % nodes.length]);
  });
  return nodes;
}

/** Labels each node by its children's labels, again and again: slow, and plainly right. */
function naiveLabels(nodes) {
  let labels = nodes.map(() => 0);
  for (let round = 0; round <= nodes.length; round++) {
    const texts = nodes.map((node) => {
      const children = [...node].map((child) => labels[nodes.indexOf(child)] ?? child);
      return node instanceof Set ? `set ${children.sort()}` : `array ${children}`;
    });
    labels = texts.map((text) => texts.indexOf(text));
  }
  return labels;
}

it('agrees with a naive comparison on cyclic graphs', () => {
  holdsFor(
    [graph],
    (plan) => {
      const [nodes, copies] = [build(plan), build(plan)];
      const labels = naiveLabels(nodes);
      expect(nodes.map((node) => copies.map((copy) => deepEqual(node, copy)))).toEqual(
        labels.map((label) => labels.map((other) => label === other)),
      );
    },
    1000,
  );
});

/** Long chains and rings that differ only far from the start, so that blocks split again and again. */
const tangle = fc.array(
  fc.record({
    isSet: fc.boolean(),
    children: fc.array(fc.nat(39), { minLength: 1, maxLength: 2 }),
  }),
  { minLength: 20, maxLength: 40, size: 'max' },
);

it('agrees with a naive comparison when the members of Sets need many rounds to tell apart', () => {
  holdsFor(
    [tangle],
    (plan) => {
      const [nodes, copies] = [build(plan), build(plan)];
      const labels = naiveLabels(nodes);
      const inSet = (node) => new Set([node]);
      nodes.slice(0, 6).forEach((node, index) => {
        expect(copies.map((copy) => deepEqual(inSet(node), inSet(copy)))).toEqual(
          labels.map((label) => label === labels[index]),
        );
      });
    },
    50,
  );
});
