import { expect, it } from 'vitest';
import { readEnv } from './env.ts';

const API_URL = 'https://example.com';

it('parses the variables of t3-env', () => {
  expect(readEnv({ API_URL, PORT: '8080' })).toEqual({ API_URL, PORT: 8080, DEBUG: false });
  expect(readEnv({ API_URL, PORT: '80', DEBUG: 'on' })).toEqual({ API_URL, PORT: 80, DEBUG: true });
});

it('gives t3-env every issue, under its variable', () => {
  const cause = ['API_URL', 'PORT', 'DEBUG'].map((name) => expect.objectContaining({ path: [name] }));
  expect(() => readEnv({ PORT: '70000', DEBUG: 'maybe' })).toThrow(expect.objectContaining({ cause }));
});
