import { computed, signal, untracked, type Signal } from '@angular/core';
import {
  editorOf,
  nodesAround,
  nodesIn,
  sameItems,
  type FormNode,
  type RecordChange,
} from 'ngx-fieldwork/internal';
import { copyOf, lacksPatch, listIn, patchFor } from './compare';
import { Merge, type Clash } from './merge';
import { hasTypedText, NEW, Overlay, shapeOf } from './overlay';
import type { Conflict, RecordOptions } from './types';

/** A conflict, with what is needed to word it and to resolve it. */
export interface OpenConflict {
  readonly conflict: Conflict;
  readonly clash: Clash;
}

/** Each node's part of one version of the record. */
type Version = ReadonlyMap<FormNode, unknown>;

/**
 * A form and the version of a record that it was edited from. It takes in other versions, keeps
 * their conflicts, and makes a reset return to the record.
 */
export class RecordForm {
  /** Each is called around a change that the record makes to the form, which it must let happen. */
  readonly followers: Set<(change: RecordChange, make: () => void) => void> = new Set();

  readonly #overlay: Overlay;
  /** `unconfirmed` has what was sent by requests that got no clear answer. The server may hold any of them. */
  readonly #record = signal<{ base: unknown; unconfirmed?: unknown[] } | undefined>(undefined);
  /** Until there is a record, these only say what the edits of a restored draft began from. */
  readonly #clashes = signal<readonly Clash[]>([]);
  /** What the form held before there was a record. */
  readonly #blank: unknown;
  /** What the last save changed, and in which version. */
  #lastSave?: { base: unknown; patch: unknown };
  readonly #resettable = new WeakSet<FormNode>();
  /** Followers hear only of the outermost change. Replacing the record, for one, resets the form. */
  #isChanging = false;

  readonly value: Signal<unknown> = computed(() => {
    const record = this.#record();
    return record && this.#overlay.read(this.form, record.base);
  });
  readonly changes: Signal<unknown> = computed(() => {
    const { base, unconfirmed = [] } = this.#record() ?? {};
    return patchFor([base, ...unconfirmed], this.value()) ?? {};
  });
  readonly conflicts: Signal<readonly OpenConflict[]> = computed(() =>
    this.hasRecord() ? this.#clashes().flatMap((clash) => this.#ifOpen(clash) ?? []) : [],
  );

  constructor(
    readonly form: FormNode,
    options: RecordOptions<unknown>,
  ) {
    // The blank form is read as it is, without trimming or leaving anything out.
    const blank = new Map<FormNode, unknown>();
    this.#blank = new Overlay({}).read(form, NEW, (node, value) => blank.set(node, value));
    this.#overlay = new Overlay(options);
    for (const [node, value] of blank)
      if (node.parent()?.hasRows()) this.#overlay.bases.set(node, value);
    this.#overlay.read(form, this.#blank);
  }

  /** The version that edits are measured against. Reads signals. */
  base(): unknown {
    return this.#record()?.base;
  }

  hasRecord(): boolean {
    return !!this.#record();
  }

  /** Whether `record` is not a version of the one in the form. A record gains its id when it is first saved. */
  isAnother(record: unknown): boolean {
    const id = this.#overlay.idOf(this.#record()?.base);
    return id !== undefined && id !== this.#overlay.idOf(record);
  }

  /** Whether two records have the same identity. */
  areVersions(one: unknown, other: unknown): boolean {
    const id = this.#overlay.idOf(one);
    return id !== undefined && id === this.#overlay.idOf(other);
  }

  /** Whether a version shows none of what the last save changed. Merging it would take that save back. */
  predatesSave(record: unknown): boolean {
    const { base, patch } = this.#lastSave ?? {};
    return patch !== undefined && !this.isAnother(record) && lacksPatch(record, base, patch);
  }

  /** Merges a version of the record into the form, or replaces the form with another record. */
  take(record: unknown): void {
    const old = this.#record();
    if (this.isAnother(record)) {
      this.#change('replaced', () => {
        this.#record.set({ base: record });
        this.#overlay.bases.set(this.form, record);
        editorOf(this.form).reset();
      });
      return;
    }
    this.#change('merged', () => {
      const open = old ? this.conflicts().map(({ clash }) => clash) : this.#clashes();
      const merge = new Merge(this.#overlay, old ? 'newer' : 'first', this.#setBase, open);
      this.#clashes.set(merge.run(this.form, old ? old.base : this.#blank, record).clashes);
      this.#record.set({ base: record });
    });
  }

  resolve(clash: Clash, keep: 'mine' | 'theirs'): void {
    if (!this.conflicts().some((open) => open.clash === clash)) return;
    this.#change('resolved', () => {
      this.#clashes.update((all) => all.filter((one) => one !== clash));
      if (keep === 'theirs') new Merge(this.#overlay, 'replace', this.#setBase).takeTheirs(clash);
    });
  }

  // These four serve drafts. `RecordLink` describes them.

  storedIn(node: FormNode): unknown {
    return this.#overlay.bases.get(node);
  }

  originOf(node: FormNode): { value: unknown } | undefined {
    const { bases } = this.#overlay;
    const isRemovalOf = ({ kind, theirs }: Clash): boolean =>
      kind === 'iRemoved' && theirs === bases.get(node);
    const clash = this.#valueClashAt(node) ?? this.#clashes().find(isRemovalOf);
    if (clash) return { value: clash.base };
    return this.hasRecord() && bases.has(node) ? { value: bases.get(node) } : undefined;
  }

  noteOrigin(node: FormNode, origin: unknown): void {
    const overlay = this.#overlay;
    const theirs = this.hasRecord() ? overlay.bases.get(node) : origin;
    const isUnchanged =
      this.hasRecord() && overlay.shows(node, theirs, overlay.toShow(node, origin));
    if (isUnchanged || this.#valueClashAt(node)) return;
    this.#clashes.update((all) => [...all, { kind: 'value', node, base: origin, theirs }]);
  }

  noteEditedRowRemoved(list: FormNode, row: FormNode): void {
    const theirs = this.#overlay.bases.get(row);
    if (!this.hasRecord() || this.#clashes().some((one) => one.theirs === theirs)) return;
    this.#clashes.update((all) => [
      ...all,
      { kind: 'iRemoved', node: list, base: undefined, theirs },
    ]);
  }

  /** What a request that begins now sends. */
  snapshot(): Version {
    const parts = new Map<FormNode, unknown>();
    this.#overlay.read(this.form, this.#record()?.base, (node, value) => parts.set(node, value));
    return parts;
  }

  /** Makes what was sent the base. Returns a function that takes this back. */
  markSaved(sent: Version): () => void {
    const { bases } = this.#overlay;
    const before = new Map(
      [...sent.keys()].filter((node) => bases.has(node)).map((node) => [node, bases.get(node)]),
    );
    const [old, saved] = [this.#record(), { base: sent.get(this.form) }];
    const adopt = (version: Version): void => {
      for (const node of nodesIn(this.form)) {
        if (version.has(node)) this.#setBase(node, version.get(node));
        else if (sent.has(node)) bases.delete(node);
      }
    };
    this.#lastSave = { base: old?.base, patch: patchFor([old?.base], saved.base) };
    // All had ended, or the form would not have been sent. None may open again at the next edit.
    this.#clashes.set([]);
    adopt(sent);
    this.#record.set(saved);
    return () => {
      if (this.#record() !== saved) return;
      this.#lastSave = undefined;
      adopt(before);
      this.#record.set(old);
    };
  }

  /** For a request that may have arrived. If its edits are undone now, `changes()` must still say so. */
  markUnconfirmed(sent: Version): void {
    this.#record.update(
      (record) =>
        record && { ...record, unconfirmed: [...(record.unconfirmed ?? []), sent.get(this.form)] },
    );
  }

  /** The single values that are edited, and the lists whose rows are. Undefined while there is no record. */
  edited(): Set<FormNode> | undefined {
    const [record, overlay] = [this.#record(), this.#overlay];
    if (!record) return undefined;
    const found = new Set<FormNode>();
    overlay.read(this.form, record.base, (node, _, base) => {
      if (base === NEW) return;
      if (!overlay.partsOf(node, base)) {
        if (overlay.isEdited(node, base)) found.add(node);
      } else if (node.hasRows()) {
        const { partners } = overlay.pairRows(overlay.rowsOf(node), listIn(base));
        if (!sameItems(partners, [...listIn(base).keys()])) found.add(node);
      }
    });
    return found;
  }

  #valueClashAt(node: FormNode): Clash | undefined {
    return this.#clashes().find((one) => one.node === node && one.kind === 'value');
  }

  readonly #setBase = (node: FormNode, base: unknown): void => {
    const [editor, overlay] = [editorOf(node), this.#overlay];
    overlay.bases.set(node, base);
    const shape = shapeOf(node);
    if (shape) shape.setBase(base);
    else if (!node.children() || node.hasRows()) editor.setDefault(overlay.toShow(node, base));
    if (!node.children() || this.#resettable.has(node)) return;
    this.#resettable.add(node);
    editor.onPlainReset((reset) => untracked(() => this.#reset(node, reset)));
  };

  #reset(node: FormNode, reset: () => void): void {
    const { bases } = this.#overlay;
    const load = (): void => {
      if (bases.has(node))
        new Merge(this.#overlay, 'replace', this.#setBase).run(node, undefined, bases.get(node));
      const inside = new Set(nodesIn(node));
      this.#clashes.update((all) => all.filter((clash) => !inside.has(clash.node)));
      reset();
    };
    this.#change(node === this.form ? 'undone' : 'resolved', load);
  }

  #change(change: RecordChange, make: () => void): void {
    if (this.#isChanging) return make();
    this.#isChanging = true;
    try {
      [...this.followers].reduce<() => void>(
        (inner, follower) => () => follower(change, inner),
        make,
      )();
    } finally {
      this.#isChanging = false;
    }
  }

  /** A clash ends by itself when its node leaves the form, or the person makes it agree. Reads signals. */
  #ifOpen(clash: Clash): OpenConflict | undefined {
    const { kind, node, base, theirs } = clash;
    const overlay = this.#overlay;
    const path = pathOf(node, this.form);
    if (!path || (kind === 'value' && !overlay.isEdited(node, theirs))) return undefined;

    const stored = overlay.bases.get(node);
    if (kind === 'iRemoved') {
      const at = listIn(stored).indexOf(theirs);
      if (!overlay.pairRows(overlay.rowsOf(node), listIn(stored)).free.has(at)) return undefined;
      path.push(`${at}`);
    }
    const mine =
      kind === 'iRemoved'
        ? undefined
        : kind === 'value'
          ? (hasTypedText(node) && node.entry()?.text) || copyOf(editorOf(node).latestValue())
          : overlay.read(node, stored);
    return { clash, conflict: { path: path.join('.'), base, mine, theirs } };
  }
}

/** The names that lead from `form` to a node. Undefined if the node has left the form. Reads signals. */
function pathOf(node: FormNode, form: FormNode): string[] | undefined {
  const steps = nodesAround(node);
  const names: string[] = [];
  // From the top, as Signal Forms throws when it is asked about a row that has gone.
  for (let at = steps.indexOf(form); at > 0; at--) {
    const name = steps[at]?.children()?.find(([, child]) => child === steps[at - 1])?.[0];
    if (name === undefined) return undefined;
    names.push(name);
  }
  return steps.includes(form) ? names : undefined;
}
