/** Joins a server's or a schema's messages into one text. */
export function sentences({ payload }: { payload: { messages: string[] } }): string {
  return payload.messages.reduce(
    (text, next) => `${text}${/[.!?。！？؟]$/.test(text) ? '' : '.'} ${next}`,
  );
}

/** `.pdf` and `application/pdf` become "PDF", and `image/*` becomes "image". */
export function typeNames(accept: readonly string[]): string[] {
  const names = accept.map((type) =>
    type.endsWith('/*') ? type.slice(0, -2) : type.replace(/^\.|^.*\/|\+.*$/g, '').toUpperCase(),
  );
  return [...new Set(names)];
}
