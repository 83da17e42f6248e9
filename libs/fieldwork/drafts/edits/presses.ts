/** Milliseconds after a press in which a change of the form is taken to come from it. */
const SOON = 1000;

const LINK = 'a[href],[routerLink]';

/** What the person does anywhere on the page, since options and dialogs are drawn outside a form. */
export class Presses {
  /** How many there have been. */
  count = 0;

  #last?: { at: number; target: Element; isClick: boolean; isInForm: boolean };

  constructor(private readonly form: HTMLElement) {}

  listen(signal: AbortSignal): void {
    const note = (event: Event): void => {
      const target = event.composedPath()[0];
      if (!(target instanceof Element) || !mayEdit(event, target)) return;
      const isInForm = event.composedPath().includes(this.form);
      this.#last = { at: Date.now(), target, isClick: event.type === 'click', isInForm };
      this.count++;
    };
    for (const type of ['click', 'keydown', 'input'])
      this.form.ownerDocument.addEventListener(type, note, { capture: true, signal });
  }

  isRecent(): boolean {
    return !!this.#last && Date.now() - this.#last.at < SOON;
  }

  isRecentInForm(): boolean {
    return this.isRecent() && !!this.#last?.isInForm;
  }

  /** Whether a button of the form has just been clicked. */
  isAfterButton(): boolean {
    return this.isRecentInForm() && this.#isClickOn('button,a');
  }

  isAfterLink(): boolean {
    return this.isRecent() && this.#isClickOn(LINK);
  }

  /** What changes from now on does not come from the last press. */
  forget(): void {
    this.#last = undefined;
  }

  #isClickOn(selector: string): boolean {
    return !!this.#last?.isClick && !!this.#last.target.closest(selector);
  }
}

/** Scrolling changes nothing, nor does going to an input. An `input` event follows if anything does. */
function mayEdit(event: Event, target: Element): boolean {
  if (target.matches('html,body')) return false;
  if (event.type === 'click') return !target.matches('input,textarea,label');
  return !/^(Tab|Shift|Control|Alt|Meta)$/.test(Object(event).key);
}
