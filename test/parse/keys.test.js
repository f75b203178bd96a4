// Nested keys, and headers.
import {
  allOf,
  anyOf,
  arrayOf,
  lazy,
  loose,
  not,
  nullable,
  oneOf,
  optional,
  recordOf,
  schema,
  setOf,
  transform,
  tupleOf,
  withDefault,
} from 'typekit';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { outcome, problems, TEXT } from './helpers.js';

const text = (rule, query, options) => outcome(schema(rule), new URLSearchParams(query), { ...TEXT, ...options });
const Ids = { ids: withDefault(arrayOf('integer'), []) };
const Lines = { lines: arrayOf({ sku: 'string', qty: 'integer' }) };

describe('nested keys', () => {
  it.each([
    [Ids, 'ids[]=1&ids[]=2', { ids: [1, 2] }],
    [Ids, 'ids[]=1', { ids: [1] }],
    [Ids, 'ids[10]=3&ids[9]=2&ids[0]=1&ids[4000000000]=4', { ids: [1, 2, 3, 4] }],
    [{ filter: { status: 'string' } }, 'filter[status]=open', { filter: { status: 'open' } }],
    [{ owner: optional({ name: 'string' }) }, 'owner.name=Ann', { owner: { name: 'Ann' } }],
    [
      Lines,
      'lines[1][sku]=B&lines.1.qty=2&lines[0].sku=A&lines[0].qty=1',
      {
        lines: [
          { sku: 'A', qty: 1 },
          { sku: 'B', qty: 2 },
        ],
      },
    ],
    [{ 'a.b': 'integer', a: optional({ b: 'integer' }) }, 'a.b=1', { 'a.b': 1 }],
    [{ 'a.b': arrayOf('integer') }, 'a.b[]=1', { 'a.b': [1] }],
    [{ a: 'integer' }, 'a=1&a.b=2', { a: 1 }],
    [recordOf('string', 'integer'), 'a.b=1&c[d]=2', { 'a.b': 1, 'c[d]': 2 }],
    [recordOf('string', arrayOf('integer')), 'a[]=1&b=2', { a: [1], b: [2] }],
    [{ m: recordOf('string', 'integer') }, 'm[a.b]=1&m[0]=2', { m: { 'a.b': 1, 0: 2 } }],
    [{ t: tupleOf(optional('integer'), 'boolean') }, 't[1]=on', { t: [undefined, true] }],
    [{ m: 'jsonObject' }, 'm[a][]=1&m[b].c=2', { m: { a: ['1'], b: { c: '2' } } }],
    [{ m: z.object({ a: z.object({ b: z.string() }) }) }, 'm[a][b]=1', { m: { a: { b: '1' } } }],
    [allOf({ f: { a: 'integer' } }, { f: { b: 'integer' } }), 'f[a]=1&f[b]=2', { f: { a: 1, b: 2 } }],
    [anyOf({ a: arrayOf('integer') }, { b: { c: 'integer' } }), 'a[]=1&b.c=2', { a: [1], b: { c: 2 } }],
  ])('are read where the schema nests (%#)', (rule, query, expected) => {
    expect(text(rule, query)).toStrictEqual(expected);
  });

  it('are read in a plain object, whose index keys fill an array', () => {
    expect(outcome(schema(Ids), { 'ids[]': ['1', '2'] }, TEXT)).toEqual({ ids: [1, 2] });
    expect(outcome(schema(Ids), { ids: { 0: '1', 21: '2' } }, TEXT)).toEqual({ ids: [1, 2] });
  });

  it.each([
    [Lines, 'lines[7].sku=A&lines[7].qty=x', 'lines[7].qty: expected integer, got string'],
    [{ a: optional('string') }, 'a=1&a[b]=2', 'a: this key is sent both with a value and with nested keys'],
    [{ a: optional('string') }, 'a[b]=2', 'a: expected string, got object'],
    [Ids, 'ids[]=1&ids[0]=2', 'ids: this list is sent both with [] and with indexes, so it has no order'],
    [Ids, 'ids[a]=1', 'ids: expected array, got object'],
    [
      Lines,
      'lines[][sku]=A',
      'lines: keys after [] do not tell which item they belong to: number the items, as in [0]',
    ],
  ])('give an issue where they conflict or fail (%#)', (rule, query, problem) => {
    expect(text(rule, query)).toEqual(problems(problem));
  });

  const Admin = { admin: withDefault('boolean', false) };
  const Users = recordOf('string', Admin);

  it.each(['ann@example.com', 'a[0]', 'a[0].b', 'a]b', 'a[b', 'a.admin', '.', ''])(
    'leave the key %j of a record whole',
    (key) => {
      const users = { [key]: { admin: true } };
      for (const sent of [`users[${key}][admin]`, `users[${key}].admin`]) {
        expect(text({ users: Users }, [[sent, 'on']], { from: 'form' })).toEqual({ users });
      }
      const asText = { [key]: { admin: 'on' } };
      expect(outcome(Users, asText, TEXT)).toEqual(users);
      expect(outcome(schema({ users: Users }), { users: asText }, TEXT)).toEqual({ users });
      expect(outcome(transform('string', JSON.parse, Users), JSON.stringify(asText), TEXT)).toEqual(users);
      expect(text({ m: recordOf('string', arrayOf('integer')) }, [[`m[${key}]`, '1']])).toEqual({ m: { [key]: [1] } });
      expect(text({ m: 'jsonObject' }, [[`m[${key}][b]`, '1']])).toEqual({ m: { [key]: { b: '1' } } });
    },
  );

  it.each([
    [Users, '[ann@example.com][admin]=on&[bo].admin=on', { 'ann@example.com': { admin: true }, bo: { admin: true } }],
    [recordOf('string', arrayOf('integer')), '[::1]=80', { '[::1]': [80] }],
    [Users, 'ann@example.com[admin]=on', { 'ann@example.com': { admin: true } }],
    [{ u: Users }, 'u.ann@example.com.admin=on&u.ann@example.com.x=1', { u: { 'ann@example.com': { admin: true } } }],
    [recordOf('string', { a: { b: 'integer' } }), 'x.y.a.b=1&z.a[b]=2', { 'x.y': { a: { b: 1 } }, z: { a: { b: 2 } } }],
    [recordOf('string', arrayOf('integer')), '10.0.0.1=1&a.b[]=2&a=3', { '10.0.0.1': [1], 'a.b': [2], a: [3] }],
    [recordOf('string', anyOf('integer', Admin)), 'a.b=1&a.admin=on', { 'a.b': 1, a: { admin: true } }],
    [recordOf('string', recordOf('string', 'integer')), 'a.b[c.d]=1&e.f=2', { 'a.b': { 'c.d': 1 }, e: { f: 2 } }],
    [recordOf('string', recordOf('string', 'integer')), 'ann@a.org[2026]=1', { 'ann@a.org': { 2026: 1 } }],
    [recordOf('string', recordOf('string', arrayOf('integer'))), 'a.b[0]=1', { a: { b: [1] } }],
    [{ filter: { price: { max: 'number' } } }, 'filter[price.max]=3', { filter: { price: { max: 3 } } }],
  ])("end a record's key where its value's keys begin (%#)", (rule, query, expected) => {
    expect(text(rule, query)).toEqual(expected);
  });

  const ann = { admin: true };

  it.each([
    [loose({ www: optional(Admin) }, Admin), 'u[www.example.com][admin]=on', { 'www.example.com': ann }],
    [loose({ www: optional(Admin) }, Admin), 'u.www.example.com.admin=on', { 'www.example.com': ann }],
    [loose({ www: optional(Admin) }, Admin), 'u[www][admin]=on&u[www.a][admin]=on', { www: ann, 'www.a': ann }],
    [loose({ www: optional(Admin) }, Admin), 'u.www.admin=on', { www: ann }],
    [loose({ www: Admin }), 'u[www.admin]=on&u[www.a]=1', { www: ann, 'www.a': '1' }],
    [allOf({ www: optional(Admin) }, Users), 'u[www.admin][admin]=on', { 'www.admin': ann }],
    [anyOf({ www: Admin }, Users), 'u[www.example.com][admin]=on', { 'www.example.com': ann }],
    [Users, 'u.www.admin.example.com.admin=on', { 'www.admin.example.com': ann }],
  ])("leave a record's key whole though a part of it names a field (%#)", (u, query, expected) => {
    expect(text({ u }, query)).toEqual({ u: expected });
    expect(outcome(schema({ u }), { u: expected }, TEXT)).toEqual({ u: expected });
  });

  it.each(['jsonValue', 'unknown', recordOf('string', 'jsonValue'), loose({})])(
    'make up no key out of two (%#)',
    (u) => {
      expect(text({ u }, 'u[a][c]=1')).toEqual({ u: { a: { c: '1' } } });
      expect(text({ u: optional(u) }, 'u[a]=1&u.b=2')).toEqual({ u: { a: '1', b: '2' } });
    },
  );

  it.each([
    ['jsonValue', 'u[]=a&u[]=b', ['a', 'b']],
    ['unknown', 'u[0]=a&u[1][b]=c', ['a', { b: 'c' }]],
    [recordOf('string', 'jsonValue'), 'u[tag][]=a', { tag: ['a'] }],
    [z.array(z.string()), 'u[]=a&u[]=b', ['a', 'b']],
    [optional(z.array(z.string())), 'u[1]=b&u[0]=a', ['a', 'b']],
    [z.record(z.string(), z.string()), 'u[0]=a', { 0: 'a' }],
    ['jsonObject', 'u[0]=a', { 0: 'a' }],
    ['jsonValue', 'u[2026]=a', { 2026: 'a' }],
    ['jsonObject', 'u[sales][2025]=1&u[sales][2026]=2', { sales: { 2025: '1', 2026: '2' } }],
  ])('spell a list for a rule without a shape, unless that would lose a number (%#)', (u, query, expected) => {
    expect(text({ u }, query)).toEqual({ u: expected });
  });

  it('make up no entry of a record from a key that names no field', () => {
    expect(text(Users, 'example.com=on')).toEqual(problems('["example.com"]: expected object, got string'));
  });

  it('reach no prototype, and no great depth', () => {
    const Tree = recordOf(
      'string',
      anyOf(
        'string',
        lazy(() => Tree),
      ),
    );
    const tree = text(Tree, '__proto__[admin]=1&constructor[prototype][admin]=1');
    expect([Object.keys(tree), Object.getPrototypeOf(tree), {}.admin]).toEqual([
      ['__proto__', 'constructor'],
      Object.prototype,
      undefined,
    ]);
    expect(text(Tree, `a${'[a]'.repeat(100_000)}=1`)).toEqual(
      problems('a: the key is nested deeper than the limit of 100 levels'),
    );
  });
});

describe('text', () => {
  it('names a key that differs from a missing field only in its spelling', () => {
    const Port = { PORT: withDefault('integer', 3000) };
    expect(text(Port, 'port=80')).toEqual(
      problems('PORT: this key is missing, and "port" differs from it only in letter case'),
    );
    expect(text(Port, 'PO+RT=80').problems[0]).toMatch('"PO RT" differs from it only in white space');
    expect(text(Ids, 'IDS[]=1').problems[0]).toMatch('"IDS[]"');
    const Db = { db: withDefault({ host: 'string' }, { host: 'localhost' }) };
    for (const key of ['DB.host', 'DB[host]', 'Db.a.b']) {
      expect(text(Db, `${key}=x`)).toEqual(
        problems(`db: this key is missing, and "${key}" differs from it only in letter case`),
      );
    }
    expect(text(Port, 'port.name=x')).toEqual({ PORT: 3000 });
    expect(text(Port, 'port=80&PORT=1')).toEqual({ PORT: 1 });
    expect(text({ ...Port, port: 'integer' }, 'port=80')).toEqual({ PORT: 3000, port: 80 });
    expect(text(allOf(Port, { port: 'integer' }), 'port=80')).toEqual({ PORT: 3000, port: 80 });
  });

  it('refuses a nested key in another spelling, though its field has other keys', () => {
    const Db = { db: { host: 'string', port: withDefault('integer', 5432) } };
    for (const key of ['DB.port', 'DB[port]']) {
      expect(text(Db, `db.host=x&${key}=1`)).toEqual(
        problems(`db: the key "${key}" spells this name in another letter case, or with white space`),
      );
    }
    expect(text(Db, 'db.host=x&db.port=2&DB.port=1')).toEqual({ db: { host: 'x', port: 2 } });
    expect(text(loose(Db), 'db.host=x&DB.port=1')).toEqual({ db: { host: 'x', port: 5432 }, 'DB.port': '1' });
  });

  it.each(['lines[0]qty', 'lines[0'])('refuses the malformed key %s', (key) => {
    const Rows = { lines: optional(arrayOf({ sku: 'string', qty: withDefault('integer', 1) })) };
    expect(text(Rows, `lines[0].sku=a&${key}=3`).problems).toEqual([
      expect.stringMatching(/^lines.*has a bracket that is not closed, or text straight after one$/),
    ]);
  });

  it.each(['non-negative', 'non-zero | nil', not(oneOf(0)), optional('non-positive')])(
    'refuses a negation without a type (%#)',
    (n) => {
      expect(() => parser(schema({ n }), TEXT)).toThrow(/would pass any text unread. Give it a type/);
    },
  );

  it('reads a negation with a type', () => {
    expect(text({ n: 'number non-negative', s: 'non-empty' }, 'n=-5&s=a').problems).toHaveLength(1);
  });

  it('stays text where an alternative passes it', () => {
    expect(text(anyOf({ id: 'integer' }, { id: 'string' }), 'id=007')).toEqual({ id: '007' });
    const Deep = anyOf({ n: 'integer', ids: arrayOf('integer') }, { n: 'integer', ids: arrayOf('string') });
    expect(text(Deep, 'n=1&ids[]=007')).toEqual({ n: 1, ids: ['007'] });
    expect(text({ ids: anyOf(arrayOf('integer'), arrayOf('string')) }, 'ids=007')).toEqual({ ids: ['007'] });
  });

  it('takes white space that passes, and otherwise the default or null', () => {
    const fields = { sep: withDefault(oneOf(',', '\t'), ','), n: nullable('integer'), s: nullable('string') };
    expect(text(fields, 'sep=%09&n=&s=')).toEqual({ sep: '\t', n: null, s: '' });
    expect(text(fields, 'sep=+&n=+&s=+')).toEqual({ sep: ',', n: null, s: ' ' });
  });

  it('reads headers in any letter case', () => {
    const headers = new Headers({ 'x-page': '2', ACCEPT: 'a' });
    expect(outcome(schema({ 'X-Page': 'integer', accept: 'string' }), headers, TEXT)).toEqual({
      'X-Page': 2,
      accept: 'a',
    });
  });
});

describe('a Set', () => {
  const Roles = { r: setOf('integer') };

  it.each(['r=1&r=2&r=1', 'r[]=1&r[]=2', 'r[7]=2&r[3]=1'])('is filled as an array is, by %s', (query) => {
    expect([...text(Roles, query).r]).toEqual([1, 2]);
  });

  it('takes a single key, an array, a Set and rows', () => {
    for (const r of ['1', ['1'], new Set(['1'])]) expect(outcome(schema(Roles), { r }, TEXT).r).toEqual(new Set([1]));
    expect(text({ r: lazy(() => setOf({ n: 'integer' })) }, 'r.0.n=1').r).toEqual(new Set([{ n: 1 }]));
    expect(text({ by: recordOf('string', Roles.r) }, 'by.a[0]=1').by).toEqual({ a: new Set([1]) });
  });

  it('has its issues at the index that was sent', () => {
    expect(text(Roles, 'r=1&r=1&r=x')).toEqual(problems('r[2]: expected integer, got string'));
    expect(text(Roles, 'r[5]=x')).toEqual(problems('r[5]: expected integer, got string'));
  });
});
