// What `#compiler` is in a browser and at the edge: nothing, so that a bundle holds no generator.
import type * as on from './on.js';

export const selfCompilingGuard: typeof on.selfCompilingGuard = () => undefined;

export const compileStepWhenHot: typeof on.compileStepWhenHot = () => undefined;
