import {
  afterNextRender,
  ElementRef,
  inject,
  reflectComponentType,
  type Type,
} from '@angular/core';
import { TextMask } from 'ngx-fieldwork/internal';

const CURES: Record<string, string> = {
  min: 'Give the control min(), minDate() or minTime()',
  max: 'Give the control max(), maxDate() or maxTime()',
  step: 'Give the control step()',
  accept: 'Give the control fileType()',
  type: 'Remove it: there is a field for each kind of value',
  multiple: 'Use fw-checkbox-group-field, fw-combobox-field or fw-tags-field',
};
const FOR_THE_INPUT =
  /^(aria-(label|labelledby|describedby)|tabindex|inputmode|enterkeyhint|placeholder|auto(complete|capitalize)|list|size)$/;

/**
 * In development, says what a field has been given that it does nothing with: an attribute of a
 * native input, or content that it has no place for. Call it as the field is created. It only warns,
 * as a directive of the app's may be what reads an attribute.
 */
export function explainIgnored(field: object): void {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  const say = (what: string): void => console.warn(`Fieldwork: <${host.localName}> ${what}.`);
  const hasMask = !!inject(TextMask, { self: true, optional: true });
  afterNextRender(() => {
    if (host.hasAttribute('fwMask') && !hasMask)
      say("ignores fwMask. Put it on fw-text-field, and import FwMask from 'ngx-fieldwork/mask'");
    const inputs = reflectComponentType(field.constructor as Type<unknown>)?.inputs ?? [];
    for (const { name, value } of host.attributes) {
      if (inputs.some(({ templateName }) => templateName.toLowerCase() === name)) continue;
      if (Object.hasOwn(CURES, name)) say(`ignores ${name}="${value}". ${CURES[name]}`);
      else if (FOR_THE_INPUT.test(name))
        say(`does not pass on ${name}. Use [inputAttributes]="{ '${name}': '${value}' }"`);
    }

    for (const node of host.querySelector(':scope > [data-unused]')?.childNodes ?? []) {
      if (node instanceof Element)
        say(`has no place for <${node.localName}>. ${cureFor(node, host)}`);
      else if (node instanceof Text && node.data.trim())
        say(
          `has no place for "${node.data.trim()}". Use the label input, or an element marked fwHint`,
        );
    }
    for (const slot of ['fwPrefix', 'fwSuffix', 'fwHint']) {
      if (host.querySelector(`.fw-frame [${slot}]:not(.fw-slot)`))
        say(`has content marked ${slot}. Import F${slot.slice(1)} from 'ngx-fieldwork/fields'`);
    }
  });
}

function cureFor(content: Element, host: Element): string {
  const hasBox = !!host.querySelector('fw-frame > .fw-box');
  if (content.matches('option,optgroup,mat-option')) return 'Bind [options] instead';
  if (content.matches('[fwPrefix],[fwSuffix]') && !hasBox)
    return 'It has no box to hold it, so use fwHint';
  // Angular finds the slot of a block only if it holds a single element.
  if (content.matches('[fwPrefix],[fwSuffix],[fwHint]')) return 'Give it an @if or @for of its own';
  return `Mark it fwHint${hasBox ? ', fwPrefix or fwSuffix' : ''}`;
}
