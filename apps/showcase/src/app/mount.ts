import { Directive, inject, input, output, ViewContainerRef, type OnInit } from '@angular/core';
import type { Demo } from './pages';

/** Creates a demo, and hands it over. */
@Directive({ selector: '[appMount]' })
export class Mount implements OnInit {
  readonly appMount = input.required<Demo>();
  readonly mounted = output<InstanceType<Demo>>();

  private readonly container = inject(ViewContainerRef);

  ngOnInit(): void {
    this.mounted.emit(this.container.createComponent(this.appMount()).instance);
  }
}
