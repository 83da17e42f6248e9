import type { PasswordRule } from '../state/constraints';

/** Whether a server's message is meant for programs: `too_short`, or the position of a JSON fault. */
export function isCode(message: string): boolean {
  return /^[a-z]+([_.][a-z]+)+$|LineNumber: \d+ \| BytePosition/i.test(message);
}

/** Joins a server's or a schema's messages into one text. */
export function sentences({ payload }: { payload: { messages: string[] } }): string {
  return payload.messages.reduce(
    (text, next) => `${text}${/[.!?。！？؟]$/.test(text) ? '' : '.'} ${next}`,
  );
}

/** `.pdf` and `application/pdf` become "PDF". `image/*` becomes "image", or its word in `families`. */
export function typeNames(
  accept: readonly string[],
  families: Record<string, string> = {},
): string[] {
  const names = accept.map((type) =>
    type.endsWith('/*')
      ? (families[type.slice(0, -2)] ?? type.slice(0, -2))
      : type.replace(/^\.|^.*\/|\+.*$/g, '').toUpperCase(),
  );
  return [...new Set(names)];
}

/** Whether `oneOf` can spell its values out. */
export function isListable(values: readonly unknown[]): boolean {
  return (
    values.length > 0 && values.length <= 6 && values.every((value) => typeof value !== 'object')
  );
}

/** Messages that begin with the field's name, from what follows it. */
export function afterLabel(
  name: (label: string) => string,
): <C extends { label: string }>(
  rest: string | ((context: C) => string),
) => (context: C) => string {
  return (rest) => (context) =>
    name(context.label) + (typeof rest === 'string' ? rest : rest(context));
}

/** A phrase for each unmet rule of a password. */
export function unmetRules<C extends { payload: object }>(
  context: C,
  phrase: (context: C, rule: PasswordRule, count: number) => string,
): string[] {
  return Object.entries(context.payload).map(([rule, count]) =>
    phrase(context, rule as PasswordRule, Number(count) || 0),
  );
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
