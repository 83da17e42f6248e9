import { isInUse, nodesIn, type FormNode } from '../state/node';
import { same } from '../values/same';
import type { Entry } from './refusal/messages-in';
import { partAt, type Part } from './refusal/paths';

interface Sent extends Part {
  readonly node: FormNode;
  readonly dirty: boolean;
  readonly inUse: boolean;
}

/** The form as it was sent. People go on typing, and moving rows, while a request is under way. */
export class Snapshot {
  private readonly sent = new Map<FormNode, Sent>();
  readonly root: Sent;

  constructor(private readonly form: FormNode) {
    this.root = this.record(form);
  }

  /** The dirty nodes that a successful save does not cover: edited since, or unreadable. */
  unsaved(): FormNode[] {
    const isSaved = (node: FormNode): boolean => {
      const parts = this.sent.get(node)?.parts;
      if (!parts) return this.holds(node) && !node.unreadable();
      return same(
        [...parts].map(([name, part]) => [name, part.node]),
        node.children(),
      );
    };
    return nodesIn(this.form).filter((node) => node.dirty() && !isSaved(node));
  }

  /** The nodes whose edits were sent, and which still hold them. */
  edited(): FormNode[] {
    return nodesIn(this.form).filter((node) => this.sent.get(node)?.dirty && this.holds(node));
  }

  /** The messages for each node, and those that no node can show. */
  sort(
    entries: readonly Entry[],
    canShow: (node: FormNode, wasInUse: boolean) => boolean = isInUse,
  ): { placed: Map<FormNode, string[]>; unplaced: string[] } {
    const present = new Set(nodesIn(this.form).slice(1));
    const byNode = new Map<FormNode | undefined, Set<string>>();
    for (const [path, message] of entries) {
      const { node, inUse = false } = partAt(this.root, path) ?? {};
      const fits = node && present.has(node) && this.holds(node) && canShow(node, inUse);
      const owner = fits ? node : undefined;
      byNode.set(owner, (byNode.get(owner) ?? new Set<string>()).add(message));
    }
    const placed = new Map<FormNode, string[]>();
    for (const [node, messages] of byNode) if (node) placed.set(node, [...messages]);
    return { placed, unplaced: [...(byNode.get(undefined) ?? [])] };
  }

  private record(node: FormNode): Sent {
    const children = node.children();
    const parts = children && new Map(children.map(([name, child]) => [name, this.record(child)]));
    const sent = { node, parts, value: node.value(), dirty: node.dirty(), inUse: isInUse(node) };
    this.sent.set(node, sent);
    return sent;
  }

  /** Whether a node still has the value that was sent. */
  holds(node: FormNode): boolean {
    return this.sent.has(node) && same(this.sent.get(node)?.value, node.value());
  }
}
