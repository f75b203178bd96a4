// An order form for people, and a JSON route for programs. One schema reads both, and writes the OpenAPI document.
//   npm run example:server
import { randomUUID } from 'node:crypto';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { languageDetector } from 'hono/language';
import { describeRoute, openAPIRouteHandler, resolver } from 'hono-openapi';
import { arrayOf, recordOf, schema, withDefault } from 'typekit';
import { toStandard } from 'typekit/json-schema';
import * as locales from 'typekit/locales';
import { parser } from 'typekit/parse';
import { formPage, noOrderPage, thanksPage } from './order-pages.js';
import { Bookings, FormOrder, JsonOrder, MAX_PICTURE_BYTES, orders, Receipt } from './order-schema.js';
import { TEXTS } from './order-texts.js';

const MAX_BODY_BYTES = 2 * MAX_PICTURE_BYTES;

/** A token places one order. If it comes again, as after a double click or Back, that order stands as it is. */
function place({ token = randomUUID(), ...order }) {
  const isRepeat = orders.has(token);
  if (!isRepeat) orders.set(token, order);
  return { token, isRepeat };
}

/** The sentences for each field. The schema's own messages are keys of `TEXTS`. */
function mistakesOf(issues, { var: { language } }) {
  return locales.byField(issues, (issue) => (issue.custom ? TEXTS[language][issue.message] : locales[language](issue)));
}

/** A browser shows no answer until it has sent all, so the rest of a large body is taken and thrown away. */
function limitBody(answer) {
  const onError = async (context) => {
    const { body } = context.req.raw;
    if (!body.locked) await body.pipeTo(new WritableStream());
    return answer(context);
  };
  return bodyLimit({ maxSize: MAX_BODY_BYTES, onError });
}

/** A body that is too large is not kept, so there is no parse to give this issue. */
const tooLarge = (path, limit) => [{ path, code: 'maxBytes', params: [limit], message: 'too large' }];

const showForm = (context, status, issues = [], sent = new FormData()) =>
  context.html(formPage(context.var.language, sent, mistakesOf(issues, context)), status);
const refuse = (context, status, issues) => context.json({ mistakes: mistakesOf(issues, context) }, status);

const described = (check, io) => ({ schema: resolver(toStandard(check, { io }), { options: { io } }) });
const json = (description, check) => ({ description, content: { 'application/json': described(check, 'output') } });
const page = (description) => ({ description, content: { 'text/html': { schema: { type: 'string' } } } });
const Mistakes = schema({ mistakes: recordOf('string', arrayOf('string')) });
const inBrackets = { style: 'deepObject', explode: true };

const app = new Hono();
app.use(languageDetector({ supportedLanguages: Object.keys(TEXTS), order: ['header'], caches: false }));

app.get('/', describeRoute({ responses: { 200: page('The form') } }), (context) => showForm(context, 200));

// The form posts to its own address and is redirected, so each address that a person sees can be loaded again.
app.post(
  '/',
  describeRoute({
    requestBody: {
      required: true,
      content: {
        'multipart/form-data': {
          ...described(FormOrder, 'input'),
          encoding: { customer: inBrackets, pickUp: inBrackets },
        },
      },
    },
    responses: {
      303: { description: '`Location` has the page of the order, which says if the token had placed it before' },
      400: page('The form, with its mistakes'),
      413: page('The form, with a mistake about the size of the picture'),
    },
  }),
  limitBody((context) => showForm(context, 413, tooLarge(['picture'], MAX_PICTURE_BYTES))),
  async (context) => {
    const sent = await context.req.formData().catch(() => new FormData());
    const { value, issues } = await FormOrder.safeParseAsync(sent);
    if (issues) return showForm(context, 400, issues, sent);
    const { token, isRepeat } = place(value);
    return context.redirect(`/thanks/${token}${isRepeat ? '?repeat' : ''}`, 303);
  },
);

app.get(
  '/thanks/:token',
  describeRoute({ responses: { 200: page('The order'), 404: page('There is no such order') } }),
  (context) => {
    const order = orders.get(context.req.param('token'));
    if (!order) return context.html(noOrderPage(context.var.language), 404);
    return context.html(thanksPage(context.var.language, order, 'repeat' in context.req.query()));
  },
);

app.post(
  '/orders',
  describeRoute({
    requestBody: { required: true, content: { 'application/json': described(JsonOrder, 'input') } },
    responses: {
      201: json('The order is placed', Receipt),
      400: json('The mistakes, by field', Mistakes),
      409: json('The token has placed this order before. It stands, and nothing was changed or added', Receipt),
      413: json('The body is too large', Mistakes),
    },
  }),
  limitBody((context) => refuse(context, 413, tooLarge([], MAX_BODY_BYTES))),
  async (context) => {
    const { value, issues } = await JsonOrder.safeParseAsync(await context.req.json().catch(() => null));
    if (issues) return refuse(context, 400, issues);
    const { token, isRepeat } = place(value);
    return context.json(Receipt.parse(orders.get(token)), isRepeat ? 409 : 201);
  },
);

app.get('/orders', describeRoute({ responses: { 200: json('What to bake', Bookings) } }), (context) =>
  context.json(Bookings.parse([...orders.values()])),
);

app.get('/openapi.json', openAPIRouteHandler(app, { documentation: { info: { title: 'Orders', version: '1.0.0' } } }));

const Env = parser(schema({ PORT: withDefault('integer inRange(0, 65535)', 3000) }), { from: 'text' });

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Env.parse(process.env).PORT }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}/`);
});
