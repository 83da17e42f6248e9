import {
  afterRenderEffect,
  ApplicationRef,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injector,
  inputBinding,
  reflectComponentType,
  untracked,
  type ComponentRef,
  type Type,
} from '@angular/core';
import { JOIN_ROW } from 'ngx-fieldwork/internal';
import type { OwnFrame } from '../messages/config';
import type { Feedback } from './feedback';

/** What goes to each slot of the app's frame, among the children of the kit's. */
const SLOTS: Record<string, string> = {
  // A checkbox's label stays beside its box.
  '[fwLabel]': ':not(.fw-option) > .fw-label, :not(.fw-option) > .fw-label + span[aria-hidden]',
  '[fwHint]': '.fw-hint',
  '[fwMessage]': '.fw-message[id]',
};

/**
 * Puts a component of yours around every field, for `provideFieldwork({ frame })`. The kit moves the
 * label, the hint and the message to its slots `[fwLabel]`, `[fwHint]` and `[fwMessage]`, with their
 * ARIA, and the rest to its plain `<ng-content />`. It sets the inputs `label`, `invalid`, `required`
 * and `disabled`, where the component has them.
 *
 * @example
 * providers: [provideFieldwork({ frame: ownFrame(FormRow) })]
 */
export function ownFrame(component: Type<unknown>): OwnFrame {
  const slots = reflectComponentType(component)?.ngContentSelectors ?? [];
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !slots.includes('*'))
    throw new Error(
      'Fieldwork: ownFrame() needs a component that has an <ng-content /> for the input.',
    );

  return { wrap: (feedback) => keepFramed(feedback as Feedback, component, slots) };
}

/** Call it in the field's injection context. */
function keepFramed(feedback: Feedback, component: Type<unknown>, slots: readonly string[]): void {
  const { element } = feedback;
  // A cell of a table has a header for its label, and a fieldset holds fields that get frames themselves.
  if (element.localName === 'fw-fieldset' || inject(JOIN_ROW, { optional: true })) return;
  const injector = inject(Injector);
  const holders = slots.map(() => element.ownerDocument.createElement('div'));
  let created: ComponentRef<unknown> | undefined;

  // Only in the browser: hydration must find the elements where the kit's templates have them.
  afterRenderEffect({
    write: () => {
      // The kit draws a hint or a marker that comes later in its own frame, so those are moved again.
      feedback.inputs.hint?.();
      feedback.display();
      const frame = element.querySelector<HTMLElement>('.fw-frame');
      if (!frame) return;
      const focused = frame.querySelector<HTMLElement>(':focus');
      if (!created) {
        holders.forEach((holder) => (holder.style.display = 'contents'));
        created = untracked(() => create(component, feedback, holders, injector));
        frame.replaceWith(created.location.nativeElement);
        holders[slots.indexOf('*')]?.append(frame);
        // A legend names only the fieldset that it is in.
        if (frame.localName === 'fieldset')
          frame.setAttribute('aria-labelledby', feedback.idOf('label'));
        focused?.focus();
      }
      const children = [...frame.children];
      const moving = slots.map((slot) =>
        children.filter((child) => SLOTS[slot] && child.matches(SLOTS[slot])),
      );
      moving.forEach((elements, at) => holders[at]?.append(...elements));
    },
  });
  inject(DestroyRef).onDestroy(() => created?.destroy());
}

function create(
  component: Type<unknown>,
  feedback: Feedback,
  holders: HTMLElement[],
  injector: Injector,
): ComponentRef<unknown> {
  const values: Record<string, () => unknown> = {
    label: () => feedback.inputs.label(),
    invalid: () => feedback.display().kind === 'error',
    required: () => !!feedback.display().required,
    disabled: () => !!feedback.display().disabled,
  };
  const bindings = (reflectComponentType(component)?.inputs ?? []).flatMap(({ templateName }) => {
    const value = values[templateName];
    return value ? inputBinding(templateName, value) : [];
  });
  const created = createComponent(component, {
    environmentInjector: injector.get(EnvironmentInjector),
    elementInjector: injector,
    projectableNodes: holders.map((holder) => [holder]),
    bindings,
  });
  injector.get(ApplicationRef).attachView(created.hostView);
  created.changeDetectorRef.detectChanges();
  return created;
}
