// A sign-up and order form. One schema reads the form, words its mistakes and writes the OpenAPI document.
//   npm run example:server
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { languageDetector } from 'hono/language';
import { describeRoute, openAPIRouteHandler, resolver, validator } from 'hono-openapi';
import { allOf, annotate, arrayOf, oneOf, optional, pick, refineAsync, schema, withDefault } from 'typekit';
import { email, isoLocalDateTime } from 'typekit/formats';
import { toStandard } from 'typekit/json-schema';
import * as locales from 'typekit/locales';
import { parser } from 'typekit/parse';
import { formPage, thanksPage } from './order-pages.js';

const FLAVOURS = ['vanilla', 'chocolate', 'lemon'];

/** Stands for a database, with one order for each email address. */
const orders = new Map();
const isFree = async (address) => !orders.has(address.toLowerCase());

/** typekit leaves a message of your own as it is. These are model-translated. */
const TAKEN = {
  en: 'Is already taken',
  de: 'Ist bereits vergeben',
  es: 'Ya está en uso',
  fr: 'Est déjà utilisée',
  pt: 'Já está em uso',
  ja: 'すでに使用されています',
  zh: '已被使用',
};

const Order = schema({
  customer: {
    name: 'non-blank string maxLength(100)',
    email: refineAsync(email, isFree, { message: TAKEN.en }),
  },
  cakes: 'integer inRange(1, 20)',
  flavours: allOf('non-empty array', arrayOf(oneOf(...FLAVOURS))),
  pickUpAt: isoLocalDateTime,
  giftWrap: withDefault('boolean', false),
  picture: optional(allOf('file', { size: 'atMost(1000000)' })),
});
const Booking = annotate(pick(Order, 'cakes', 'flavours', 'pickUpAt', 'giftWrap'), { id: 'Booking' });
const Bookings = parser(arrayOf(Booking));

function showMistakes(result, context) {
  if (result.success) return undefined;
  const language = context.get('language');
  const translate = (issue) => (issue.message === TAKEN.en ? TAKEN[language] : locales[language](issue));
  const mistakes = result.error.map((issue) => ({ path: issue.path, text: translate(issue) }));
  return context.html(formPage({ flavours: FLAVOURS, sent: result.data, mistakes, language }), 400);
}

const app = new Hono();
app.use(bodyLimit({ maxSize: 20_000_000 }));
app.use(languageDetector({ supportedLanguages: Object.keys(TAKEN), order: ['header'], caches: false }));

app.get('/', (context) => context.html(formPage({ flavours: FLAVOURS })));

app.post('/orders', validator('form', toStandard(parser(Order, { from: 'form' })), showMistakes), (context) => {
  const order = context.req.valid('form');
  orders.set(order.customer.email.toLowerCase(), order);
  return context.html(thanksPage(order), 201);
});

const bookings = resolver(toStandard(Bookings, { io: 'output' }), { options: { io: 'output' } });
const responses = { 200: { description: 'What to bake', content: { 'application/json': { schema: bookings } } } };
// A parser drops the keys that its schema does not name, so the customers stay private.
app.get('/orders', describeRoute({ responses }), (context) => context.json(Bookings.parse([...orders.values()])));

app.get('/openapi.json', openAPIRouteHandler(app, { documentation: { info: { title: 'Orders', version: '1.0.0' } } }));

const Env = parser(schema({ PORT: withDefault('integer inRange(0, 65535)', 3000) }), { from: 'text' });

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Env.parse(process.env).PORT }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}/`);
});
