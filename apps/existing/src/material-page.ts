import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatExpansionModule } from '@angular/material/expansion';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { MatStepperModule } from '@angular/material/stepper';
import { MatTabsModule } from '@angular/material/tabs';
import { FwReveal } from 'ngx-fieldwork';
import { FwMaterial } from 'ngx-fieldwork/material';
import { BasePage, KIT } from './base-page';

@Component({
  selector: 'app-material-page',
  imports: [
    KIT,
    FwMaterial,
    FwReveal,
    MatExpansionModule,
    MatInputModule,
    MatSelectModule,
    MatStepperModule,
    MatTabsModule,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './material-page.html',
})
export default class MaterialPage extends BasePage {
  constructor() {
    super('ours theirs land tabbed lazy panelled late stepped');
  }
}
