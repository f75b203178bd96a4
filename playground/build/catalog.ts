import { catalogFamilies } from '../../scripts/doc-sections.js';

export interface CatalogWord {
  readonly family: string;
  readonly name: string;
  /** The name with its parameters, such as `inRange(min, max)`. */
  readonly signature: string;
  readonly functionName: string;
  /** A sentence, with its code in backticks. */
  readonly meaning: string;
  /** The source of arguments that pass, or `''` where the catalog shows none. */
  readonly passes: string;
  readonly fails: string;
}

type Row = [signature: string, functionName: string, meaning: string, passes: string, fails: string];

const withoutBackticks = (cell: string): string => cell.slice(1, -1);

/** Reads the rows that the manual's catalog page is made from. */
export function readCatalog(): CatalogWord[] {
  // The script is JavaScript, so its rows have no type of their own.
  const families = catalogFamilies() as { title: string; rows: Row[] }[];
  return families.flatMap(({ title, rows }) =>
    rows.map(([signature, functionName, meaning, passes, fails]) => ({
      family: title,
      name: withoutBackticks(signature).replace(/\(.*/, ''),
      signature: withoutBackticks(signature),
      functionName: withoutBackticks(functionName),
      meaning,
      passes: withoutBackticks(passes),
      fails: withoutBackticks(fails),
    })),
  );
}
