import type { Member } from './signature';

export function code(text: string | undefined): string {
  if (!text) return '';
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

export function fence(text: string, language: string): string {
  return `\`\`\`${language}\n${text}\n\`\`\``;
}

/** A heading and its parts, or nothing if they are all empty. */
export function section(title: string, ...parts: readonly string[]): string {
  const filled = parts.filter(Boolean);
  return filled.length ? [`## ${title}`, ...filled].join('\n\n') : '';
}

/** A table without the columns that no row fills. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  if (!rows.length) return '';
  const line = (cells: readonly string[]): string => {
    const kept = cells.filter((_, column) => rows.some((row) => row[column]));
    return `| ${kept.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  };
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

export function memberTable(members: readonly Member[] = []): string {
  return table(
    ['Name', 'Type', 'Default', 'Description'],
    members.map((member) => [
      code(member.name) + (member.note ? ` _${member.note}_` : ''),
      code(member.type),
      code(member.default),
      member.text,
    ]),
  );
}
