import { CheckError, createKit, define, isit, registry } from 'typekit';
import { describe, expect, it, vi } from 'vitest';
import { errorOf, expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';

const isPort = (value) => Number.isInteger(value) && value > 0 && value < 65536;
const isBetween = (value, low, high) => value >= low && value <= high;

describe('define', () => {
  it('returns a check', () => {
    const port = createKit().define('port', isPort, { expected: 'a port' });
    const issue = {
      path: [],
      code: 'port',
      params: [],
      expected: 'a port',
      received: 'string',
      message: 'expected a port, got string',
    };
    expectVerdicts(port, [80], ['80']);
    expectVerdicts(port.not, ['80'], [80]);
    expect([port.assert(80), port.assert.not('80'), port.issues(80), port.issues('80')]).toEqual([
      80,
      '80',
      [],
      [issue],
    ]);
    expect(errorOf(() => port.assert('80'))).toMatchObject({
      name: 'CheckError',
      message: issue.message,
      issues: [issue],
    });
    expect(errorOf(() => port.assert.not(80))).toBeInstanceOf(CheckError);
    expect(port['~standard']).toMatchObject({ version: 1, vendor: 'typekit' });
    expect([80, '80'].map(port['~standard'].validate)).toEqual([{ value: 80 }, { issues: [issue] }]);
  });

  it('curries into another check', () => {
    const { define, schema } = createKit();
    const digit = define('between', isBetween).curry(1, 9);
    expectVerdicts(digit, [5], [10]);
    expect([5, 10].filter(digit.not)).toEqual([10]);
    expect(messagesOf(schema({ digit }), { digit: 10 })).toEqual(['digit: expected between(1, 9), got number']);
  });

  it("keeps a check's nested issues, and gives the whole its own name", () => {
    const { define, schema, optional, isit } = createKit();
    const user = define('user', optional({ id: 'integer' }));
    expect(messagesOf(user, 5)).toEqual(['expected user, got number']);
    expect(messagesOf(schema({ owner: 'user' }), { owner: {} })).toEqual(['owner.id: expected integer, got undefined']);
    expect(errorOf(() => isit.assert.user({})).message).toBe('id: expected integer, got undefined');
    expect(messagesOf(user.curry(), {})).toEqual(['id: expected integer, got undefined']);
  });

  it.each([
    [['port', 'isPort'], 'The predicate "port" must be a function, got string'],
    [['port', async () => true], 'The predicate "port" must not be async or a generator'],
    [['port', async function () {}.bind(null)], 'The predicate "port" must not be async or a generator'],
    [['port', async function* () {}], 'The predicate "port" must not be async or a generator'],
    [['port', function* () {}], 'The predicate "port" must not be async or a generator'],
    [[5, isPort], 'The name must be a string, got number'],
    ...['', 'my-port', '1st', 'a b', '-a', 'a-'].map((name) => [
      [name, isPort],
      `The name "${name}" is not an identifier`,
    ]),
    [['string', isPort, { replace: true }], 'The name "string" is reserved'],
    [['taken', isPort], 'The name "taken" is already defined: pass { replace: true } to replace it'],
    [['port', isPort, 'a port'], 'The options must be an object, got string'],
    [['port', isPort, { expected: 5 }], '"expected" must be a string or a function, got number'],
    [['taken', null, { replace: true }], 'The predicate "taken" must be a function, got null'],
  ])('refuses %j and changes nothing', (args, message) => {
    const kit = createKit({ taken: (value) => value === 'first' });
    const names = kit.registry.names();
    expectRefusal(() => kit.define(...args), message);
    expect([kit.registry.names(), kit.isit.taken('first'), kit.pwn.port]).toEqual([names, true, undefined]);
  });

  it.each(['größe', '$', '_a1', 'str', 'Numeric'])('takes the name %s', (name) => {
    expect(createKit({ [name]: isPort }).isit(name, 80)).toBe(true);
  });

  it('replaces a word everywhere, but not in a schema that was already built', () => {
    const kit = createKit({ lucky: (value) => value === 7 });
    const live = [
      kit.isit('lucky'),
      kit.registry.compile('lucky'),
      (value) => kit.is(value).lucky(),
      (value) => kit.isit('lucky', value),
    ];
    const built = kit.schema('lucky');
    kit.define('lucky', (value) => value === 8, { replace: true });
    for (const test of [...live, kit.pwn.lucky]) expectVerdicts(test, [8], [7]);
    expectVerdicts(built, [7], [8]);
  });

  it('counts a result by its truthiness, refuses a promise, and lets an exception through', () => {
    const boom = new Error('boom');
    const kit = createKit({ echo: (value) => value, later: () => Promise.resolve(true), faulty: vi.fn().mockImplementation(() => { throw boom; }) }); // prettier-ignore
    expectVerdicts(kit.pwn.echo, ['a', {}, true], [0, null, false]);
    expectRefusal(() => kit.isit('later', 1), 'The predicate "later" returned a promise');
    const uses = [
      kit.pwn.not.faulty,
      kit.isx.assert.faulty,
      kit.isit('faulty'),
      (value) => kit.typeFilter(value, { faulty: Boolean }),
      (value) => kit.isx.match(value, { a: 'faulty' }),
    ];
    for (const use of uses) expect(errorOf(() => use({}))).toBe(boom);
  });
});

describe('a door', () => {
  it('replaces its own word everywhere, and keeps to itself what it may not share', () => {
    const { isx, pwn, is, define, registry } = createKit({ theirs: () => false });
    isx.extend('mine', () => false).extend('mine', () => true);
    for (const name of ['theirs', 'numeric', 'no-identifier']) isx.extend(name, () => true);
    is.extend({ mine: () => false });
    expect([pwn.mine(), isx.mine(), is.mine()]).toEqual([true, true, false]);
    expect([isx.theirs(), isx.numeric(), isx['no-identifier']()]).toEqual([true, true, true]);
    expect([pwn.theirs(), pwn.numeric, registry.get('no-identifier')]).toEqual([false, undefined, undefined]);
    expect(() => define('mine', Boolean)).toThrow('already defined');
    define('mine', () => false, { replace: true });
    expect(isx.mine()).toBe(false);
  });

  it('points to curry for an override with parameters', () => {
    const { isx } = createKit();
    isx.extend('odd', isBetween);
    expectRefusal(() => isx.match({}, { a: 'odd' }), '"odd" takes parameters: give them with curry');
  });
});

describe('registry', () => {
  it('gets the check that define gave', () => {
    const { define, registry } = createKit();
    expect(define('port', isPort)).toBe(registry.get('port'));
  });

  it('gets a check for any word, and nothing from a prototype', () => {
    const { registry } = createKit({ port: isPort });
    expect([
      registry.get('inRange')(5, 1, 9),
      registry.get('inRange').issues(5, 1, 9),
      registry.get('port').not(80),
    ]).toEqual([true, [], false]);
    expect(['nothing', 'constructor', '__proto__', 'boolish'].map(registry.get)).toEqual([
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
    expect(registry.names().at(-1)).toBe('port');
    expectRefusal(() => registry.get(5), 'The name must be a string, got number');
  });
});

describe('createKit', () => {
  it('is isolated in both directions', () => {
    define('globalWord', () => true);
    const [kit, other] = [createKit({ kitWord: () => true }), createKit()];
    kit.define('lateWord', () => true);
    kit.isx.extend('doorWord', () => true).strict(true);
    for (const word of ['kitWord', 'lateWord', 'doorWord']) {
      expect([kit.isit(word, 1), isit(word, 1), registry.get(word), other.pwn[word]]).toEqual([
        true,
        false,
        undefined,
        undefined,
      ]);
    }
    expect([kit.registry.get('globalWord'), kit.is.globalWord]).toEqual([undefined, undefined]);
    expect(other.isx.match({}, { a: 'string', b: 'string' }).errors).toHaveLength(2);
  });

  it('takes an unknown word for a class name only when it is capitalised', () => {
    const { isit, typeFilter } = createKit({ banned: () => true });
    expect([
      isit('Date | Éclair', new Date()),
      typeFilter(new Date(), { Date: () => 1, Map: () => 2, other: () => 3 }),
    ]).toEqual([true, 1]);
    expectRefusal(() => isit('non-baned'), 'Unknown word "baned" in "non-baned". Did you mean "banned"?');
    expectRefusal(
      () => typeFilter(1, { number: Boolean, myString: Boolean }),
      'Unknown word "myString". Did you mean "string"?',
    );
    expectRefusal(
      () => typeFilter(1, { 'Date | nil': Boolean }),
      'Unknown word "Date" in "Date | nil". Did you mean "date"?',
    );
    expectRefusal(() => isit('string |', 1), 'Stray "|" in "string |"');
  });

  it('refuses what is no set of predicates', () => {
    expectRefusal(() => createKit([isPort]), 'The predicates must be an object, got array');
    expectRefusal(() => createKit({ odd: isPort }), 'The name "odd" is reserved');
  });
});

describe('tables', () => {
  it('hold each word as an ordinary property, which a test can replace', () => {
    const { pwn } = createKit({ port: isPort });
    const ordinary = { writable: true, enumerable: true, configurable: true };
    for (const table of [pwn, pwn.not, pwn.assert, pwn.assert.not, pwn.curry]) {
      expect(Object.getOwnPropertyDescriptor(table, 'port')).toMatchObject(ordinary);
    }
  });

  it('reach a word through each step of a fluent call', () => {
    const { isx } = createKit({ port: isPort });
    expect([isx(80).port(), isx(80).not.port(), isx(80).assert.port(), isx(0).assert.not.port()]).toEqual([
      true,
      false,
      80,
      0,
    ]);
    expect(errorOf(() => isx(80).assert.not.port()).message).toBe('expected not port, got number');
  });
});
