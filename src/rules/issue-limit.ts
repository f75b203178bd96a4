import { rejection, type Behaviour } from './behaviour.js';

export const MAX_ISSUES = 100;

/** The entry that ends a list of issues which would be longer. */
export const issueLimit: Behaviour = /* @__PURE__ */ rejection(
  'tooManyIssues',
  `at most ${MAX_ISSUES} issues`,
  `more issues follow: at most ${MAX_ISSUES} are listed`,
);
