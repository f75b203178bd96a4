import { runInNewContext } from 'node:vm';
import { createSamples } from './samples.js';

export const foreign = (source) => runInNewContext(`(${source})`);

export const localSamples = createSamples();
export const foreignSamples = foreign(createSamples)();

export const sample = (name) => localSamples.find((candidate) => candidate.name === name).value;
