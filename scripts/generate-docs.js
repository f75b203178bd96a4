import { SECTIONS } from './doc-sections.js';
import { replaceSection } from './markdown.js';

for (const [path, name, createContent] of SECTIONS) await replaceSection(path, name, createContent());
