import is from 'typekit/is';
import isit from 'typekit/isit';
import isx, { isFiniteNumber, match, typeOf } from 'typekit/isx';
import { isEven } from 'typekit/isx/number';
import { isDate } from 'typekit/isx/object';
import { isString } from 'typekit/isx/string';
import pwn from 'typekit/pwn';
import call from 'typekit/type-filter/handlers/call';
import typeFilter from 'typekit/type-filter/typeFilter';
import { expectType } from './expect.js';

export function defaultImports(a: unknown, b: unknown, c: unknown, d: unknown) {
  isit.assert.string(a);
  is.assert.string(b);
  isx.assert.string(c);
  pwn.assert.string(d);
  expectType([a, b, c, d]).is<string[]>();
}

expectType([isFiniteNumber(1), isEven(1), isDate(1), isString(1), match({}, {}).valid]).is<boolean[]>();
expectType(typeOf(typeFilter(() => 1, call.args(1)))).is<string>();

is.extend({
  uppercase() {
    return this.string() && this.actual === this.actual.toUpperCase();
  },
});
isx.extend('email', (value) => value.includes('@'));
isx.match({}, { age: (value) => value >= 18, user: { id: 'number' }, at: Date }, { deep: true });
pwn.use((util, own) => util.addPredicate('big', (value) => own.number(value) && value > 9));
pwn.conforms({}, { name: (value, key, context) => context[key] === value });
