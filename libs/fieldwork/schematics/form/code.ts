// Small pieces of TypeScript, laid out as Prettier would for the most part.

const WIDTH = 80;

export function literal(value: unknown): string {
  if (Array.isArray(value)) return list('[', value.map(literal), ']');
  if (value && typeof value === 'object')
    return object(Object.entries(value).map(([key, part]) => `${keyFor(key)}: ${literal(part)}`));
  if (typeof value !== 'string') return JSON.stringify(value);
  return `'${JSON.stringify(value).slice(1, -1).replace(/\\"/g, '"').replace(/'/g, "\\'")}'`;
}

const isName = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);

export function keyFor(key: string): string {
  return isName(key) ? key : literal(key);
}

export function member(owner: string, key: string): string {
  return isName(key) ? `${owner}.${key}` : `${owner}[${literal(key)}]`;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

/** The items on one line if they fit, and otherwise each on its own. */
export function list(open: string, items: readonly string[], close: string): string {
  const gap = open.endsWith('{') && items.length ? ' ' : '';
  const line = open + gap + items.join(', ') + gap + close;
  if (line.length <= WIDTH && !line.includes('\n')) return line;
  return `${open}\n${items.map((item) => `${indent(item)},\n`).join('')}${close}`;
}

export function object(members: readonly string[]): string {
  return list('{', members, '}');
}

/** Imports those of `names` that the code uses. */
export function importOf(names: readonly string[], from: string, code: string): string {
  const withoutTexts = code.replace(/'(\\.|[^'\\\n])*'/g, "''");
  const used = names.filter((name) => new RegExp(`(?<![.\\w$])${name}[(<]`).test(withoutTexts));
  return used.length ? `${list('import {', used, '}')} from '${from}';\n` : '';
}

/** `pet owner` and `PetOwner` become `petOwner`. */
export function camel(words: string): string {
  const name = words.replace(/[^A-Za-z\d]+(.?)/g, (_, next: string) => next.toUpperCase());
  return (
    name.replace(/^\d*./, (first) => (/^\d/.test(first) ? `n${first}` : first.toLowerCase())) ||
    'item'
  );
}

export function pascal(words: string): string {
  return camel(words).replace(/^./, (first) => first.toUpperCase());
}

export function kebab(words: string): string {
  return camel(words)
    .replace(/(?<=[a-z\d])[A-Z]/g, '-$&')
    .toLowerCase();
}
