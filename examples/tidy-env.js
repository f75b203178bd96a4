// Node's --env-file never complains. This undoes what it gets wrong, or says what is wrong with the file.

/** The environment as the file meant it, and the problems that would leave one of `names` unset in silence. */
export function tidyEnv(source, names) {
  // A byte-order mark, a tab or a comment may end up in the name that follows it, and a tab in a value.
  const tidyName = (name) => name.replace(/^\s*#.*/gm, '').trim();
  const entries = Object.entries(source);
  const env = Object.fromEntries(entries.map(([name, text]) => [tidyName(name), text.trim()]));

  const isUtf16 = entries.some(([name]) => name.startsWith('\ufffd\ufffd'));
  const isOneLine = entries.some(
    ([name, text]) =>
      names.some((first) => name.endsWith(first)) && names.some((next) => !(next in env) && text.includes(`${next}=`)),
  );
  if (isUtf16 || isOneLine) return { env, problems: ['Save the .env file as UTF-8, with LF or CRLF after each line'] };

  // As in `port=80`, `set PORT=80` and `PORT: 80`.
  const words = Object.keys(env).flatMap((name) => name.toUpperCase().split(/[\s:]/));
  const problems = names
    .filter((name) => !(name in env) && words.includes(name))
    .map((name) => `${name}: write it in capitals as ${name}=value, and any other text near it as a # comment`);
  return { env, problems };
}
