import { Maskito } from '@maskito/core';
import type { MaskCodec } from './mask-codec';

/**
 * Runs Maskito on a field's input for as long as its text fits the mask. Maskito would cut any other
 * text to size, so it stands aside until the person has put that right.
 *
 * It listens on the field as events come down, ahead of Maskito, and starts with the first of them.
 */
export class Masking {
  #maskito?: Maskito;
  /** The mask and the text as they were after the last edit. */
  #seen?: { codec?: MaskCodec; text: string };
  /** The edit that Maskito has been left to make. */
  #edit?: Event;

  constructor(
    host: HTMLElement,
    private readonly codec: () => MaskCodec | undefined,
  ) {
    const on = (
      type: string,
      act: (box: HTMLInputElement, event: InputEvent) => void,
      down = true,
    ) =>
      host.addEventListener(
        type,
        (event) => {
          const box = event.target as HTMLInputElement;
          if (box.matches('input[fwInput]')) act(box, event as InputEvent);
        },
        down,
      );
    on('focus', (box) => this.#catchUp(box));
    on('keydown', (box) => this.#catchUp(box));
    on('beforeinput', (box, event) => this.#beforeEdit(box, event));
    on('input', (box, event) => this.#afterEdit(box, event));
    on('compositionend', (box) => this.#follow(box));
    on('input', (box) => this.#remember(box), false);
  }

  stop(): void {
    this.#maskito?.destroy();
    this.#maskito = undefined;
  }

  /** Starts anew after a write from the model, so that undo cannot bring another record back. */
  #catchUp(box: HTMLInputElement): void {
    const seen = this.#seen;
    if (seen?.text === box.value && seen.codec === this.codec() && !box.readOnly) return;
    this.stop();
    this.#follow(box);
  }

  #beforeEdit(box: HTMLInputElement, event: InputEvent): void {
    this.#catchUp(box);
    this.#edit = undefined;
    const codec = this.codec();
    if (!this.#maskito || !codec || /Composition|Replacement/.test(event.inputType)) return;
    this.#edit = event;

    const data = event.data ?? event.dataTransfer?.getData('text/plain') ?? '';
    const isKey = event.inputType === 'insertText' && data.length === 1;
    if (isKey && box.selectionStart === box.selectionEnd && codec.isFull(box.value)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (data && !isKey) {
      // A paste brings its own prefix.
      if (!codec.parse(box.value)) box.select();
      const before = box.value.slice(0, box.selectionStart ?? 0);
      const after = codec.entered(box.value).slice(box.selectionEnd ?? 0);
      const text = before + data + after;
      if (codec.fits(text)) return;
      if (!codec.fits(codec.withoutCountryCode(text))) return this.stop();
      // Maskito would cut it. It sees only the result, without the code, and so can still undo the paste.
      this.#edit = undefined;
      event.stopPropagation();
    }
  }

  #afterEdit(box: HTMLInputElement, event: InputEvent): void {
    const isMaskitos = this.#maskito && this.#edit && !this.#edit.defaultPrevented;
    this.#edit = undefined;
    // Autofill, for one, gives no notice.
    if (isMaskitos || event.isComposing) return;
    const text = this.codec()?.withoutCountryCode(box.value) ?? box.value;
    if (text !== box.value) box.value = text;
    this.#follow(box);
  }

  #follow(box: HTMLInputElement): void {
    const codec = this.codec();
    const fits = codec?.fits(box.value) && !box.readOnly;
    if (!fits || codec !== this.#seen?.codec) this.stop();
    this.#remember(box);
    if (fits && codec) this.#maskito ??= new Maskito(box, codec.options);
  }

  #remember({ value, readOnly }: HTMLInputElement): void {
    this.#seen = readOnly ? undefined : { codec: this.codec(), text: value };
  }
}
