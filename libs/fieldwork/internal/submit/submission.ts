import { InjectionToken } from '@angular/core';
import type { Failure as FailureIn, Part, RefusalReader } from 'ngx-fieldwork/internal/lazy';
import { withLazyCode } from '../lazy-code';
import { isInUse, nodesIn, type FormNode } from '../state/node';
import { same, sameItems } from '../values/same';
import { runAction, type Action, type ActionContext } from './run-action';

/** A node as it was sent. */
interface Sent extends Part {
  readonly node: FormNode;
  readonly dirty: boolean;
  readonly inUse: boolean;
}

export type Failure = FailureIn<Sent>;

/** The app's `readRefusal`, if `provideFieldwork` was given one. */
export const REFUSAL_READER = new InjectionToken<RefusalReader | undefined>('Fieldwork refusals');

type Listener = (submission: Submission) => void;

const followers = new WeakMap<FormNode, Set<Listener>>();

/**
 * Calls `listener` when a submission that includes `node` begins, and again with each outcome.
 * Returns a function that stops this, except for the outcome of a submission that has begun.
 */
export function followSubmissions(node: FormNode, listener: Listener): () => void {
  const listeners = followers.get(node) ?? new Set();
  followers.set(node, listeners.add(listener));
  return () => listeners.delete(listener);
}

/**
 * One sending of a form, by a submit or by an autosave. It:
 * - remembers the form as it was sent, since people go on typing and moving rows during a request;
 * - runs the action, and reads its failure;
 * - says which field each of the server's messages belongs to.
 */
export class Submission {
  /** `failed` may follow `saved`, when an observable fails after its first value. */
  status: 'running' | 'saved' | 'failed' = 'running';
  /** Set once it has failed, unless the form was never sent. */
  failure?: Failure;
  /** Set by a submit. It frees the form for the next submit, and keeps this one's outcome off the form. */
  detach?: () => void;
  readonly sent: Sent;

  readonly #parts = new Map<FormNode, Sent>();
  readonly #listeners: Listener[] = [];
  #failing?: Promise<void>;

  constructor(
    readonly form: FormNode,
    readonly origin: 'submit' | 'autosave',
    readonly appReader?: RefusalReader | null,
  ) {
    this.sent = this.#record(form);
  }

  /** Tells those who follow the form that it is being sent. `owner` hears of each outcome after them. */
  begin(owner?: () => void): void {
    for (const node of this.#parts.keys()) this.#listeners.push(...(followers.get(node) ?? []));
    this.#setStatus('running');
    if (owner) this.#listeners.push(owner);
  }

  /** Resolves with the first outcome. */
  async run(action: Action, context: ActionContext): Promise<void> {
    await runAction(action, this.form.valueToSend(), context, (thrown) => void this.fail(thrown));
    if (this.#failing) await this.#failing;
    else this.end('saved');
  }

  /** Ends it with what the action failed with. Only the first failure counts. */
  fail(cause: unknown): Promise<void> {
    const unread: Failure = { cause, messages: [], reason: 'ui.submitFailed' };
    return (this.#failing ??= new Promise<Failure>((resolve) =>
      withLazyCode((code) =>
        resolve(code?.readFailure(cause, this.sent, this.appReader) ?? unread),
      ),
    ).then((failure) => {
      this.failure = failure;
      this.#setStatus('failed');
    }));
  }

  /** Ends it with no failure to read, unless it has ended already. */
  end(status: 'saved' | 'failed'): void {
    if (this.status === 'running' && !this.#failing) this.#setStatus(status);
  }

  /** Whether a node still has the value that was sent. */
  holds(node: FormNode): boolean {
    return this.#parts.has(node) && same(this.#parts.get(node)?.value, node.value());
  }

  /**
   * The nodes that a successful save does not cover: edited since, or unreadable. Few apps mark a
   * list dirty, so if the person `hasActed` meanwhile, any change of its rows counts.
   */
  unsaved(hasActed: boolean): FormNode[] {
    return nodesIn(this.form).filter((node) => {
      const parts = this.#parts.get(node)?.parts;
      if (!parts) return node.dirty() && (!this.holds(node) || !!node.entry());
      const before = [...parts.values()].map((part) => part.node);
      const now = node.children()?.map(([, child]) => child) ?? [];
      // Under Signal Forms, an action that writes the saved record back replaces every row.
      const isWrittenBack =
        !hasActed && before.length === now.length && !now.some((one) => this.#parts.has(one));
      return (hasActed || node.dirty()) && !sameItems(before, now) && !isWrittenBack;
    });
  }

  /** The nodes whose edits were sent, and which still hold them. */
  edited(): FormNode[] {
    return nodesIn(this.form).filter((node) => this.#parts.get(node)?.dirty && this.holds(node));
  }

  /** A failure's messages for each node, and as `notes` those that no node can show. */
  place(
    { messages }: Failure,
    canShow: (node: FormNode, wasInUse: boolean) => boolean = isInUse,
  ): { placed: Map<FormNode, string[]>; notes: string[] } {
    const present = new Set(nodesIn(this.form).slice(1));
    const placed = new Map<FormNode, string[]>();
    const notes = new Set<string>();
    for (const { text: message, part } of messages) {
      const { node, inUse = false } = part ?? {};
      if (node && present.has(node) && this.holds(node) && canShow(node, inUse))
        placed.set(node, [...new Set(placed.get(node)).add(message)]);
      else notes.add(message);
    }
    return { placed, notes: [...notes] };
  }

  #setStatus(status: Submission['status']): void {
    this.status = status;
    for (const listener of this.#listeners) listener(this);
  }

  #record(node: FormNode): Sent {
    const children = node.children();
    const parts = children && new Map(children.map(([name, child]) => [name, this.#record(child)]));
    const sent = { node, parts, value: node.value(), dirty: node.dirty(), inUse: isInUse(node) };
    this.#parts.set(node, sent);
    return sent;
  }
}

/** Puts a server's messages on their nodes, where they show at once. */
export function showRefusals(placed: Iterable<readonly [FormNode, string[]]>): void {
  for (const [node, messages] of placed) {
    node.refuse('server', { messages });
    node.setSubmitted(true);
  }
}
