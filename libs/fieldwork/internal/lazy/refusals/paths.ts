/** A control of the form, as it was sent. */
export interface Part {
  readonly value: unknown;
  /** The parts of a group or an array, by name. */
  readonly parts?: ReadonlyMap<string, this>;
}

/** What servers put before the path of a field. */
const WRAPPER =
  /^(\$|body|query|json|form|data|attributes|relationships|properties|input|payload|user|arg\d|\w*(model|dto|request)|(create|update|save)\w*)$/i;

/** A name without the case and separators in which servers differ: `postal_code` is `postalCode`. */
export function loosely(name: string): string {
  return name.toLowerCase().replace(/[_ -]/g, '');
}

export function partNamed<P extends Part>(group: P | undefined, name: string): P | undefined {
  const wanted = loosely(name);
  return (
    group?.parts?.get(name) ??
    [...(group?.parts ?? [])].find(([own]) => loosely(own) === wanted)?.[1]
  );
}

/** The part at a server's path. The empty path is the whole form. */
export function partAt<P extends Part>(form: P | undefined, path: string): P | undefined {
  return form?.parts?.get(path) ?? descend(form, stepsOf(path));
}

function descend<P extends Part>(part: P | undefined, steps: string[]): P | undefined {
  const [step, ...rest] = steps;
  // What lies inside one control's value, such as `tags[2]`, belongs to that control.
  if (step === undefined || !part?.parts) return part;
  const child = partNamed(part, step);
  const unwrapped = !child?.parts && rest.length && WRAPPER.test(step) && descend(part, rest);
  return unwrapped || descend(child, rest);
}

function stepsOf(path: string): string[] {
  if (!/^#?\//.test(path)) return path.match(/[^.[\]'"]+/g) ?? [];
  try {
    path = decodeURIComponent(path);
  } catch {
    // The percent sign is part of a name.
  }
  return path
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Every text that a part held, as `loosely` gives it. A server that repeats one sends no message. */
export function textsIn(part: Part | undefined, into: Set<string> = new Set()): Set<string> {
  part?.parts?.forEach((child) => textsIn(child, into));
  for (const value of [part?.value].flat()) {
    if (typeof value === 'string' || typeof value === 'number') into.add(loosely(`${value}`));
  }
  return into;
}
