/** Milliseconds after a press in which a change of the form is taken to come from it. */
const SOON = 1000;

/** What the person does anywhere on the page, since options and dialogs are drawn outside a form. */
export class Presses {
  /** How many there have been. */
  count = 0;

  #last?: { at: number; isOnButton: boolean };

  constructor(private readonly form: HTMLElement) {}

  listen(signal: AbortSignal): void {
    const note = (event: Event): void => {
      const target = event.composedPath()[0] as Element;
      const isClick = event.type === 'click';
      // Going to an input changes nothing. An `input` event follows if anything does.
      if (isClick ? target.matches?.('input,textarea,label') : Object(event).key === 'Tab') return;
      const isOnButton = isClick && this.form.contains(target) && !!target.closest('button,a');
      this.#last = { at: Date.now(), isOnButton };
      this.count++;
    };
    for (const type of ['click', 'keydown', 'input'])
      this.form.ownerDocument.addEventListener(type, note, { capture: true, signal });
  }

  isRecent(): boolean {
    return !!this.#last && Date.now() - this.#last.at < SOON;
  }

  /** Whether a button of the form has just been clicked. */
  isAfterButton(): boolean {
    return this.isRecent() && !!this.#last?.isOnButton;
  }

  /** What changes from now on does not come from the last press. */
  forget(): void {
    this.#last = undefined;
  }
}
