import { BaseSequencer } from 'vitest/node';
import { QUICK } from '../vitest.config.js';

/** The first loads the build, which no mutant reaches. The others take long to tell what other tests tell too. */
const NOT_WORTH_IT = ['**/one-predicate.test.js', 'test/differential/**'];

/** These break the counters that Stryker adds to the source, and so would seem to kill every mutant. */
const POLLUTING = ['**/*pollution*.test.js'];

/** For each test file: how long it takes, and when it last killed a mutant. */
const history = new Map();
const historyOf = ({ moduleId }) => history.get(moduleId) ?? { duration: 0, killedAt: 0 };

/** Stryker keeps one Vitest for many mutants, so a plugin can learn from each run. */
const recordHistory = {
  name: 'record-history',
  configureVitest({ vitest }) {
    vitest.config.reporters.push({
      onTestModuleEnd(file) {
        const { duration, killedAt } = historyOf(file);
        history.set(file.moduleId, {
          duration: duration || file.diagnostic().duration,
          killedAt: file.ok() ? killedAt : Date.now(),
        });
      },
    });
  },
};

/** Stryker looks only at tests. Without this, a mutant that stops a test file from loading would count as a survivor. */
const reportLoadErrors = {
  name: 'report-load-errors',
  configureVitest({ vitest }) {
    vitest.config.reporters.push({
      onTestModuleEnd({ task: file }) {
        const errors = file.result?.errors;
        if (!errors?.length) return;
        const result = { state: 'fail', errors };
        file.tasks.push({ type: 'test', name: 'loads', file, result, meta: {}, artifacts: [], annotations: [] });
      },
    });
  },
};

/** A mutant's run ends at its first failure, and its neighbours tend to fail the same file. After those, the quickest. */
class KillersFirst extends BaseSequencer {
  sort(files) {
    return files.toSorted(
      (a, b) => historyOf(b).killedAt - historyOf(a).killedAt || historyOf(a).duration - historyOf(b).duration,
    );
  }
}

export default {
  plugins: [recordHistory, reportLoadErrors],
  test: { ...QUICK, exclude: [...QUICK.exclude, ...NOT_WORTH_IT, ...POLLUTING], sequence: { sequencer: KillersFirst } },
};
