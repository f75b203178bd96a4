import { attempt } from '../../../support/attempt.js';
import { requireString } from '../../../support/describe.js';
import { unboxText } from '../../shared/text.js';
import type { ErrorData, HandlerOptions } from './types.js';

function print(value: unknown): string {
  return attempt(() => String(value)) ?? '[object Object]';
}

/** A handler that throws `text`, with `{value}` filled in, and any other `{key}` from `data` or else the options. */
export function error(text: string, data?: ErrorData): (value: unknown, options: HandlerOptions) => never {
  const template = unboxText(text);
  requireString('The text for error', template);
  return (value, options) => {
    throw new Error(
      template.replace(/{(\w+)}/g, (placeholder, key: string) => {
        if (key === 'value') return print(value);
        const source = [data, options].find((object) => object && Object.hasOwn(object, key));
        if (!source) return placeholder;
        const filler: unknown = source[key];
        return print(typeof filler === 'function' ? Reflect.apply(filler, undefined, [value, options]) : filler);
      }),
    );
  };
}
