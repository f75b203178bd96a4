import type { Plugin } from 'vite';
import { ENTRIES } from '../../scripts/entries.js';
import { namesInScope } from '../worker/names-in-scope.js';
import { readCatalog } from './catalog.js';

const PATHS = ENTRIES.map(({ path }) => path);

function writeEntries(): string {
  const imports = PATHS.map((path, index) => `import * as entry${index} from '${path}';`);
  const members = PATHS.map((path, index) => `'${path}': entry${index}`);
  return `${imports.join('\n')}\nexport const entries = { ${members.join(', ')} };`;
}

async function writeFacts(): Promise<string> {
  const entries: Record<string, object> = {};
  for (const path of PATHS) entries[path] = (await import(import.meta.resolve(path))) as object; // Every module is an object.
  const facts = {
    catalog: readCatalog(),
    exportNames: Object.keys(namesInScope(entries)),
    // A locale is exported under its language's code.
    languages: Object.keys(await import('typekit/locales')).filter((name) => name.length === 2),
  };
  return Object.entries(facts)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join('\n');
}

const WRITERS: Record<string, () => string | Promise<string>> = {
  'virtual:typekit-entries': writeEntries,
  'virtual:typekit-facts': writeFacts,
};

/** Writes the modules of `virtual.d.ts` from the package, so that a new export or word needs no change here. */
export function virtualModules(): Plugin {
  return {
    name: 'typekit-virtual-modules',
    resolveId: { filter: { id: /^virtual:typekit-/ }, handler: (id) => `\0${id}` },
    load: { filter: { id: /virtual:typekit-/ }, handler: (id) => WRITERS[id.slice(1)]?.() },
  };
}
