// Checks this project's own package.json, with one predicate in all five call styles.
import { readFileSync } from 'node:fs';
import { define, is, isit, isx, pwn, typeFilter } from 'typekit';

const manifest = JSON.parse(readFileSync(process.argv[2] ?? new URL('../package.json', import.meta.url), 'utf8'));

define('semver', (value) => typeof value === 'string' && /^\d+\.\d+\.\d+$/.test(value));

const checks = {
  'typeFilter: the version is semver': typeFilter(manifest.version, { semver: () => true, other: () => false }),
  'isit: it has keywords, and a semver version':
    isit('non-empty array', manifest.keywords) && isit('semver', manifest.version),
  'is: the name is no version': is(manifest.name).not.semver(),
  'isx: the fields match': isx.match(manifest, { name: 'string', version: 'semver', dependencies: 'nil' }).valid,
  'pwn: it conforms': pwn.conforms(manifest, { version: pwn.semver, exports: pwn.not.emptyObject }),
};

for (const [name, holds] of Object.entries(checks)) console.log(holds ? 'ok    ' : 'FAILED', name);
process.exitCode = Object.values(checks).every(Boolean) ? 0 : 1;
