import type { Notation, UnitPrefix } from './language.js';
import { showNumber } from './values.js';

const PREFIXES: readonly UnitPrefix[] = ['k', 'M', 'G', 'T'];

/** A number of bytes in the largest unit that fits, cut off after two decimals. */
function inUnits(bytes: bigint, base: bigint): { amount: number; prefix: UnitPrefix; isExact: boolean } {
  let prefix: UnitPrefix = '';
  let unit = 1n;
  for (const larger of PREFIXES) {
    if (unit * base <= bytes) [prefix, unit] = [larger, unit * base];
  }
  return { amount: Number((bytes * 100n) / unit) / 100, prefix, isExact: (bytes * 100n) % unit === 0n };
}

const countDigits = (amount: number): number => String(amount).replace(/0+$|\./g, '').length;

/**
 * Writes an upper limit on bytes, and never rounds it up. A megabyte is a million bytes, but a limit that is round in
 * powers of 1024 keeps its round number: whoever wrote `5 * 1024 * 1024` means "5 MB", and a file of that size passes.
 */
export function showByteLimit(limit: unknown, notation: Notation): string | undefined {
  if (typeof limit !== 'number' || !Number.isSafeInteger(limit) || limit < 0) return undefined;
  const decimal = inUnits(BigInt(limit), 1000n);
  const binary = inUnits(BigInt(limit), 1024n);
  const isRounder = !decimal.isExact || countDigits(binary.amount) < countDigits(decimal.amount);
  const { amount, prefix } = binary.isExact && isRounder ? binary : decimal;
  const digits = showNumber(amount, notation);
  return digits && notation.bytes(digits, prefix);
}
