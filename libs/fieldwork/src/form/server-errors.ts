import type { AbstractControl } from '@angular/forms';
import { isPlain } from 'ngx-fieldwork/internal';

/** A server's refusal, made by `serverErrors`. */
export class ServerErrors extends Error {
  override readonly name: string = 'ServerErrors';

  constructor(
    /** Each message with the path that it is about. The path of the whole form is `''`. */
    readonly entries: readonly (readonly [path: string, message: string])[],
  ) {
    super(entries.map((entry) => entry.join(': ')).join('\n'));
  }
}

/**
 * A server's refusal, for a submit action to return or throw. Each message goes to the control at
 * its path (`items.0.name`, `items[0].name` or `/items/0/name`), or else to the summary.
 *
 * It takes messages by path, or an RFC 9457 body. An `HttpErrorResponse` whose body has `errors`
 * is understood as it is, so an action that returns an `HttpClient` call needs none of this.
 *
 * @example
 * return serverErrors({ 'address.zip': 'Unknown postcode' });
 */
export function serverErrors(
  answer:
    | Readonly<Record<string, string | readonly string[] | undefined>>
    | {
        readonly errors?: unknown;
        readonly status?: number;
        readonly detail?: string;
        readonly title?: string;
      },
): ServerErrors {
  const body: Record<string, unknown> = isPlain(answer) ? answer : { '': answer };
  // A form may have a field of its own called `errors`, whose messages are plain strings.
  const hasUri = [body['type'], body['instance']].some((text) => /^\S*[:/]\S+$/.test(`${text}`));
  const isProblem = typeof body['status'] === 'number' || hasUri || holdsObjects(body['errors']);
  const entries = isProblem ? flatten(body['errors'], '') : flatten(body, '');
  const summary = isProblem && !entries.length && (body['detail'] ?? body['title']);
  return new ServerErrors(summary ? flatten(summary, '') : entries);
}

/** The refusal in what an action threw, if there is one. */
export function refusalIn(thrown: unknown): ServerErrors | undefined {
  if (thrown instanceof ServerErrors) return thrown;
  const { status = 0, error } = Object(thrown) as { status?: number; error?: { errors?: unknown } };
  const entries = status >= 400 && status < 500 ? flatten(error?.errors, '') : [];
  return entries.length ? new ServerErrors(entries) : undefined;
}

/** The control at a server's path. Servers often capitalise names, so case is a second choice. */
export function controlAt(
  root: AbstractControl,
  path: string,
  childrenOf: (group: AbstractControl) => [string, AbstractControl][],
): AbstractControl | undefined {
  const steps = /^#?\//.test(path)
    ? path
        .split('/')
        .slice(1)
        .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    : (path.replace(/^\$(?=[.[]|$)/, '').match(/[^.[\]'"]+/g) ?? []);

  let control: AbstractControl | undefined = root;
  for (const step of steps) {
    if (!control) break;
    const children = childrenOf(control);
    // A list held by one control, such as `tags[2]`, belongs to that control.
    if (!('controls' in control)) return control;
    control = (children.find(([name]) => name === step) ??
      children.find(([name]) => name.toLowerCase() === step.toLowerCase()))?.[1];
  }
  return control;
}

function holdsObjects(errors: unknown): boolean {
  return Array.isArray(errors) ? errors.some(isPlain) : isPlain(errors);
}

function flatten(value: unknown, path: string): [string, string][] {
  if (typeof value === 'string') return value.trim() ? [[path, value]] : [];
  if (!isPlain(value)) return [];
  const join = (key: string): string => (path ? `${path}.${key}` : key);
  if (!Array.isArray(value)) {
    return Object.entries(value).flatMap(([key, inner]) => flatten(inner, join(key)));
  }
  return value.flatMap((item: unknown, index) => {
    if (!isPlain(item)) return flatten(item, path);
    // `{ detail, pointer }` is the list form in RFC 9457. Any other object is a row's messages.
    const text = item['detail'] ?? item['message'];
    const at = item['pointer'] ?? item['field'];
    return typeof text === 'string'
      ? flatten(text, typeof at === 'string' ? at : path)
      : flatten(item, join(`${index}`));
  });
}
