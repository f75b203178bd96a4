// What an order is. The form and the JSON route of order-server.js both read it with these rules.
import {
  allOf,
  annotate,
  arrayOf,
  extend,
  oneOf,
  optional,
  pick,
  refineAsync,
  review,
  reviewAsync,
  schema,
  withDefault,
} from 'typekit';
import { email, isoDate, isoLocalTime, uuid } from 'typekit/formats';
import { parser } from 'typekit/parse';

export const FLAVOURS = ['vanilla', 'chocolate', 'lemon'];
export const MAX_PICTURE_BYTES = 1_000_000;

/** Stands for a database: the orders by their tokens. A real one needs a unique index for `findClash` too. */
export const orders = new Map();

const slotOf = ({ customer, pickUp }) => `${customer.email.toLowerCase()} ${pickUp.date}`;

/** A customer has one order a day. A token that comes again is no mistake: it leads to the order that it placed. */
async function findClash(order) {
  const isTaken = !orders.has(order.token) && [...orders.values()].some((other) => slotOf(other) === slotOf(order));
  return [isTaken && { path: ['customer', 'email'], message: 'taken' }];
}

/** The times are those of the server's own zone. */
const isPast = (date, time) => new Date(`${date}T${time}`) < new Date();

/** A file's name and type are whatever the sender says, so this looks at how a PNG and a JPEG begin. */
async function isPicture(file) {
  const start = Buffer.from(await file.slice(0, 4).arrayBuffer()).toString('hex');
  return start === '89504e47' || start.startsWith('ffd8ff');
}

const PickUp = schema({ date: isoDate, time: isoLocalTime });
const Order = schema({
  token: optional(annotate(uuid, { description: 'A token places one order. Sent again, it changes and adds nothing' })),
  customer: { name: 'non-blank string maxLength(100)', email },
  cakes: 'integer inRange(1, 20)',
  flavours: allOf('non-empty unique array', arrayOf(oneOf(...FLAVOURS))),
  pickUp: review(PickUp, ({ date, time }) => [
    isPast(date, time) && { path: [isPast(date, '23:59:59') ? 'date' : 'time'], message: 'past' },
  ]),
  giftWrap: withDefault('boolean', false),
});
const Picture = refineAsync(`file maxBytes(${MAX_PICTURE_BYTES})`, isPicture, { message: 'noPicture' });
const unlessTaken = (rule) => reviewAsync(rule, findClash, { needs: ['token', 'customer', 'pickUp'] });

export const JsonOrder = parser(unlessTaken(Order));
export const FormOrder = parser(unlessTaken(extend(Order, { picture: optional(Picture) })), { from: 'form' });

/** What to bake. A parser drops the keys that its schema does not name, so the customers stay private. */
const Booking = annotate(extend(pick(Order, 'cakes', 'flavours', 'giftWrap'), { pickUp: PickUp }), { id: 'Booking' });
export const Receipt = parser(Booking);
export const Bookings = parser(arrayOf(Booking));
