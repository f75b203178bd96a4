declare module 'virtual:typekit-entries' {
  /** Every import path of the built package, with its exports. */
  export const entries: Readonly<Record<string, object>>;
}

declare module 'virtual:typekit-facts' {
  export const catalog: readonly import('./catalog.js').CatalogWord[];
  /** The names that the user's code has without an import. */
  export const exportNames: readonly string[];
  /** The code of each locale, such as `de`. */
  export const languages: readonly string[];
}
