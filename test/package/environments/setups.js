// Each of these changes the realm for good, so it runs in a process of its own.

const WEB_CLASSES = ['URL', 'URLSearchParams', 'Headers', 'FormData', 'Blob', 'File', 'DOMException', 'EventTarget'];

/** What a test runner's DOM environment does. */
function replaceGlobals(window) {
  for (const name of WEB_CLASSES) globalThis[name] = window[name];
}

/** The keys that descriptors, options, results and containers have. */
// prettier-ignore
const POLLUTED_KEYS = [
  'value', 'writable', 'configurable', 'get', 'set', 'then', 'length', 'size', 'has', 'next', 'done', 'cause', 'errors',
  'name', 'message', 'parents', 'pipe', 'on', 'isBuffer', 'throw', '@@observable', 'HTMLElement', 'prototype',
];

const pollute = (value) => () => {
  for (const key of POLLUTED_KEYS) Object.prototype[key] = value;
};

export const SETUPS = {
  nothing() {},
  async lockdown() {
    await import('ses');
    globalThis.lockdown();
  },
  async 'happy-dom'() {
    const { GlobalWindow } = await import('happy-dom');
    replaceGlobals(new GlobalWindow());
  },
  async jsdom() {
    const { createRequire } = await import('node:module');
    const { JSDOM } = createRequire(createRequire(import.meta.url).resolve('jest-environment-jsdom'))('jsdom');
    replaceGlobals(new JSDOM().window);
  },
  async 'fake timers'() {
    const { install } = await import('@sinonjs/fake-timers');
    install({ toFake: ['Date'] });
  },
  'pollution with a string': pollute('Map'),
  'pollution with a number': pollute(0),
  'pollution with a function': pollute(() => true),
};
