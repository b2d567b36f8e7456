// What apps put in their forms.
import {
  Component,
  Directive,
  ElementRef,
  inject,
  input,
  type OnDestroy,
  type OnInit,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { FormControl, FormGroup, NG_ASYNC_VALIDATORS } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { lab } from '../lab/lab';

const KEYS = ['a', 'b', 'c'];
const BLANK = { text: '', radio: '', checkbox: false, select: '' };

const mapValues = (object: object, map: (value: any) => any) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

/** The answers to the items a, b and c, for each kind of form. Create it in an injection context. */
export class Answers {
  readonly plain: any;
  readonly group: FormGroup;
  /** The same in one group, by names such as `atext`. */
  readonly flat: FormGroup;
  readonly model;
  readonly signals: any;

  constructor(saved: object = {}) {
    const answers = () => Object.fromEntries(KEYS.map((key) => [key, { ...BLANK, ...saved }]));
    const groupOf = (one: object) => new FormGroup(mapValues(one, (to) => new FormControl(to)));
    this.plain = answers();
    this.group = new FormGroup(mapValues(answers(), groupOf));
    const entries = KEYS.flatMap((key) =>
      Object.entries(BLANK).map(([kind, blank]) => [key + kind, blank]),
    );
    this.flat = groupOf(Object.fromEntries(entries));
    this.model = signal(answers());
    this.signals = form(this.model);
  }
}

let registered = 0;

/** Registers by name, as a design system's own forms do. */
@Directive({ selector: '[labRegister]' })
class Register implements OnInit, OnDestroy {
  readonly labRegister = input.required<string>();
  readonly #element = inject(ElementRef).nativeElement;

  ngOnInit() {
    (lab.registered ??= {})[this.labRegister()] = this.#element;
    lab.mostRegistered = Math.max(lab.mostRegistered ?? 0, ++registered);
  }

  ngOnDestroy() {
    registered--;
    delete lab.registered[this.labRegister()];
  }
}

const validate = async () => (lab.events.push({ type: 'validated' }), null);

@Directive({
  selector: '[labAsyncValidator]',
  providers: [{ provide: NG_ASYNC_VALIDATORS, useValue: { validate }, multi: true }],
})
class AsyncValidator {}

@Component({
  selector: 'lab-counter',
  template: '<button type="button" (click)="count.set(count() + 1)">Count {{ count() }}</button>',
})
class Counter {
  readonly count = signal(0);
}

/** Angular removes its styles with its last instance. */
@Component({
  selector: 'lab-styled',
  template: '<ng-content />',
  styles: ':host { display: block; height: 300px; background: #f00 }',
})
class Styled {}

@Component({
  selector: 'lab-shadowed',
  imports: [Styled],
  encapsulation: ViewEncapsulation.ShadowDom,
  template: '<lab-styled><input /></lab-styled>',
})
class Shadowed {}

customElements.define(
  'x-field',
  class extends HTMLElement {
    static formAssociated = true;

    constructor() {
      super();
      this.attachInternals().setFormValue('custom');
    }
  },
);

export const FIELD_IMPORTS = [AsyncValidator, Counter, Register, Shadowed, Styled];
