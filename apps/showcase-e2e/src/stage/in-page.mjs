// Runs in the browser. It compiles a template there, against the built package.
import '@angular/compiler';
import { NgIf } from '@angular/common';
import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatInputModule } from '@angular/material/input';
import { createApplication } from '@angular/platform-browser';
import { provideFieldwork } from 'ngx-fieldwork';
import { FwCalendar } from 'ngx-fieldwork/calendar';
import * as sets from 'ngx-fieldwork/classes';
import { FwComboboxField } from 'ngx-fieldwork/combobox';
import { FwFields } from 'ngx-fieldwork/fields';
import { FwMaterial } from 'ngx-fieldwork/material';
import { FwRepeaterParts, rowArray } from 'ngx-fieldwork/repeater';

const imports = [
  NgIf,
  ReactiveFormsModule,
  MatInputModule,
  FwMaterial,
  FwFields,
  FwCalendar,
  FwComboboxField,
  FwRepeaterParts,
];
let app;
let count = 0;

globalThis.stage = async (template, classes) => {
  app?.destroy();
  globalThis.document.querySelector('main').innerHTML =
    '<app-stage style="display: block"></app-stage>';
  const { required, minLength, pattern } = Validators;
  class Stage {
    form = new FormGroup({
      a: new FormControl('', [required, minLength(3), pattern(/^[a-z]*$/)]),
      b: new FormControl(''),
      on: new FormControl(true),
      size: new FormControl('Small'),
      sizes: new FormControl(['Small']),
      day: new FormControl('2031-03-12'),
      amount: new FormControl(1234.5),
      rows: rowArray(() => new FormControl(''), ['Ada']),
    });
    a = this.form.controls.a;
    save = () => undefined;
    // `migration.spec.ts` shows the schematic the same two methods.
    has(name, key) {
      const control = this.form.get(name);
      return control.touched && control.hasError(key);
    }
    why(name) {
      return this.has(name, 'required') ? 'Needed' : this.has(name, 'pattern') ? 'Letters' : '';
    }
  }
  const providers = [
    provideFieldwork({ classes: sets[classes] }),
    { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
  ];
  // Angular warns of two components that it cannot tell apart.
  const host = { 'data-stage': `${count++}` };
  app = await createApplication({ providers });
  app.bootstrap(Component({ selector: 'app-stage', template, imports, host })(Stage));
  await app.whenStable();
};
globalThis.settled = () => app.whenStable();
