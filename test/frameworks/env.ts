import { createEnv } from '@t3-oss/env-core';
import { schema, withDefault } from 'typekit';
import { httpUrl } from 'typekit/formats';
import { parser } from 'typekit/parse';
import { expectTypeOf } from 'vitest';

export function readEnv(runtimeEnv: Record<string, string | undefined>) {
  const env = createEnv({
    server: {
      API_URL: httpUrl,
      PORT: parser(schema('integer inRange(1, 65535)'), { from: 'text' }),
      DEBUG: parser(withDefault('boolean', false), { from: 'text' }),
    },
    runtimeEnv,
    onValidationError: (issues) => {
      throw new Error('Bad environment', { cause: issues });
    },
  });
  expectTypeOf(env).toEqualTypeOf<Readonly<{ API_URL: string; PORT: number; DEBUG: boolean }>>();
  return { ...env };
}
