import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { bootstrapApplication } from '@angular/platform-browser';
import { fakeUserApi } from '@examples/signup';
import { App } from './app/app';

bootstrapApplication(App, {
  providers: [provideHttpClient(withInterceptors([fakeUserApi()]))],
}).catch(console.error);
