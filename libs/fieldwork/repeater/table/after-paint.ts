import {
  afterNextRender,
  DestroyRef,
  DOCUMENT,
  inject,
  Injector,
  PendingTasks,
} from '@angular/core';

/** A tab in the background paints nothing, so the work waits at most so many milliseconds. */
const PATIENCE = 200;
/** What a person does next must find the work done. Enter, for one, submits the form. */
const NEXT_ACTS = ['keydown', 'pointerdown', 'click', 'submit'];

/**
 * Puts long work off until the page has been painted, so that a sign of progress shows during it.
 * Create it in an injection context.
 */
export class AfterPaint {
  readonly #injector = inject(Injector);
  readonly #tasks = inject(PendingTasks);
  readonly #page = inject(DOCUMENT);
  #waiting?: { work(): void; stopWaiting(): void };

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#waiting?.stopWaiting());
  }

  run(work: () => void): void {
    const flush = (): void => {
      if (this.#waiting?.work === work) this.flush();
    };
    const endTask = this.#tasks.add();
    const timer = setTimeout(flush, PATIENCE);
    for (const type of NEXT_ACTS) this.#page.addEventListener(type, flush, true);
    const stopWaiting = (): void => {
      this.#waiting = undefined;
      clearTimeout(timer);
      for (const type of NEXT_ACTS) this.#page.removeEventListener(type, flush, true);
      endTask();
    };
    this.#waiting = { work, stopWaiting };
    // A frame's callbacks run before it is painted, and a timer that they set runs after.
    afterNextRender(() => requestAnimationFrame(() => setTimeout(flush)), {
      injector: this.#injector,
    });
  }

  /** Does any waiting work now. */
  flush(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    try {
      waiting?.work();
    } finally {
      waiting?.stopWaiting();
    }
  }
}
