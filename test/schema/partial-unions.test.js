// A partial union must not let data that is wrong for one alternative pass as another.
import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { email } from 'typekit/formats';
import { toJsonSchema } from 'typekit/json-schema';
import * as mini from 'typekit/mini';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { nest } from '../support/nest.js';
import { expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';

const { allOf, anyOf, deepPartial, exact, lazy, message, oneOf, optional, partial, schema, withDefault } = t;
const disc = { kind: oneOf('disc'), radius: 'number' };
const box = { kind: oneOf('box'), side: 'number' };
const kit = t.createKit({ disc: schema(disc), box: schema(box) });
const NO_TAG = "needs a tag that tells the union's alternatives apart";

/** The check, its compiled form and its parser agree, and the parser gives back all that passes. */
function expectPatches(check, accepted, rejected) {
  for (const test of [check, compile(check)]) expectVerdicts(test, accepted, rejected);
  for (const { parse, safeParse } of [parser(check), compile(parser(check))]) {
    expect(accepted.map((value) => parse(value))).toStrictEqual(accepted);
    expectVerdicts((value) => !safeParse(value).issues, [], rejected);
  }
}

const inField = (values) => values.map((field) => ({ field }));
const expectFieldPatches = (field, accepted, rejected) =>
  expectPatches(deepPartial({ field }), [{}, ...inField(accepted)], inField(rejected));

describe('a union with a tag', () => {
  const accepted = [{ kind: 'disc' }, { kind: 'box' }, { kind: 'box', side: 1 }];
  const rejected = [{}, { side: 1 }, { kind: 'box', side: 'a' }, { kind: 'line' }];

  it.each([
    ['objects', anyOf(disc, box)],
    ['exact objects', anyOf(exact(disc), exact(box))],
    ['loose objects', anyOf(t.loose(disc), t.loose(box))],
    ['words', kit.schema('disc | box')],
    ['wrappers', t.annotate(anyOf(message(disc, 'no disc'), t.annotate(box, {})), {})],
    ['an inner union', anyOf(message(anyOf(disc, { kind: oneOf('dot') }), 'no'), box)],
    ['a tag in an expression', anyOf({ ...disc, kind: 'equal("disc")' }, box)],
    ['a lazy tag', anyOf({ ...disc, kind: lazy(() => oneOf('disc')) }, box)],
    [
      'tags with defaults',
      anyOf({ ...disc, kind: withDefault(disc.kind, 'disc') }, { ...box, kind: withDefault(box.kind, 'box') }),
    ],
  ])('keeps it required, in %s', (_, Shape) => {
    for (const derive of [partial, deepPartial, mini.partial, kit.deepPartial]) {
      expectPatches(derive(Shape), accepted, rejected);
    }
    expectFieldPatches(Shape, accepted, rejected);
  });

  it.each([
    [
      'lazy alternatives',
      anyOf(
        lazy(() => disc),
        lazy(() => box),
      ),
    ],
    ['a lazy union', lazy(() => anyOf(disc, box))],
    [
      'other values',
      anyOf(
        t.nullable(disc),
        'string',
        t.arrayOf(disc),
        Date,
        lazy(() => 'boolean'),
        box,
      ),
    ],
    ['joined alternatives', anyOf(allOf({ id: 'integer' }, disc), allOf(box, { kind: 'string' }))],
    ['a union beside a base', allOf({ id: 'integer' }, anyOf(disc, box))],
  ])('keeps it required in a field, with %s', (_, Shape) => expectFieldPatches(Shape, accepted, rejected));

  it('reports the missing tag, and not the data of another alternative', () => {
    const Patch = deepPartial(anyOf({ ...disc, data: { x: 'number' } }, { ...box, data: { y: 'number' } }));
    expect(messagesOf(Patch, { data: { y: 5 } })).toEqual(['kind: expected "disc" | "box", got undefined']);
    expectPatches(
      Patch,
      [
        { kind: 'box', data: {} },
        { kind: 'box', data: { y: 5 } },
      ],
      [{ data: { y: 5 } }],
    );
  });

  it('keeps each oneOf that all alternatives have and that differs, and no other field', () => {
    const shared = { version: oneOf(1, 2), done: 'boolean' };
    const Patch = partial(
      anyOf(
        { ...disc, ...shared, unit: oneOf('cm', 'mm'), mode: oneOf('a'), own: oneOf('x') },
        { ...box, ...shared, version: oneOf(2, 1), unit: oneOf('cm'), mode: 'string' },
      ),
    );
    expect(toJsonSchema(Patch).anyOf.map(({ required }) => required)).toEqual([
      ['kind', 'unit'],
      ['kind', 'unit'],
    ]);
  });

  it('keeps a second tag among the alternatives that share the first', () => {
    const key = (way, fields) => ({ kind: oneOf('key'), way: oneOf(way), ...fields });
    const Patch = partial(anyOf(key('up', { at: 'number' }), key('down'), box));
    expectPatches(Patch, [{ kind: 'key', way: 'up' }, { kind: 'box' }], [{ kind: 'key', at: 'soon' }]);
  });

  it('leaves a tag optional that was written so', () => {
    expectPatches(
      partial(anyOf({ ...disc, kind: optional(disc.kind) }, box)),
      [{}, { kind: 'box' }],
      [{ radius: 'a' }],
    );
  });

  it('makes the same field optional outside the union', () => {
    const Disc = schema(disc);
    const Patch = deepPartial({ before: Disc, shape: anyOf(Disc, box), after: Disc });
    expectPatches(Patch, [{ before: {}, after: {} }], [{ shape: {} }]);
  });

  it('comes back to itself', () => {
    const Node = lazy(() => ({ kind: oneOf('node'), id: 'integer', next: Chain }));
    const Chain = anyOf(Node, { kind: oneOf('end'), id: 'integer' });
    const chainTo = (end) => nest(100, (next) => ({ kind: 'node', next }), end);
    expectFieldPatches(Chain, [chainTo({ kind: 'end' })], [chainTo({ id: 1 })]);
  });

  it('builds no lazy rule early', () => {
    const build = vi.fn(() => disc);
    const next = optional(lazy(build));
    const Linked = anyOf({ ...disc, next }, { ...box, next });
    t.omit(partial(Linked), 'next');
    deepPartial({ Linked, shape: anyOf(lazy(build), box), tag: anyOf({ kind: lazy(build) }, box) });
    expect(build).not.toHaveBeenCalled();
  });
});

describe('a union without a tag', () => {
  const [mail, phone] = [{ email }, { phone: 'string' }];
  const next = optional(lazy(() => mail));

  it.each([
    ['other fields', anyOf(mail, phone)],
    ['exact objects', anyOf(exact(mail), exact(phone))],
    ['wrappers', message(t.createKit({ contact: anyOf(mail, phone) }).schema('contact'), 'no')],
    ['a literal that is the same in all', anyOf({ ...mail, v: oneOf(1) }, { ...phone, v: oneOf(1) })],
    ['one alternative that lacks the tag', anyOf(disc, box, phone)],
    ['two that share their tag', anyOf(disc, box, { ...phone, kind: box.kind })],
    ['two that share one literal', anyOf({ ...mail, kind: oneOf('a', 'b') }, { ...phone, kind: oneOf('b', 'c') })],
    [
      'two whose tags are optional',
      anyOf({ ...mail, kind: optional(disc.kind) }, { ...phone, kind: optional(box.kind) }),
    ],
    ['a lazy field in one', anyOf({ ...mail, next }, phone)],
    ['the same lazy field in all', anyOf({ ...mail, next }, { ...phone, next })],
  ])('is refused, with %s', (_, Contact) => {
    for (const [name, derive] of Object.entries({ partial, deepPartial })) {
      expect(() => derive(Contact)).toThrow(TypeError);
      expect(() => derive(Contact)).toThrow(`${name} ${NO_TAG}`);
    }
  });

  it('is refused at first use, if only a lazy field could have been its tag', () => {
    const Patch = partial(anyOf({ id: lazy(() => 'string') }, { id: lazy(() => 'integer') }));
    expect(() => Patch({})).toThrow(NO_TAG);
  });

  it.each([
    ['an object', phone],
    ['a lazy rule', lazy(() => phone)],
    ['a refined object', t.refine(phone, Boolean)],
    ['a record', t.recordOf(/^phone$/, /./)],
    ["another library's object", z.object({ phone: z.string() })],
    ['a predicate', (value) => typeof value?.phone === 'string'],
  ])('stays whole in a field, beside %s', (_, other) => {
    const accepted = [{ email: 'a@example.com', name: 'Ada' }, { phone: '1' }];
    expectFieldPatches(anyOf({ email, name: 'string' }, other), accepted, [{ email: 'bad' }, { name: 'Ada' }]);
  });

  it('is a field like any other to partial, and keeps the optional fields that were written', () => {
    expectPatches(partial({ field: anyOf(mail, phone) }), [{}, { field: { phone: '1' } }], [{ field: {} }]);
    expectFieldPatches(anyOf({ email: optional(email) }, phone), [{}], [null]);
  });
});

describe('a union with one object', () => {
  const link = { name: 'string', url: 'string' };

  it.each([
    ['string', 'a'],
    ['null', null],
    ['primitive', 1],
    [t.arrayOf('string'), []],
    [lazy(() => 'string'), 'a'],
    [t.setOf('string'), new Set()],
    ['file', new File([], 'a.txt')],
    [File, new File([], 'a.txt')],
  ])('has that object made partial in a field (%#)', (other, value) => {
    expectFieldPatches(anyOf(link, other), [{}, { name: 'a' }, value], [{ name: 1 }]);
  });

  it('is no object at the top', () => {
    for (const other of ['null', lazy(() => box)]) {
      expectRefusal(
        () => deepPartial(anyOf(disc, other)),
        'deepPartial takes an object of rules, or the schema of one',
      );
    }
    expectPatches(partial(anyOf(disc)), [{}], [{ radius: 'a' }]);
  });
});
