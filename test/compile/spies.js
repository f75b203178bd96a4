const isContainer = (value) => Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);

/** Keeps one log of the fields that are read, and of the calls of a generated schema's functions. */
export function createSpies() {
  let log = [];

  /** The same description, whose predicates and transforms write to the log. */
  const withSpies = (part) => {
    if (Array.isArray(part)) return part.map(withSpies);
    if (!part?.type) return part;
    const onCall = () => log.push(part.type);
    if (part.type !== 'leaf') return { ...Object.fromEntries(Object.entries(part).map(withSpies)), onCall };
    return { ...part, source: (value) => log.push([String(part.source), typeof value]) && part.holds(value) };
  };

  const watched = (value, path) => {
    if (!isContainer(value)) return value;
    return new Proxy(value, { get: (target, key) => log.push([...path, key]) && watched(target[key], [...path, key]) });
  };

  /** What `observe` gives for the value, with the log of that one call. */
  const trace = (value, observe) => {
    log = [];
    return { ...observe(watched(value, [])), log };
  };

  return { withSpies, trace };
}
