import { writeFileSync } from 'node:fs';
import { COMBINATOR_FILES } from './combinator-files.js';
import { fileOf } from './markdown.js';

for (const [path, text] of COMBINATOR_FILES) writeFileSync(fileOf(path), text);
