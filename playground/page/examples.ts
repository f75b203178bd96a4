import type { Draft } from '../protocol.js';

export interface Example {
  /** The key of its saved draft. */
  readonly id: string;
  readonly title: string;
  readonly draft: Draft;
}

/** The page opens on the first. Each has its sample in both formats, and lines that are short enough for a phone. */
export const EXAMPLES: readonly [Example, ...Example[]] = [
  {
    id: 'settings',
    title: 'Settings',
    draft: {
      word: `const isPort = (n) =>
  Number.isInteger(n) && n > 0 && n < 65536;

define('port', isPort, {
  jsonSchema: {
    type: 'integer',
    minimum: 1,
    maximum: 65535,
  },
});`,
      called: '',
      value: '8080',
      schema: `// Every schema now knows the word 'port'.
schema({
  HOST: 'non-empty string',
  PORT: withDefault('port', 3000),
  DEBUG: withDefault('boolean', false),
});`,
      format: 'query',
      json: `{
  "HOST": "localhost",
  "PORT": 8080
}`,
      query: 'HOST=localhost&PORT=8080',
    },
  },
  {
    id: 'form',
    title: 'Form',
    draft: {
      word: `const isHandle = (text) =>
  /^[a-z]+$/.test(text);

define('handle', isHandle, {
  type: 'string',
  jsonSchema: {
    type: 'string',
    pattern: '^[a-z]+$',
  },
});`,
      called: '',
      value: `'ada'`,
      schema: `const SignUp = schema({
  name: 'handle minLength(3)',
  email,
  age: 'integer atLeast(18)',
  topics: arrayOf(oneOf('news', 'offers')),
  terms: oneOf(true),
});

// A form leaves out an unchecked box.
parser(SignUp, { from: 'form' });`,
      format: 'query',
      json: `{
  "name": "ada",
  "email": "ada@example.com",
  "age": 36,
  "topics": ["news"],
  "terms": true
}`,
      query: `name=ada
email=ada.example.com
age=17
topics=news
topics=gossip`,
    },
  },
  {
    id: 'union',
    title: 'Tagged union',
    draft: {
      word: `// A word may be a schema, too.
define('cents', schema('positive integer'));`,
      called: '',
      value: '1999',
      schema: `// typekit finds the tag, and reports only
// the issues of the alternative it names.
const Payment = anyOf(
  { kind: oneOf('card'), last4: /^\\d{4}$/ },
  { kind: oneOf('cash'), paid: 'cents' },
);

schema({ payments: arrayOf(Payment) });`,
      format: 'json',
      json: `{
  "payments": [
    { "kind": "cash", "paid": 1999 },
    { "kind": "card", "last4": "42" },
    { "kind": "cheque" }
  ]
}`,
      query: `payments[0].kind=cash
payments[0].paid=1999
payments[1].kind=card
payments[1].last4=4242`,
    },
  },
  {
    id: 'filters',
    title: 'Filters',
    draft: {
      word: `// Parameters follow the value.
const isStep = (n, size) => n % size === 0;

define('step', isStep, {
  type: 'number',
  jsonSchema: (size) => ({
    type: 'number',
    multipleOf: size,
  }),
});`,
      called: '',
      value: '50, 25',
      schema: `const split = (text) => text.split(',');

schema({
  tags: transform('string', split),
  limit: withDefault('step(25)', 25),
  page: fallback('positive integer', 1),
  price: optional({ max: 'number' }),
});`,
      format: 'query',
      json: `{
  "tags": "tea,green",
  "limit": 50,
  "page": 2
}`,
      query: '/shop?tags=tea,green&page=last&price[max]=9.5',
    },
  },
  {
    id: 'async',
    title: 'Async',
    draft: {
      word: `define('nickname', schema(/^\\w{3,12}$/));

// The schema sees what is declared here.
async function isFree(name: string) {
  return !['ada', 'alan'].includes(name);
}`,
      called: '',
      value: `'ada'`,
      schema: `schema({
  name: refineAsync('nickname', isFree, {
    message: 'Someone has this name',
  }),
  seats: 'integer inRange(1, 20)',
});`,
      format: 'json',
      json: `{ "name": "ada", "seats": 25 }`,
      query: 'name=grace&seats=5',
    },
  },
];
