/** A doc comment, in its parts. */
export interface DocComment {
  /** Its Markdown before the first tag. */
  summary: string;
  /** The text of its `@default`. */
  initial?: string;
  /** The code of each `@example`. */
  examples: string[];
  internal: boolean;
}

function withoutIndent(code: string): string {
  const lines = code
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** Takes apart the text of a doc comment, with its slashes and stars. */
export function parseDocComment(source: string): DocComment {
  const text = source.replace(/^\/\*\*|\*\/$/g, '').replace(/\r?\n *\* ?/g, '\n');
  const [summary, ...tags] = text.split(/(?<=\s)@(?=(?:default|example|internal)\b)/);
  const tagged = (name: string) => tags.filter((tag) => tag.startsWith(name)).map((tag) => tag.slice(name.length));
  return {
    summary: summary.trim(),
    initial: tagged('default')[0]?.trim(),
    examples: tagged('example').map(withoutIndent),
    internal: tagged('internal').length > 0,
  };
}
