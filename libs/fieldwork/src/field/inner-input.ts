import { afterNextRender, ElementRef, inject, Injector, untracked } from '@angular/core';
import { addDescriber, same } from 'ngx-fieldwork/internal';

/** Attributes by name. Null and undefined leave one out, and `false` is written as it is. */
export type InputAttributes = Readonly<
  Record<string, string | number | boolean | null | undefined>
>;

/** Passes on to a field's input what the app gives the field. Create it in its injection context. */
export class InnerInput {
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  #attributes?: InputAttributes;
  #undo: (() => void)[] = [];
  #hasFocused = false;

  /** For an effect. It acts after rendering, since the input's own bindings would undo it before. */
  follow(attributes: InputAttributes | undefined, autofocus: boolean, focus: () => void): void {
    const later = (step: () => void): unknown =>
      untracked(() => afterNextRender(step, { injector: this.#injector }));
    // A dialog that opens later looks for these.
    const all = autofocus ? { autofocus: '', cdkFocusInitial: '', ...attributes } : attributes;
    if (!same(all, this.#attributes)) later(() => this.#write(all));
    if (autofocus && !this.#hasFocused) later(focus);
    this.#attributes = all;
    this.#hasFocused = autofocus;
  }

  #write(attributes: InputAttributes = {}): void {
    this.#undo.splice(0).forEach((undo) => undo());
    const input = this.#host.querySelector('[fwInput]');
    for (const [name, value] of Object.entries(attributes)) {
      if (input && value != null) this.#undo.push(this.#set(input, name, `${value}`));
    }
  }

  /** Gives the way back. The field has classes and descriptions of its own, so those are added to. */
  #set(input: Element, name: string, value: string): () => void {
    if (
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      /^(id|value|disabled|readonly)$/.test(name)
    ) {
      throw new Error(
        `Fieldwork: the field sets "${name}" itself. Give it to the field or its control.`,
      );
    }
    if (name === 'aria-describedby') return addDescriber(this.#host, value);
    const old = input.getAttribute(name);
    input.setAttribute(name, name === 'class' ? `${old} ${value}` : value);
    return () => (old === null ? input.removeAttribute(name) : input.setAttribute(name, old));
  }
}
