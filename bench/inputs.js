/** What a program meets: primitives, plain data and some built-ins. */
export const mixedValues = [
  'text',
  '',
  42,
  -7,
  1.5,
  0,
  true,
  null,
  undefined,
  [],
  [1, 2, 3],
  {},
  { id: 1, name: 'a' },
  new Date(0),
  new Map([[1, 2]]),
  () => {},
];

export function createUser(id) {
  return {
    id: id + 1,
    name: `user ${id}`,
    active: id % 2 === 0,
    role: id % 3 ? 'guest' : 'admin',
    tags: ['a', 'b', 'c'],
    address: { street: 'High Street', zip: '12345', location: { lat: 51.5, lng: -0.1 } },
  };
}

export function createOrder(id) {
  return {
    id: id + 1,
    status: ['open', 'paid', 'shipped'][id % 3],
    customer: { name: `Customer ${id}`, email: `customer${id}@example.org` },
    lines: range(2, (line) => ({ sku: `SKU-${id}-${line}`, qty: line + 1, price: id + 0.99 })),
    ...(id % 2 ? { note: 'Leave it at the door' } : {}),
  };
}

export function reverseKeys(value) {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(reverseKeys);
  return Object.fromEntries(
    Object.entries(value)
      .reverse()
      .map(([key, field]) => [key, reverseKeys(field)]),
  );
}

/** 50 nodes: 10 objects, 3 arrays and 37 primitives. */
export function createTree(seed) {
  return {
    page: seed,
    total: 3,
    next: null,
    sort: 'id',
    limit: 10,
    query: '',
    done: true,
    items: [0, 1, 2].map(createUser).map(({ tags, ...user }, index) => (index ? { ...user, tags } : user)),
  };
}

/** As if it had come over the wire. */
export const parsed = (value) => JSON.parse(JSON.stringify(value));

export const range = (length, item) => Array.from({ length }, (_, index) => item(index));
