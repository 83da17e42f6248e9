import { eagerCode } from 'ngx-fieldwork/internal/eager';

/**
 * A server's refusal, made by `serverErrors`.
 *
 * @example
 * const refusal: ServerErrors = serverErrors({ email: 'That address is taken' });
 */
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
 * It takes messages by path, a server's body, or an HTTP client's error. An action that returns an
 * `HttpClient` or `fetch` call needs none of this.
 *
 * @example
 * return serverErrors({ 'address.zip': 'Unknown postcode' });
 */
export function serverErrors(answer: unknown): ServerErrors {
  // The form reads the answer again, since only it can tell a field's name from an envelope's word.
  const refusal = new ServerErrors(eagerCode.messagesByPath(answer));
  // eslint-disable-next-line workspace/no-patching -- it is our own error
  return Object.defineProperty(refusal, 'cause', { value: answer });
}
