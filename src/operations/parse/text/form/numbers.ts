// How people type numbers: with a decimal comma in much of the world, and in full-width digits in East Asia.

/** How far the full-width signs and digits are from those of ASCII. */
const FULL_WIDTH_OFFSET = 0xfee0;

const toAscii = (character: string): string => String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);

/** Spells a typed number as a program would. Before three digits a comma may stand between thousands, so it stays. */
export function respellNumber(text: string): string {
  if (!/^[\d+,.＋-．０-９-]+$/.test(text)) return text;
  return text.replace(/[＋-９]/g, toAscii).replace(/^([+-]?\d*),(\d\d?)$/, '$1.$2');
}
