import type * as Code from 'ngx-fieldwork/internal/lazy';

export type LazyCode = typeof Code;

/** Milliseconds after which work goes on without the code. */
const PATIENCE = 3000;

let code: LazyCode | undefined;
let loading: Promise<unknown> | undefined;

/** The code, if it has been loaded. */
export function lazyCode(): LazyCode | undefined {
  return code;
}

export function keepLazyCode(loaded: LazyCode): LazyCode {
  return (code = loaded);
}

/**
 * Calls `work` with the code: at once if that is here, and otherwise after fetching it. `work` gets
 * undefined if the device is offline, or a deployment has removed the chunk, and must do without.
 */
export function withLazyCode(work: (code: LazyCode | undefined) => void): void {
  if (code) return work(code);
  loading ??= new Promise((end) => {
    setTimeout(end, PATIENCE);
    import('ngx-fieldwork/internal/lazy').then(keepLazyCode).then(end, end);
  }).then(() => (loading = undefined));
  void loading.then(() => work(code));
}
