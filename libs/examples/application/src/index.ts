export { ApplicationPage } from './application-page';
