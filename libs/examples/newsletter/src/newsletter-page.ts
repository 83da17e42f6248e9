import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { FormsModule, NgForm, type FormGroup } from '@angular/forms';
import { FwFields } from 'ngx-fieldwork/fields';
import { email, FwMatches, FwValidators, minItems, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-newsletter-page',
  imports: [FormsModule, FwFields, FwValidators, FwMatches],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './newsletter-page.html',
})
export class NewsletterPage {
  private readonly directive = viewChild.required(NgForm);

  protected readonly address = signal('');
  protected readonly topics = signal<string[]>([]);
  protected readonly options = ['Releases', 'Guides', 'Events'].map((label) => ({
    value: label,
    label,
  }));

  protected readonly addressRules = [required(), email()];
  protected readonly topicRules = minItems(1);

  protected readonly subscribed = signal('');
  // In your app, return the request that subscribes, so that the form waits for its answer.
  protected readonly save = (): void => this.subscribed.set(this.address());

  get form(): FormGroup {
    return this.directive().form;
  }
}
