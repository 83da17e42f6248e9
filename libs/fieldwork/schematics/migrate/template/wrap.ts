const WIDTH = 80;

/** A string, an operator with the spaces around it, or any one character. */
const TOKEN = /'(?:\\.|[^'\\])*'| (?:\+|\?|:|\|\|?|&&) |[^]/g;

/** A long expression as several lines. What is in brackets stays together if it fits on a line. */
export function wrapped(expression: string): string[] {
  const lines: string[] = [];
  for (const part of partsOf(expression.match(TOKEN) ?? [])) {
    const fits = `${lines.at(-1)}${part}`.length <= WIDTH;
    lines.push(lines.length ? (fits ? lines.pop() + part : ` ${part}`) : part);
  }
  return lines;
}

/** Cuts before the outermost operators and entries, and again in each part that is too long. */
function partsOf(tokens: string[]): string[] {
  const text = tokens.join('');
  let depth = 0;
  const cuts = tokens.flatMap((token, index) => {
    depth += Number(/^[([{]$/.test(token)) - Number(/^[)\]}]$/.test(token));
    const startsEntry = token === ' ' && /^[,{]$/.test(tokens[index - 1] ?? '');
    return index && (startsEntry || /^ .+ $/.test(token)) ? { index, depth } : [];
  });
  if (text.length <= WIDTH || !cuts.length) return [text];
  const outermost = Math.min(...cuts.map((cut) => cut.depth));
  const starts = [0, ...cuts.filter((cut) => cut.depth === outermost).map(({ index }) => index)];
  return starts.flatMap((start, at) => partsOf(tokens.slice(start, starts[at + 1])));
}
