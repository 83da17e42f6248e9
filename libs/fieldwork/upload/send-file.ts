import { membersOf } from 'ngx-fieldwork/internal';
import { isObservable, type Observable } from 'rxjs';

/**
 * What an upload is told besides its file.
 *
 * @example
 * const send = (file: File, { abortSignal }: UploadContext) =>
 *   fetch('/api/files', { method: 'POST', body: file, signal: abortSignal });
 */
export interface UploadContext {
  /** Aborts when the file is cancelled, or the field is reset or destroyed. */
  readonly abortSignal: AbortSignal;
  /** Call it with the share that has been sent, from 0 to 1. An `HttpClient` call's events do so by themselves. */
  progress(share: number): void;
}

/**
 * Sends one file, and gives what the form is to hold for it, by a promise or an observable. Of an
 * `HttpClient` call with `observe: 'events'`, or of a `fetch` response, that is the body.
 *
 * @example
 * const upload: Upload = (file) =>
 *   http.post('/api/files', file, { observe: 'events', reportProgress: true });
 */
export type Upload = (
  file: File,
  context: UploadContext,
) => PromiseLike<unknown> | Observable<unknown>;

/** The numbers of Angular's `HttpEventType`, whose import would bring `HttpClient` along. */
const [SENT, UPLOAD_PROGRESS, RESPONSE] = [0, 1, 4];

/** Resolves with the stored value. The file is only passed on, and never read. */
export async function sendFile(
  upload: Upload,
  file: File,
  context: UploadContext,
): Promise<unknown> {
  // An `async` function may itself give an observable.
  const given: unknown = await upload(file, context);
  const answer = isObservable(given) ? await resultOf(given, context) : given;
  if (!isResponse(answer)) return present(answer);
  if (!answer.ok) throw answer;
  if (!(answer instanceof Response)) return present(answer.body);
  const text = await answer.text();
  return present(/json/.test(answer.headers.get('Content-Type') ?? '') ? JSON.parse(text) : text);
}

function isResponse(answer: unknown): answer is Response | { ok: boolean; body: unknown } {
  const { ok, headers } = membersOf(answer);
  return typeof ok === 'boolean' && typeof membersOf(headers)['get'] === 'function';
}

function present(stored: unknown): unknown {
  if (stored != null && stored !== '') return stored;
  throw new Error(
    'Fieldwork: [upload] gave nothing. It must give what the form is to hold, such as the address of the file.',
  );
}

function resultOf(
  events: Observable<unknown>,
  { abortSignal, progress }: UploadContext,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (abortSignal.aborted) return reject(abortSignal.reason);
    let isHttp: boolean | undefined;
    let last: unknown;
    const subscription = events.subscribe({
      next: (event) => {
        const { type, loaded, total } = membersOf(event);
        isHttp ??= type === SENT;
        if (!isHttp || type === RESPONSE) last = event;
        else if (type === UPLOAD_PROGRESS && total) progress(Number(loaded) / Number(total));
      },
      error: reject,
      complete: () => resolve(last),
    });
    abortSignal.addEventListener(
      'abort',
      () => (subscription.unsubscribe(), reject(abortSignal.reason)),
    );
  });
}
