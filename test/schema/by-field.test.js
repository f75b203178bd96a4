import { arrayOf, exact, message, recordOf, refine, review, schema } from 'typekit';
import { byField, de, en } from 'typekit/locales';
import { parser } from 'typekit/parse';
import { expect, it } from 'vitest';
import { errorOf, expectRefusal } from '../support/verdicts.js';

const Order = schema({ customer: { email: message('string', 'Mine') }, lines: arrayOf({ sku: 'string' }) });
const order = { customer: {}, lines: [{ sku: 'a' }, { sku: 1 }] };
const issueAt = (path, message = 'wrong') => ({ path, code: 'refine', params: [], received: 'string', message });

it.each([
  ['a check', Order.issues(order)],
  ['a CheckError', errorOf(() => Order.assert(order)).issues],
  ['a parser', parser(Order).safeParse(order).issues],
  ['a Standard Schema', Order['~standard'].validate(order).issues],
  ['JSON', JSON.parse(JSON.stringify(Order.issues(order)))],
])('groups the issues from %s, with no path in a message', (_, issues) => {
  const before = structuredClone(issues);
  expect(byField(issues)).toStrictEqual({
    'customer.email': ['Mine'],
    'lines[1].sku': ['expected string, got number'],
  });
  expect(byField(issues, de)).toStrictEqual({ 'customer.email': ['Mine'], 'lines[1].sku': ['Muss ein Text sein'] });
  expect(issues).toEqual(before);
});

it.each([
  ['a text', message('string', 'Name: required')],
  ['a function', message('string', () => 'Name: required')],
  ['a refinement', refine('unknown', () => false, { message: 'Name: required' })],
  ['a review', review('unknown', () => ['Name: required'])],
])('keeps the whole of a message from %s that starts as its path does', (_, Name) => {
  const Form = schema({ Name });
  const value = { Name: 1 };
  for (const issues of [
    Form.issues(value),
    Form['~standard'].validate(value).issues,
    parser(Form).safeParse(value).issues,
    errorOf(() => parser(Form).parse(value)).issues,
    parser(schema(parser(Form))).safeParse(value).issues,
  ]) {
    expect(byField(issues)).toEqual({ Name: ['Name: required'] });
    expect(byField(JSON.parse(JSON.stringify(issues)))).toEqual({ Name: ['Name: required'] });
  }
  expect(byField(parser(Form).safeParse(value).issues, de)).toEqual({ Name: ['Name: required'] });
});

it('puts what concerns the whole under the empty name, and keeps the order', () => {
  const Never = refine({}, () => false, { message: 'No' });
  expect(byField(Never.issues({}), en)).toEqual({ '': ['No'] });
  expect(byField([issueAt(['a'], '1'), issueAt(['b'], '2'), issueAt(['a'], '3')])).toEqual({ a: ['1', '3'], b: ['2'] });
  expect(byField([])).toStrictEqual({});
});

it.each([
  [['first-name'], 'first-name'],
  [['billing address', 'Straße'], 'billing address.Straße'],
  [['a.b'], 'a.b'],
  [['users', 'ann@example.com', 'role'], 'users[ann@example.com].role'],
  [[0, 1, 'a'], '[0][1].a'],
  [[Symbol('a')], '[Symbol(a)]'],
  [['k'.repeat(200)], 'k'.repeat(200)],
  [Array(40).fill('a'), Array(40).fill('a').join('.')],
])('names the path %j in full, and without quotes', (path, name) => {
  expect(Object.keys(byField([issueAt(path)]))).toEqual([name]);
});

it('gives back the names that a form sent', () => {
  const names = ['first-name', 'lines[0].unit price', 'stock.eu-west'];
  const Form = schema({
    'first-name': 'integer',
    lines: arrayOf({ 'unit price': 'integer' }),
    stock: recordOf('string', 'integer'),
  });
  const { issues } = parser(Form, { from: 'form' }).safeParse(new URLSearchParams(names.map((name) => [name, 'x'])));
  expect(Object.keys(byField(issues))).toEqual(names);
});

it.each(['__proto__', 'constructor', 'toString'])('takes %s for a key like any other', (key) => {
  const fields = byField(exact({}).issues({ [key]: 1 }), en);
  expect(Object.entries(fields)).toEqual([[key, ['Is not an allowed field']]]);
  expect(Object.getPrototypeOf(fields)).toBe(Object.prototype);
});

it('refuses anything but issues and a function', () => {
  expectRefusal(() => byField(undefined), 'The issues must be an array, got undefined');
  expectRefusal(() => byField([null]), 'Each issue must be an object with a path and a message, got null');
  expectRefusal(() => byField([], 'de'), 'The locale must be a function, got string');
});

it('is not needed to get a message of your own from a locale as you wrote it', () => {
  const SignUp = schema({ pw: review('string', () => ['Too short']), Name: message('string', 'Name: required') });
  const everyWay = [SignUp.issues({ pw: '' }), parser(SignUp).safeParse({ pw: '' }).issues];
  for (const issues of everyWay) expect(issues.map(de)).toEqual(['Too short', 'Name: required']);
});
