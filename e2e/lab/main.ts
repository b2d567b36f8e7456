import { bootstrapApplication } from '@angular/platform-browser';
import { config, Root } from './root';

bootstrapApplication(Root, config());
