import { QUICK_TESTS, SHARED } from '../vitest.config.js';

/** These load the build, which no mutant reaches, or take long to tell what other tests tell too. */
const NOT_WORTH_IT = ['**/one-predicate.test.js', 'test/differential/**'];

export default { test: { ...SHARED, ...QUICK_TESTS, exclude: [...QUICK_TESTS.exclude, ...NOT_WORTH_IT] } };
