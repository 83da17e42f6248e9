import {
  afterNextRender,
  ElementRef,
  inject,
  reflectComponentType,
  type Type,
} from '@angular/core';

const BY_VALIDATOR: Record<string, string> = {
  min: 'Give the control min(), minDate() or minTime()',
  max: 'Give the control max(), maxDate() or maxTime()',
  step: 'Give the control step()',
  accept: 'Give the control fileType()',
};
const FOR_THE_INPUT =
  /^(aria-(label|labelledby|describedby)|tabindex|type|inputmode|enterkeyhint|placeholder|autocomplete|list|rows|size)$/;

/**
 * In development, says what a field has been given that it does nothing with: an attribute of a
 * native input, or content that it has no place for. Call it as the field is created.
 */
export function explainIgnored(field: object): void {
  const host: HTMLElement = inject(ElementRef).nativeElement;
  const say = (what: string): void => console.error(`Fieldwork: <${host.localName}> ${what}.`);
  afterNextRender(() => {
    const inputs = reflectComponentType(field.constructor as Type<unknown>)?.inputs ?? [];
    for (const { name, value } of host.attributes) {
      if (inputs.some(({ templateName }) => templateName.toLowerCase() === name)) continue;
      if (Object.hasOwn(BY_VALIDATOR, name))
        say(
          `takes its limits from validators, and ignores ${name}="${value}". ${BY_VALIDATOR[name]}`,
        );
      else if (FOR_THE_INPUT.test(name))
        say(`does not pass on ${name}. Use [inputAttributes]="{ '${name}': '${value}' }"`);
    }

    // What no slot takes is drawn after the frame.
    for (const node of host.childNodes) {
      if (
        node instanceof Element
          ? !node.matches('.fw-frame')
          : node instanceof Text && node.data.trim()
      )
        say(`has no place for ${nameOf(node)}. ${cureFor(node)}`);
    }
    for (const slot of ['fwPrefix', 'fwSuffix', 'fwHint']) {
      if (host.querySelector(`.fw-frame [${slot}]:not(.fw-slot)`))
        say(`has content marked ${slot}. Import F${slot.slice(1)} from 'ngx-fieldwork/fields'`);
    }
  });
}

function nameOf(node: Node): string {
  return node instanceof Element ? `<${node.localName}>` : `"${node.textContent?.trim()}"`;
}

function cureFor(node: Node): string {
  const matches = (selector: string): boolean => node instanceof Element && node.matches(selector);
  if (matches('option,optgroup,mat-option')) return 'Bind [options] instead';
  if (matches('[fwPrefix],[fwSuffix]')) return 'It has no box to hold it, so use fwHint';
  return 'Use the label input, or mark it fwHint, fwPrefix or fwSuffix';
}
