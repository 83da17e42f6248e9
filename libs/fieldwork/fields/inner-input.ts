import { afterNextRender, ElementRef, inject, Injector } from '@angular/core';
import { addDescriber, same } from 'ngx-fieldwork/internal';

/** Attributes by name. Null and undefined leave one out, as does `false` for one such as `required`. */
export type InputAttributes = Readonly<
  Record<string, string | number | boolean | null | undefined>
>;

/** For these, "false" is a value. For the rest, it would mean true. */
const TAKES_FALSE = /^(aria-|data-|spellcheck|draggable|writingsuggestions)/;
const OWN = /^(id|type|value|disabled|readonly)$/i;

/** Passes on to a field's input what the app gives the field. Create it in its injection context. */
export class InnerInput {
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  #attributes?: InputAttributes;
  #undo?: (() => void)[];
  #autofocus = false;

  /** It acts after rendering, since the input's own bindings would undo it before. */
  follow(attributes: InputAttributes | undefined, autofocus: boolean, focus: () => void): void {
    if (autofocus === this.#autofocus && same(attributes, this.#attributes)) return;
    const takesFocus = autofocus && !this.#autofocus;
    [this.#attributes, this.#autofocus] = [attributes, autofocus];

    const write = (): void => {
      this.#undo?.forEach((undo) => undo());
      this.#undo = [
        ...this.#setAll('[fwInput]', attributes),
        // A dialog that opens later looks for these.
        ...this.#setAll('.fw-input:not(fieldset)', { autofocus, cdkFocusInitial: autofocus }),
      ];
      if (takesFocus) focus();
    };
    afterNextRender(write, { injector: this.#injector });
  }

  #setAll(selector: string, attributes: InputAttributes = {}): (() => void)[] {
    const input = this.#host.querySelector(selector);
    return Object.entries(attributes).flatMap(([name, value]) =>
      !input || value == null || (value === false && !TAKES_FALSE.test(name))
        ? []
        : this.#set(input, name, `${value}`),
    );
  }

  /** Gives the way back. The field has classes and descriptions of its own, so those are added to. */
  #set(input: Element, name: string, value: string): () => void {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && OWN.test(name)) {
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
