// The layout of `src`. Type imports count as any other.

/** What each layer may import, besides itself. The wiring may import anything, and no layer imports the wiring. */
const LAYERS = {
  support: [],
  predicates: ['support'],
  rules: ['support', 'predicates'],
  formats: ['support', 'predicates', 'rules'],
  locales: ['support', 'rules'],
  registry: ['support', 'predicates', 'rules'],
  schema: ['support', 'predicates', 'rules', 'registry'],
  facades: ['support', 'predicates', 'rules', 'registry', 'schema'],
  operations: ['support', 'predicates', 'rules', 'formats', 'schema'],
};
const WIRING = '^src/(defaults/|entries/|kit[./]|index\\.ts$)';
const CATALOGS = '^src/registry/(catalog|catalog-list|expression-catalog)\\.ts$';

const inFolders = (folders) => `^src/(${folders.join('|')})/`;

const rules = [
  ...Object.entries(LAYERS).map(([layer, below]) => ({
    name: 'layers',
    comment: `src/${layer} may import only from: ${[layer, ...below].join(', ')}.`,
    from: { path: inFolders([layer]) },
    to: { path: '^src/', pathNot: inFolders([layer, ...below]) },
  })),
  {
    name: 'siblings',
    comment: 'No facade imports another, and neither does an operation. What they share belongs in their `shared`.',
    from: { path: '^src/(facades|operations)/([^/]+)' },
    to: { path: '^src/$1/', pathNot: '^src/$1/($2|shared)/' },
  },
  {
    name: 'catalog',
    comment: 'Only the wiring imports a catalog, so that a kit can leave it out. Take it from the store.',
    from: { pathNot: [WIRING, CATALOGS] },
    to: { path: CATALOGS },
  },
  {
    name: 'text',
    comment: 'The parser takes a reader as a value, so that a bundle without one holds no code for text.',
    from: { path: '^src/operations/', pathNot: '^src/operations/parse/(text/|parser\\.ts$)' },
    to: { path: '^src/operations/parse/text/' },
  },
  {
    name: 'unknown-layer',
    comment: 'This file is in no layer, and is no wiring.',
    from: { pathNot: [WIRING, inFolders(Object.keys(LAYERS))] },
    to: {},
  },
  { name: 'cycle', comment: 'Move what both files need into a third.', from: {}, to: { circular: true } },
  {
    name: 'outside',
    comment: 'The source imports no package, and nothing from Node. `#compiler` is its own.',
    from: {},
    to: { pathNot: ['^src/', '^#compiler$', '/compile/hot/(on|off)\\.c?js$'] },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
