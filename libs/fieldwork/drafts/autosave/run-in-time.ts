import type { SubmitAction } from 'ngx-fieldwork';
import { runAction } from 'ngx-fieldwork/internal';
import type { FormWatch } from '../edits/form-watch';

/** Milliseconds after which a request counts as failed, since a submit waits for it. */
const PATIENCE = 30_000;

/** Runs an autosave's action. Only time aborts it: the last edit must arrive also when the form has gone. */
export function runInTime<T>(
  action: SubmitAction<T>,
  value: T,
  fail: (failure: unknown) => void,
  watch: FormWatch,
): Promise<void> {
  const request = new AbortController();
  return new Promise((resolve) => {
    const timer = watch.later(() => {
      request.abort();
      resolve(fail(new Error('The autosave was not answered in time.')));
    }, PATIENCE);
    const context = { submitter: null, abortSignal: request.signal };
    void runAction(action, value, context, fail).then(() => resolve(clearTimeout(timer)));
  });
}
