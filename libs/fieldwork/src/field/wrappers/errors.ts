import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  signal,
  type AfterContentChecked,
  type Signal,
} from '@angular/core';
import {
  controlOn,
  focusInside,
  inputIn,
  labelOfInput,
  placesOf,
  Press,
  same,
} from 'ngx-fieldwork/internal';
import type { Messages } from '../../messages/catalog';
import type { ShowErrors } from '../../messages/config';
import { nodeErrorTexts } from '../../messages/wording';
import { Feedback } from '../feedback';
import { NearbyInputs } from './nearby-input';
import { NodeRef, type ControlRef } from './node-ref';
import { wireAria } from './wrapped-input';

const UNKNOWN = { key: 'ui.unknownError', payload: undefined };

/**
 * Shows a control's messages. Beside an input, or as a `mat-error`, it finds the control and the
 * label by itself, and ties the input to its messages for screen readers. Anywhere else, give it
 * `control`.
 *
 * @example
 * <label>City <input formControlName="city" /></label>
 * <fw-errors />
 *
 * <mat-error fwErrors />
 */
@Component({
  selector: 'fw-errors, [fwErrors]',
  exportAs: 'fwErrors',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'fw-errors',
    '[attr.id]': 'id() ?? feedback.uid',
    // Material gives an empty mat-error the height of a line. Hidden, it would be no live region.
    '[style.height.px]': 'isMaterial && !shown().texts.length ? 0 : null',
    '[attr.aria-live]': 'nearby.isInFormField() ? null : shown().isQuiet ? "off" : "polite"',
  },
  template: `
    @for (text of shown().texts; track $index) {
      <div
        class="fw-message"
        [attr.data-kind]="shown().kind"
        [style.display]="isInLine && $first ? 'inline' : null"
        [textContent]="text"
      ></div>
    }
  `,
})
export class FwErrors implements AfterContentChecked {
  /** The control, its directive, or its path in the enclosing group. By default, the nearby input's. */
  readonly control = input<ControlRef | null | undefined>('');
  /** What messages call the control. By default, the label of its input or field, or else its name. */
  readonly label = input<string>();
  /** Shows every error, not only the most useful. */
  readonly all = input(false, { transform: booleanAttribute });
  /** Messages for this control alone. */
  readonly messages = input<Messages>();
  /** One message for any error that `messages` has no words for. A server's own words still show. */
  readonly fallback = input<string | null>();
  /** When errors show here. The default comes from `provideFieldwork`. */
  readonly showErrors = input<ShowErrors>();
  /** The element's id. One is made up by default. */
  readonly id = input<string>();

  /** @internal */
  protected readonly isMaterial: boolean =
    inject(ElementRef).nativeElement.localName === 'mat-error';
  /**
   * The first message goes on in the line: that of the text around it, or that of Material's spacer.
   * @internal
   */
  protected readonly isInLine: boolean = /^(mat-error|span|small|strong|em|b|i)$/.test(
    inject(ElementRef).nativeElement.localName,
  );
  /** @internal */
  protected readonly nearby: NearbyInputs = new NearbyInputs(() => this.control() === '');

  readonly #checked = signal(false);
  readonly #ref = new NodeRef(() =>
    this.control() === '' ? this.nearby.directive() : this.control(),
  );
  /** A field names and describes its own input. */
  readonly #inputs = computed(
    () =>
      this.nearby.inputsOf(this.#ref.node()).filter((one) => !one.matches('.fw-field,fw-field *')),
    { equal: same },
  );

  /** @internal */
  protected readonly feedback: Feedback = new Feedback(
    {
      isField: false,
      node: this.#ref.node,
      anchor: () => this.feedback.element.id,
      focus: (options) => focusInside(this.feedback.element, options),
      input: () => this.#inputs().find((one) => !one.matches('[type=hidden]')) ?? this.#described(),
    },
    {
      label: () => this.label() ?? this.#inputs().map(labelOfInput)[0],
      messages: () => this.#messages(),
      // In its form field, Material decides when errors show, announces them and ties them in.
      showErrors: () => (this.nearby.isInFormField() ? 'always' : this.showErrors()),
    },
  );

  /** @internal */
  protected readonly shown: Signal<{ kind?: string; texts: string[]; isQuiet?: boolean }> = inject(
    Press,
  ).steady(
    () => {
      const node = this.#ref.node();
      if (!node) return { texts: [] };
      const { kind, texts } = this.feedback.due(node);
      // Of several places of one node, only the first speaks.
      const isQuiet = this.feedback.readByFocus.has(node) || placesOf(node)[0] !== this.feedback;
      // Beside a message that says what is wrong, "not accepted" adds nothing.
      const [vague] =
        texts.length > 1
          ? nodeErrorTexts(this.feedback.config, node, this.feedback.wording(), [UNKNOWN])
          : [];
      const shown = this.all() ? texts.filter((text) => text !== vague) : texts.slice(0, 1);
      return { kind, texts: shown, isQuiet };
    },
    (a, b) => a.kind === b.kind && same(a.texts, b.texts),
  );

  /** Whether an error is showing, for the input's `aria-invalid` or a class. */
  readonly invalid: Signal<boolean> = computed(
    // An input above this element asks before `control` is set.
    () => this.#checked() && this.shown().kind === 'error' && this.shown().texts.length > 0,
  );

  constructor() {
    effect((onCleanup) => {
      if (this.nearby.isInFormField()) return;
      // Material gives a `mat-error` an id of its own.
      const { element } = this.feedback;
      const id = this.id() ?? element.id;
      for (const input of this.#inputs().map(inputIn)) {
        // An app that names the list has done the wiring, and a sub-form's inputs have their own.
        const isOthers = input && !this.#inputs().includes(input) && controlOn(input)?.name;
        if (!input || isOthers || isDescribedBy(input, id)) continue;
        // Where a wrapper of the list describes the input, the message would be read twice.
        const wrapper = element.parentElement?.closest('[id]');
        const isRead =
          wrapper && (wrapper.matches('mat-error') || isDescribedBy(input, wrapper.id));
        const describedBy = isRead ? null : id;
        const required =
          this.#ref.node()?.constraint('required') &&
          !input.matches('[type=radio],[required],[aria-required]');
        this.feedback.config.addClasses?.(input);
        onCleanup(wireAria(input, { describedBy, invalid: this.invalid(), required }));
      }
    });
  }

  ngAfterContentChecked(): void {
    this.#ref.check();
    this.#checked.set(true);
  }

  #messages(): Messages | undefined {
    const [given, fallback] = [this.messages(), this.fallback()];
    if (!given && !fallback) return undefined;
    // A translation that has not loaded is empty, and the catalog's words are better than none.
    const messages = Object.entries(given ?? {}).filter(([, message]) => message);
    const keys = fallback
      ? (this.#ref
          .node()
          ?.errors()
          .map(({ key }) => key) ?? [])
      : [];
    const isWorded = messages.some(([key]) => keys.includes(key));
    const others = isWorded
      ? []
      : keys.filter((key) => key !== 'server').map((key) => [key, fallback]);
    return Object.fromEntries([...messages, ...others]);
  }

  #described(): HTMLElement | undefined {
    const { element } = this.feedback;
    const root = element.getRootNode() as ParentNode;
    const all = element.isConnected ? root.querySelectorAll<HTMLElement>('[aria-describedby]') : [];
    return [...all].find((candidate) => isDescribedBy(candidate, element.id));
  }
}

function isDescribedBy(element: Element, id: string): boolean {
  return !!element.getAttribute('aria-describedby')?.split(/\s+/).includes(id);
}
