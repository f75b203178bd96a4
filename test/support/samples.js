/**
 * Values, each with every one-value word of the catalog that accepts it. The function refers to nothing outside
 * itself, so its source can run in another realm.
 */
export function createSamples({ hasChainLimit = true } = {}) {
  const samples = [];
  const group =
    (shared) =>
    (name, value, words = '') => {
      samples.push({ name, value, words: `unknown ${shared} ${words}`.trim().split(/\s+/) });
    };
  const nil = group('nil falsy primitive empty blank');
  const primitive = group('primitive defined notNil');
  const number = group('primitive defined notNil propertyKey number');
  const string = group('primitive defined notNil propertyKey string iterable arrayLike jsonValue');
  const text = (value, words = '') =>
    string(JSON.stringify(value), value, `truthy nonEmptyString nonBlankString ${words}`);
  const object = group('defined notNil truthy object');
  const fn = group('defined notNil truthy function');
  const fail = () => {
    throw new Error('do not touch');
  };

  nil('undefined', undefined, 'undefined');
  nil('null', null, 'null defined jsonValue');
  primitive('true', true, 'boolean truthy jsonValue');
  primitive('false', false, 'boolean falsy jsonValue');
  primitive('a symbol', Symbol('s'), 'symbol truthy propertyKey');
  primitive('0n', 0n, 'bigint falsy');
  primitive('3n', 3n, 'bigint truthy');
  primitive('NaN', NaN, 'nan falsy propertyKey');

  const zero = 'falsy finite integer safeInteger even zero nonNegative validLength jsonValue';
  number('0', 0, zero);
  number('-0', -0, zero);
  number('1', 1, 'truthy finite integer safeInteger odd positive nonNegative validLength jsonValue');
  number('-7', -7, 'truthy finite integer safeInteger odd negative jsonValue');
  number('-4', -4, 'truthy finite integer safeInteger even negative jsonValue');
  number('1.5', 1.5, 'truthy finite float positive nonNegative jsonValue');
  number('2 ** 53', 2 ** 53, 'truthy finite integer even positive nonNegative jsonValue');
  number('Infinity', Infinity, 'truthy infinite positive nonNegative');
  number('-Infinity', -Infinity, 'truthy infinite negative');

  string('""', '', 'falsy empty blank');
  string('white space', ' \t\n', 'truthy nonEmptyString blank');
  for (const value of [
    'word',
    'TRUE',
    '0x10',
    'Infinity',
    'NaN',
    '1px',
    '1,5',
    '.',
    '1e',
    '/path',
    ' https://a.example',
    'https://exa\nmple.org',
    'https://example.org/a\tb',
    'https://example.org/a b',
    '\0https://example.org',
    'https://example.org/\x7f',
    'https://example.org/\x85a',
    'https://exa\ufeffmple.org',
  ])
    text(value);
  for (const value of [' 1', '1\n', '1e999', '{"a":1}', 'null']) text(value, 'jsonString');
  for (const value of ['0', '-42']) text(value, 'numericString integerString jsonString');
  for (const value of ['0.00', '-1e3', '12E+10']) text(value, 'numericString jsonString');
  for (const value of ['.25', '5.']) text(value, 'numericString');
  text('+007', 'numericString integerString');
  for (const value of ['true', 'false']) text(value, 'booleanString jsonString');
  if (typeof URL === 'function') text('https://example.com/a?b', 'urlString');

  const json = 'plainObject jsonValue jsonObject';
  const list = 'array arrayLike iterable';
  const cycle = {};
  cycle.self = cycle;
  const shared = [];
  object('{}', {}, `${json} empty blank`);
  object('{ a: 1 }', { a: 1 }, json);
  object('no prototype', Object.create(null), `${json} empty blank`);
  object('{ length: 0, width: 4 }', { length: 0, width: 4 }, `${json} arrayLike`);
  object('{ length: -1 }', { length: -1 }, json);
  object('{ size: 0 }', { size: 0 }, json);
  object('an own __proto__', JSON.parse('{"__proto__":null}'), json);
  object('a forged constructor', { constructor: Map }, 'plainObject');
  object('a symbol key', { [Symbol('key')]: 1 }, 'plainObject');
  object('a hidden symbol key', Object.defineProperty({}, Symbol('key'), { value: 1 }), `${json} empty blank`);
  object('{ a: undefined }', { a: undefined }, 'plainObject');
  object('a cycle', cycle, 'plainObject');
  object('a shared array', { a: shared, b: [shared] }, json);
  object('a thenable', { then() {} }, 'plainObject thenable');
  object('an observable', { '@@observable'() {} }, 'plainObject observable');
  object('a stream', { pipe() {}, on() {} }, 'plainObject nodeStream');
  object('an emitter', { on() {} }, 'plainObject');
  object('a pipe', { pipe() {} }, 'plainObject');
  object('a throwing getter', Object.defineProperty({}, 'length', { get: fail, enumerable: true }), 'plainObject');
  object('a child of {}', Object.create({}));
  object('a grandchild of null', Object.create(Object.create(null)));
  object('an instance', new (class Point {})());
  object('Math', Math);
  object('arguments', (function () { return arguments; })(), 'arguments arrayLike iterable'); // prettier-ignore

  object('[]', [], `unique ${list} empty blank jsonValue jsonArray`);
  object('[1, "a"]', [1, 'a'], `unique ${list} nonEmptyArray jsonValue jsonArray`);
  object('[NaN]', [NaN], `unique ${list} nonEmptyArray`);
  object('holes', new Array(2), `${list} nonEmptyArray`);
  object('a subclass of Array', new (class List extends Array {})(), `unique ${list} empty blank jsonValue jsonArray`);
  object('an empty Map', new Map(), 'map iterable empty blank');
  object('a Map', new Map([[1, 2]]), 'map iterable');
  object('an empty Set', new Set(), 'set iterable empty blank');
  object('a Set', new Set([1]), 'set iterable');
  object('a tagged subclass of Map', new (class extends Map { get [Symbol.toStringTag]() { return 'Cache'; } })(), 'map iterable empty blank'); // prettier-ignore
  object('a WeakMap', new WeakMap(), 'weakMap');
  object('a WeakSet', new WeakSet(), 'weakSet');
  object('a WeakRef', new WeakRef(cycle), 'weakRef');
  object('a Date', new Date(0), 'date validDate');
  object('an invalid Date', new Date(NaN), 'date');
  object('a RegExp', /a/g, 'regexp');
  object('an Error', new Error('e'), 'error');
  object('a subclass of TypeError', new (class Refusal extends TypeError {})(), 'error');
  object('a Promise', Promise.resolve(), 'promise thenable');
  object('a boxed string', Object('a'), 'iterable arrayLike');
  object('a boxed number', Object(1));
  object('a boxed boolean', Object(false));
  object('a generator', (function* () {})(), 'generatorObject iterable');
  object('an async generator', (async function* () {})(), 'asyncGeneratorObject asyncIterable');
  object('an array iterator', [].values(), 'iterable');
  object('an ArrayBuffer', new ArrayBuffer(0), 'arrayBuffer');
  object('a DataView', new DataView(new ArrayBuffer(1)), 'dataView');
  object('an empty Uint8Array', new Uint8Array(0), 'typedArray uint8Array arrayLike iterable empty blank');
  for (const kind of 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64'.split(
    ' ',
  )) {
    const Class = globalThis[`${kind}Array`];
    const word = `${kind[0].toLowerCase()}${kind.slice(1)}Array`;
    if (Class) object(`a ${kind}Array`, new Class(1), `${word} typedArray arrayLike iterable`);
  }

  // Bun gives these a length.
  const entries = (value, word) => [value, `${word} iterable ${'length' in value ? 'arrayLike' : ''}`];
  const platform = {
    SharedArrayBuffer: () => [new SharedArrayBuffer(1), 'sharedArrayBuffer'],
    Buffer: () => [Buffer.from('a'), 'buffer uint8Array typedArray arrayLike iterable'],
    URL: () => [new URL('https://example.com'), 'url'],
    URLSearchParams: () => entries(new URLSearchParams(), 'urlSearchParams'),
    Blob: () => [new Blob([]), 'blob'],
    File: () => [new File([], 'a.txt'), 'file blob'],
    FormData: () => entries(new FormData(), 'formData'),
    DOMException: () => [new DOMException('e'), 'error'],
    HTMLElement: () => [globalThis.document.createElement('div'), 'htmlElement'],
  };
  for (const [name, create] of Object.entries(platform)) if (globalThis[name]) object(`a ${name}`, ...create());

  for (const tag of ['Map', 'Date', 'Error', 'Promise', 'Arguments', 'Generator', 'Uint8Array', 'URL']) {
    object(`a key that says ${tag}`, { [Symbol.toStringTag]: tag }, 'plainObject');
    object(`a getter that says ${tag}`, new (class { get [Symbol.toStringTag]() { return tag; } })()); // prettier-ignore
    object(`a class named ${tag}`, new { [tag]: class {} }[tag]());
  }

  const revocable = Proxy.revocable({}, {});
  revocable.revoke();
  const endless = new Proxy({}, { getPrototypeOf: () => endless });
  object('a revoked Proxy', revocable.proxy);
  object('throwing traps', new Proxy({}, new Proxy({}, { get: () => fail })));
  // In JavaScriptCore, `instanceof` itself never returns from this one.
  if (hasChainLimit) object('an endless prototype chain', endless);

  const revocableFunction = Proxy.revocable(() => {}, {});
  revocableFunction.revoke();
  function Legacy() {}
  Legacy.prototype.method = () => {};
  function LegacyChild() {}
  LegacyChild.prototype = Object.create(Legacy.prototype);
  fn('an arrow', () => {});
  fn('a function', function () {});
  fn('a method named class', { class() {} }.class);
  fn('a class', class {}, 'class');
  fn('an ES5 class', Legacy, 'class');
  fn('an ES5 subclass', LegacyChild, 'class');
  fn('Map itself', Map, 'class');
  fn('a native function', Math.max);
  fn('a bound function', fail.bind(null), 'boundFunction');
  fn('a function named as bound', { 'bound f': () => {} }['bound f']);
  fn('an async function', async () => {}, 'asyncFunction');
  fn('a generator function', function* () {}, 'generatorFunction');
  fn('an async generator function', async function* () {}, 'asyncGeneratorFunction');
  fn('a thenable function', Object.assign(() => {}, { then() {} }), 'thenable'); // prettier-ignore
  fn('a stream function', Object.assign(() => {}, { pipe() {}, on() {} }), 'nodeStream'); // prettier-ignore
  fn('a revoked function', revocableFunction.proxy);

  return samples;
}
