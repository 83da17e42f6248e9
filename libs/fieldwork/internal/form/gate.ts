import { inject, Injectable, signal, untracked, type Signal } from '@angular/core';
import { nodesIn, prepareSubmit, type FormNode } from '../state/node';
import { wasReplayed } from './guard-form';
import { Report } from './report';

/** Milliseconds for which a submit waits for a check that has no timeout of its own. */
const PATIENCE = 15_000;

/** One press of Submit or Next. */
export interface Attempt {
  readonly form: FormNode;
  /** False for a `formnovalidate` button. */
  readonly validate: boolean;
  /** Calls `changed` whenever the form may have, until the result is called. */
  observe(changed: () => void): () => void;
  send(): unknown;
  fail(nodes: readonly FormNode[]): void;
}

/** What keeps track of unsaved edits. */
export interface Follower {
  /** `failed` may come late, after `saved`. */
  hear(news: 'sending' | 'saved' | 'failed'): void;
  /** An autosave that is under way. It must not land after the submit. */
  request?: Promise<unknown>;
}

/** Lets a form be sent, or a wizard go on, once it is valid and its checks have ended. */
@Injectable()
export class Gate {
  readonly #report = inject(Report);
  readonly #wait = signal<AbortController | null>(null);
  #earlyPresses = 0;

  /** Set while a submit waits for checks, or for an autosave. */
  readonly wait: Signal<unknown> = this.#wait;
  /** Set by a draft, an autosave or a guard. */
  follower?: Follower;

  constructor() {
    // Whoever edits during the wait is not ready after all. Half a word must not be sent.
    this.#report.element.addEventListener('input', () => this.stop());
  }

  /** Of the presses that were made before the scripts arrived, only the first counts. */
  repeatsEarlyPress(event: Event | undefined): boolean {
    return !!event && wasReplayed(event) && this.#earlyPresses++ > 0;
  }

  /** Nothing is awaited unless a check is pending, so `send` may still use the press's privileges. */
  async pass(attempt: Attempt): Promise<void> {
    const { form, validate } = attempt;
    const step = validate ? this.#report.steps?.current(form) : undefined;
    if (!step && this.follower?.request && !(await this.awaitAutosave())) return;
    const nodes = (): readonly FormNode[] => step?.nodes ?? nodesIn(form);
    prepareSubmit(nodes(), validate);

    let valid = !validate || verdict(nodes());
    if (valid === undefined) {
      const outcome = await this.#waitFor((cancel) => awaitVerdict(attempt, nodes, cancel));
      if (outcome === undefined) return;
      valid = outcome;
    }
    if (!valid) return attempt.fail(nodes());
    if (!step) return void (await attempt.send());
    this.#report.clear();
    step.next();
  }

  /** Resolves to true, unless the submit was called off meanwhile. */
  awaitAutosave(): Promise<boolean | undefined> {
    return this.#waitFor(async () => (await this.follower?.request, true));
  }

  /** Calls off a submit that waits for checks. */
  stop(): void {
    untracked(this.#wait)?.abort();
    untracked(() => this.#wait.set(null));
  }

  /** Undefined if the wait was called off. */
  async #waitFor<T>(work: (cancel: AbortSignal) => Promise<T>): Promise<T | undefined> {
    const wait = new AbortController();
    this.#wait.set(wait);
    const outcome = await work(wait.signal);
    if (wait.signal.aborted) return undefined;
    this.#wait.set(null);
    return outcome;
  }
}

/** Whether the nodes are valid, or undefined while that is open. One error ends the wait for all. */
function verdict(nodes: readonly FormNode[]): boolean | undefined {
  if (nodes.some((node) => node.errors().length)) return false;
  return nodes.some((node) => node.pending()) ? undefined : true;
}

function awaitVerdict(
  attempt: Attempt,
  nodes: () => readonly FormNode[],
  cancel: AbortSignal,
): Promise<boolean | undefined> {
  return new Promise((resolve) => {
    const finish = (valid?: boolean): void => {
      stop();
      clearInterval(timer);
      resolve(valid);
    };
    // Word of a change may come in the middle of an update, so the look is taken just after it.
    const look = (): void =>
      queueMicrotask(() => {
        const valid = verdict(nodes());
        if (valid !== undefined) finish(valid);
      });
    const stop = attempt.observe(look);
    const timer = setInterval(() => {
      for (const node of nodes().filter(isStuck))
        node.refuse('remoteFailed', { reason: 'timeout' });
      look();
    }, PATIENCE);
    cancel.addEventListener('abort', () => finish());
  });
}

function isStuck(node: FormNode): boolean {
  const waitsAlone = nodesIn(node).every((one) => one.pending() === (one === node));
  return waitsAlone && !node.hasDeadline();
}
