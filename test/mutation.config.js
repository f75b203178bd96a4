import createConfig from '../vitest.config.js';

// Stryker cannot pass `--mode`.
export default createConfig({ mode: 'mutation' });
