import {
  computed,
  DestroyRef,
  DOCUMENT,
  inject,
  Injectable,
  NgZone,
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
  private readonly target = signal<Node | null>(null);
  private waiting: (() => void)[] = [];

  constructor() {
    const page = inject(DOCUMENT);
    const types = ['mousedown', ...ENDS];
    const handle = (event: Event): void => this.handle(event as MouseEvent);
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
      () => (last !== UNSET && untracked(this.target) && this.target() ? last : (last = compute())),
      { equal },
    );
  }

  /** If `element` is being pressed, calls `then` after the click and returns true. */
  afterClickIn(element: Element, then: () => void): boolean {
    return element.contains(untracked(this.target)) && !!this.waiting.push(then);
  }

  private handle({ type, button, buttons, target }: MouseEvent): void {
    if (type === 'mousedown') {
      if (!button) this.target.set(target as Node);
    } else if (untracked(this.target) && !(type === 'mousemove' && buttons)) {
      this.target.set(null);
      this.waiting.splice(0).forEach((then) => setTimeout(then));
    }
  }
}
