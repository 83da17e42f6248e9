import { ChangeDetectionStrategy, Component } from '@angular/core';
import 'bootstrap';
import { BasePage, KIT } from './base-page';

@Component({
  selector: 'app-bootstrap-page',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './bootstrap-page.html',
})
export default class BootstrapPage extends BasePage {
  constructor() {
    super('town tabbed folded');
  }
}
