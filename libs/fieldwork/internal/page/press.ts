import { isPlatformServer } from '@angular/common';
import {
  afterNextRender,
  computed,
  DestroyRef,
  DOCUMENT,
  ElementRef,
  inject,
  Injectable,
  NgZone,
  PLATFORM_ID,
  signal,
  untracked,
  type Signal,
} from '@angular/core';

// `mouseup` is lost to drags, native pop-ups and disabled buttons. The others cover for it.
const ENDS = ['mouseup', 'mousemove', 'dragend', 'keydown', 'input'];

const UNSET = /* @__PURE__ */ Symbol();

/**
 * Knows while the mouse button is down. Pressing a button blurs a field; if its message appeared
 * then, the button would move from under the pointer and the click would be lost. Touch screens
 * send the same mouse events around their change of focus.
 */
@Injectable({ providedIn: 'root' })
export class Press {
  readonly #target = signal<Node | null>(null);
  #waiting: (() => void)[] = [];

  constructor() {
    const page = inject(DOCUMENT);
    const types = ['mousedown', ...ENDS];
    const handle = (event: Event): void => this.#handle(event as MouseEvent);
    inject(NgZone).runOutsideAngular(() =>
      types.forEach((type) => page.addEventListener(type, handle, true)),
    );
    inject(DestroyRef).onDestroy(() =>
      types.forEach((type) => page.removeEventListener(type, handle, true)),
    );
  }

  /** Like `computed`, but keeps its value for as long as a press lasts. */
  steady<T>(compute: () => T, equal?: (a: T, b: T) => boolean): Signal<T> {
    let last: T | typeof UNSET = UNSET;
    return computed(
      // Only a held value depends on the press, so a click wakes no other field.
      () =>
        last !== UNSET && untracked(this.#target) && this.#target() ? last : (last = compute()),
      { equal },
    );
  }

  /** If `element` is being pressed, calls `then` after the click and returns true. */
  afterClickIn(element: Element, then: () => void): boolean {
    return element.contains(untracked(this.#target)) && !!this.#waiting.push(then);
  }

  #handle({ type, button, buttons, target }: MouseEvent): void {
    if (type === 'mousedown') {
      if (!button) this.#target.set(target as Node);
    } else if (untracked(this.#target) && !(type === 'mousemove' && buttons)) {
      this.#target.set(null);
      this.#waiting.splice(0).forEach((then) => setTimeout(then));
    }
  }
}

/**
 * Whether the event happened before its element was hydrated, and Angular is handing it over now.
 * The browser has finished with such an event.
 */
export function isReplayed({ eventPhase, currentTarget }: Event): boolean {
  // Angular gives it a phase of its own, or none if the event has waited for a `@defer` block.
  return eventPhase > 3 || (eventPhase === 0 && !!currentTarget);
}

/** Calls `preventDefault()`, except on a replayed event, where that throws. */
export function preventDefault(event: Event): void {
  if (!isReplayed(event)) event.preventDefault();
}

/**
 * Whether the event is replayed, and the person has since gone to an element outside `area`. Its
 * handler must then leave focus alone and open nothing, because they may be typing there.
 */
export function hasMovedOn(event: Event, area: EventTarget | null = event.currentTarget): boolean {
  if (!isReplayed(event) || !(area instanceof Element)) return false;
  const { activeElement, body } = area.ownerDocument;
  return activeElement !== body && !area.matches(':focus-within');
}

/**
 * Looks after a box whose keys mean more than text, as in tags and the combobox, until its field is
 * hydrated. Create it in the field's injection context.
 */
export class EarlyText {
  /**
   * For the box's `form` attribute. On the server it takes the box out of its form. Otherwise an
   * early Enter, which was meant to add a tag or to pick an option, would be replayed as a submit.
   */
  readonly formAttribute: '' | null = isPlatformServer(inject(PLATFORM_ID)) ? '' : null;
  /** Whether the field has had a key or a click since hydration, which makes earlier keys stale. */
  isOvertaken = false;

  /** `left` is called if the person typed into the box, and went elsewhere, before hydration. */
  constructor(left: () => void) {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    // Only a field that is being hydrated has content yet.
    const box = host.querySelector<HTMLInputElement>('input[fwInput]');
    if (!box) return;
    // Not `click`: Chromium exposes an element with a click listener to screen readers. When that
    // listener went, the field would be rebuilt under Orca, which then loses track of focus.
    for (const type of ['keydown', 'pointerdown', 'beforeinput'])
      host.addEventListener(type, () => (this.isOvertaken = true), { once: true });
    if (box.value === box.defaultValue) return;
    // The base of the field hands the text over in an earlier microtask.
    afterNextRender(() => queueMicrotask(() => host.matches(':focus-within') || left()));
  }
}

/**
 * The rule for buttons whose place another element takes, such as Next, Remove or Move up: a press
 * counts only if it was aimed at what is there. One guard serves all the buttons of a list.
 *
 * - A double click counts once, whatever its second half lands on.
 * - Before hydration a press shows no effect, so people press again. Each button then counts once.
 * - A replayed press does not count after a live one, which has changed the list.
 */
export class PressGuard {
  readonly #page = inject(DOCUMENT);
  readonly #replayed = new Set<EventTarget | null>();
  #hasLivePress = false;

  /** Call it first in each handler. */
  counts(press: UIEvent): boolean {
    if (press.detail > 1) return false;
    if (!isReplayed(press)) {
      this.notePress();
      return true;
    }
    const isFirst = !this.#hasLivePress && !this.#replayed.has(press.currentTarget);
    this.#replayed.add(press.currentTarget);
    return isFirst;
  }

  /** For a change whose click is not at hand, such as one that the app's own button asks for. */
  notePress(): void {
    this.#hasLivePress = true;
    // These outlive the guard, whose list may go with the press. The next single click ends them.
    for (const type of CLICK_PARTS) this.#page.addEventListener(type, dropRepeatedClick, true);
  }
}

const CLICK_PARTS = ['mousedown', 'click'] as const;

function dropRepeatedClick(this: Document, event: MouseEvent): void {
  if (event.detail > 1) {
    event.preventDefault();
    event.stopPropagation();
  } else if (event.detail) {
    for (const type of CLICK_PARTS) this.removeEventListener(type, dropRepeatedClick, true);
  }
}
