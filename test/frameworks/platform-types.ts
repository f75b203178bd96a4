import { isBlob, isBuffer, isHtmlElement, isURL } from 'typekit';
import { expectTypeOf } from 'vitest';

export function withPlatformTypes(value: URL | Buffer | Blob | HTMLElement | string) {
  if (isURL(value)) expectTypeOf(value).toEqualTypeOf<URL>();
  else if (isBuffer(value)) expectTypeOf(value).toExtend<Buffer>();
  else if (isBlob(value)) expectTypeOf(value).toEqualTypeOf<Blob>();
  else if (isHtmlElement(value)) expectTypeOf(value).toEqualTypeOf<HTMLElement>();
  else expectTypeOf(value).toEqualTypeOf<string>();
}
