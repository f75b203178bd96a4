// API Extractor reads one file. This writes it, with each import path as a namespace.
import { mkdirSync, writeFileSync } from 'node:fs';
import { ENTRIES } from './entries.js';

const lines = ENTRIES.map(({ path, name }) => {
  const namespace = path.replace(/\W/g, '_');
  return `import * as ${namespace} from '../dist/types/${name}.js';\nexport { ${namespace} };\n`;
});

mkdirSync('.cache', { recursive: true });
writeFileSync('.cache/api-entry.d.ts', lines.join(''));
