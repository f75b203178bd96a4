// `10.000` is ten thousand in much of the world. Only a rule that takes a third decimal shows that the point is decimal.
import { once } from '../../../../support/once.js';
import { rulesOfValue } from '../../../../rules/of-value.js';
import type { Rule } from '../../../../rules/rule.js';
import { selectPart } from '../selection/select-part.js';
import { rulesOpenTo } from '../selection/selectors.js';
import { wordsOf } from '../selection/words.js';

const mayMeanThousands = (text: string): boolean => /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text);

const toThreeDecimals = (number: number): number => Number(number.toFixed(3));

const hasThirdDecimal = (number: number): boolean => Number.isFinite(number) && !number.toFixed(3).endsWith('0');

/** Makes the question whether a trimmed text might be misread as a number for this rule. */
export function createIsAmbiguous(rule: Rule): (text: string) => boolean {
  const getWords = once(() => selectPart(wordsOf(rule), rulesOpenTo('number')));
  return (text) => {
    const words = mayMeanThousands(text) && getWords();
    if (!words) return false;
    // The rule is asked about the number's neighbours, and about its own literals and steps, as of `multipleOf(0.125)`.
    const own = rulesOfValue(words)
      .flatMap((inner) => inner.params)
      .filter((param) => typeof param === 'number');
    const near = [0, 0.001, ...own].flatMap((step) => [Number(text) + step, Number(text) - step]);
    return ![...near, ...own].map(toThreeDecimals).some((probe) => hasThirdDecimal(probe) && words.test(probe));
  };
}
