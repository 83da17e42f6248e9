import { ChangeDetectionStrategy, Component } from '@angular/core';
import { AccordionModule } from 'primeng/accordion';
import { InputText } from 'primeng/inputtext';
import { Select } from 'primeng/select';
import { TabsModule } from 'primeng/tabs';
import { BasePage, KIT } from './base-page';

@Component({
  selector: 'app-prime-page',
  imports: [KIT, AccordionModule, InputText, Select, TabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './prime-page.html',
})
export default class PrimePage extends BasePage {
  constructor() {
    super('town land size tabbed folded');
  }
}
