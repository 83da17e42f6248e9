import { ChangeDetectionStrategy, Component } from '@angular/core';

import { BasePage, KIT } from './base-page';

@Component({
  selector: 'app-containers-page',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './containers-page.html',
})
export default class ContainersPage extends BasePage {
  protected tab = 1;
  protected isOpen = false;

  constructor() {
    super('top folded found tabbed disclosed styled');
  }
}
