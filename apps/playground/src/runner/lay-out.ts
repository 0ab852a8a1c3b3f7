/** Past this many characters, code is slow to lay out and nobody reads it. */
export const LONGEST_LISTING = 50_000;

/** A playground's editor has a third of the window. */
const STYLE: { printWidth: number; singleQuote?: boolean } = { printWidth: 56, singleQuote: true };

/** Formats JavaScript or TypeScript, unless it is very long. */
export async function layOut(source: string, options = STYLE): Promise<string> {
  if (source.length > LONGEST_LISTING) return source;
  const [{ format }, babel, estree] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  return format(source, { parser: 'babel-ts', plugins: [babel, estree.default], ...options });
}
