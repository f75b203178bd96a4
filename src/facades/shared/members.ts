// Members are defined, and never assigned. Assignment throws for a key that a frozen prototype has, such as `call`, and
// many computed keys would turn the object into a dictionary, which is slow to call through.

export function setMember(object: object, key: string, value: unknown, enumerable: boolean = true): void {
  const descriptor = { __proto__: null, value, writable: true, enumerable, configurable: true };
  Object.defineProperty(object, key, descriptor);
}

export function setGetter<This>(object: object, key: string, get: (this: This) => unknown): void {
  const descriptor = { __proto__: null, get, configurable: true };
  Object.defineProperty(object, key, descriptor);
}

export function withMembers<Target extends object>(target: Target, members: object): Target {
  for (const [key, value] of Object.entries(members)) setMember(target, key, value);
  return target;
}
