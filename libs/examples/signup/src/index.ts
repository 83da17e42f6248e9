export { fakeUserApi } from './fake-user-api';
export { SignupPage } from './signup-page';
