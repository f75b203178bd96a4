import { typeFilter } from 'typekit';
import { expectType, some } from './expect.js';

export const show = typeFilter.matcher({
  string: (text) => (expectType(text).is<string>(), text),
  'number | nan': (number) => number.toFixed(),
  date: (date) => date.getTime(),
});

expectType(show(some<string | number | Date>())).is<string | number>();
expectType(some<(string | Date)[]>().map(show)).is<(string | number)[]>();
export const showText = <Text extends string>(text: Text) => show(text);
// @ts-expect-error -- no key covers null
show(some<string | null>());
// @ts-expect-error -- nor everything
show(some<unknown>());
// @ts-expect-error -- nor in a callback
some<boolean[]>().map(show);
// @ts-expect-error -- NaN is no `number`
typeFilter.matcher({ number: () => 0 })(some<number>());
// @ts-expect-error -- a partial word covers nothing
typeFilter.matcher({ 'atLeast(0)': () => 0 })(some<number>());
// @ts-expect-error -- a subclass has another name
typeFilter.matcher({ Error: (error) => error.message })(some<Error>());
// @ts-expect-error -- an entry is a function
typeFilter.matcher({ string: [() => 0] });

const zero = () => 0;
expectType(typeFilter.matcher({ string: zero, other: String })(some<unknown>())).is<string | number>();
typeFilter.matcher({ odd: zero, '!odd': zero })(some<unknown>());
typeFilter.matcher({ nil: zero, notNil: zero })(some<unknown>());
typeFilter.matcher({ 'primitive | array | function': zero, object: zero, class: zero })(some<unknown>());
typeFilter.matcher({ array: zero, null: zero })(some<readonly string[] | null>());
typeFilter.matcher({ 'object | class': zero })(some<{ id: 1 } | Date>());
// @ts-expect-error -- an array is neither
typeFilter.matcher({ 'object | class': zero })(some<object>());
// @ts-expect-error -- it may be an instance of a class
typeFilter.matcher({ object: zero })(some<{ id: 1 }>());

const pad = typeFilter.matcher({ string: (text, width: number) => text.padEnd(width), nil: () => '' });
expectType(pad('a', 3)).is<string>();
// @ts-expect-error -- an entry needs the width
pad('a');
// @ts-expect-error -- the width is a number
pad('a', '3');
